#include "core/survey/link_survey.h"

#include "core/base/pipeline.h"
#include "core/import/parts/survey_columns.h"

#include <algorithm>
#include <unordered_map>

namespace desirepath {
namespace {

std::optional<std::uint32_t> ifKnown(std::uint32_t value) {
    return value == noId ? std::nullopt : std::optional(value);
}

/// Adds the links to and from the copies that are no pages of the site, whose ids follow the
/// pages'. Returns the end of all ids.
PageId addLinksOfCopies(const Site& site, std::vector<AddedLink>& links) {
    PageId end = site.pageCount();
    const std::vector<bool> used = partsInUse(site);
    for (std::size_t index = 0; index < used.size(); ++index) {
        const Part& part = site.parts()[index];
        const auto ofCopies = part.column<StoredLink>(linksOfCopiesColumn);
        if (!used[index] || ofCopies.empty()) {
            continue;
        }
        std::unordered_map<NameId, PageId> copies;
        for (const StoredLink& link : ofCopies) {
            end += copies.try_emplace(link.source, end).second ? 1 : 0;
        }
        for (const StoredLink& link : ofCopies) {
            links.push_back({copies.at(link.source), site.pageOfName(index, link.target)});
            if (copies.contains(link.target)) {
                links.push_back({copies.at(link.source), copies.at(link.target)});
            }
        }
        for (const StoredLink& link : part.links()) {
            if (copies.contains(link.target)) {
                links.push_back({site.pageOfName(index, link.source), copies.at(link.target)});
            }
        }
    }
    std::erase_if(links, [](const AddedLink& link) { return link.target == noPage; });
    return end;
}

} // namespace

LinkSurvey::LinkSurvey(Site site, const Job& job, std::vector<AddedLink> added)
    : site_(std::move(site)),
      coverage_(coverageOf(site_)),
      inlinks_(site_.pageCount(), noId),
      outlinks_(site_.pageCount(), noId),
      depths_(site_.pageCount(), noId) {
    std::erase_if(added, [&](const AddedLink& link) {
        return link.source == noPage || link.target == noPage || link.source == link.target ||
               site_.links(link.source, link.target);
    });
    std::ranges::sort(added);
    added.erase(std::unique(added.begin(), added.end()), added.end());

    // Each reads every link, and they share nothing that they write.
    forEachChunk(2, 1, [&](std::size_t task, std::size_t /*end*/) {
        if (task == 0 && whyLinksAreUnknown().empty()) {
            countLinks(added, job);
        } else if (task == 1 && frontPage() != noPage) {
            measureDepths(added, job);
        }
        return Pipeline::Delivery();
    });
    sumUp();
}

std::optional<std::uint32_t> LinkSurvey::inlinks(PageId page) const {
    return ifKnown(inlinks_[page]);
}

std::optional<std::uint32_t> LinkSurvey::outlinks(PageId page) const {
    return ifKnown(outlinks_[page]);
}

std::optional<std::uint32_t> LinkSurvey::depth(PageId page) const {
    return ifKnown(depths_[page]);
}

void LinkSurvey::countLinks(std::span<const AddedLink> added, const Job& job) {
    std::ranges::fill(inlinks_, 0);
    const auto count = [&](PageId source, PageId target) {
        outlinks_[source] += outlinks_[source] == noId ? 0 : 1;
        ++inlinks_[target];
    };
    for (PageId source = 0; source < site_.pageCount(); ++source) {
        job.checkpoint();
        if (coverage_.hasLinkTable || site_.hasFlag(source, HasLinks)) {
            outlinks_[source] = 0;
        }
        if (isArticle(source)) {
            for (const PageId target : site_.outlinks(source)) {
                count(source, target);
            }
        }
    }
    for (const auto [source, target] : added) {
        if (isArticle(source)) {
            count(source, target);
        }
    }
}

void LinkSurvey::measureDepths(std::vector<AddedLink> added, const Job& job) {
    depths_.resize(addLinksOfCopies(site_, added), noId);
    std::ranges::sort(added);
    std::vector<PageId> reached{frontPage()};
    depths_[frontPage()] = 0;
    for (std::size_t next = 0, endOfLevel = 1; next < reached.size(); ++next) {
        job.checkpoint();
        if (next == endOfLevel) {
            // In the order in which their links are stored.
            std::sort(reached.begin() + std::ptrdiff_t(next), reached.end());
            endOfLevel = reached.size();
        }
        const PageId source = reached[next];
        const auto reach = [&](PageId target) {
            if (depths_[target] == noId) {
                depths_[target] = depths_[source] + 1;
                reached.push_back(target);
            }
        };
        if (source < site_.pageCount()) {
            std::ranges::for_each(site_.outlinks(source), reach);
            std::ranges::for_each(site_.navigationLinks(source), reach);
        }
        std::ranges::for_each(std::ranges::equal_range(added, source, {}, &AddedLink::source),
                              reach, &AddedLink::target);
    }
}

void LinkSurvey::sumUp() {
    const auto count = [&](bool (LinkSurvey::*is)(PageId) const) {
        std::size_t pages = 0;
        for (PageId page = 0; page < site_.pageCount(); ++page) {
            pages += (this->*is)(page) ? 1 : 0;
        }
        return pages;
    };
    figures_.articles = count(&LinkSurvey::isArticle);
    if (whyLinksAreUnknown().empty()) {
        figures_.orphans = count(&LinkSurvey::isOrphan);
        figures_.deadEnds = count(&LinkSurvey::isDeadEnd);
    }
    if (frontPage() != noPage) {
        figures_.deep = count(&LinkSurvey::isDeep);
        figures_.outOfReach = count(&LinkSurvey::isOutOfReach);
    }
}

} // namespace desirepath
