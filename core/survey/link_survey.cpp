#include "core/survey/link_survey.h"

#include <algorithm>

namespace desirepath {
namespace {

std::optional<std::uint32_t> ifKnown(std::uint32_t value) {
    return value == noId ? std::nullopt : std::optional(value);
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

    if (whyLinksAreUnknown().empty()) {
        countLinks(added, job);
    }
    if (frontPage() != noPage) {
        measureDepths(added, job);
    }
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

void LinkSurvey::measureDepths(std::span<const AddedLink> added, const Job& job) {
    std::vector<PageId> reached{frontPage()};
    depths_[frontPage()] = 0;
    for (std::size_t next = 0; next < reached.size(); ++next) {
        job.checkpoint();
        const PageId source = reached[next];
        const auto reach = [&](PageId target) {
            if (depths_[target] == noId) {
                depths_[target] = depths_[source] + 1;
                reached.push_back(target);
            }
        };
        std::ranges::for_each(site_.outlinks(source), reach);
        std::ranges::for_each(site_.navigationLinks(source), reach);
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
