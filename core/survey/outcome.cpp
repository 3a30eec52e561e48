#include "core/survey/outcome.h"

#include "core/import/visits/recorded_traffic.h"
#include "core/paths/path_pattern.h"
#include "core/storage/scratch_folder.h"
#include "core/survey/outcome_counts.h"

#include <cmath>
#include <map>
#include <unordered_map>

namespace desirepath {
namespace {

/// By the ids of `viewed`; noPage for a search, and for what the site lacks.
std::vector<PageId> pagesViewedOn(const Site& site, const ViewedPages& viewed, const Job& job) {
    std::vector<PageId> pages(viewed.size(), noPage);
    for (std::uint32_t id = 0; id < viewed.size(); ++id) {
        job.checkpoint();
        if (!viewed.isSearch(id)) {
            const auto key = site.pageKeys().keyOf(viewed.name(id), Naming::Urls);
            pages[id] = key ? site.pageOfKey(*key) : noPage;
        }
    }
    return pages;
}

class OutcomeCounter {
public:
    using Visit = std::span<const VisitNode>;

    OutcomeCounter(const Site& site, std::span<const DatedLink> links, const TrafficSource& source,
                   std::span<const PageId> pages, std::span<LinkOutcome> outcomes)
        : links_(links), depth_(source.settings.sourceDepth), pages_(pages), outcomes_(outcomes) {
        for (std::size_t link = 0; link < links.size(); ++link) {
            linksFrom_[links[link].source].push_back(link);
        }
        for (const std::string& text : source.leftOut) {
            leftOut_.emplace_back(site, text);
        }
    }

    void count(Visit visit) {
        const auto isSource = [&](const VisitNode& node) {
            return linksFrom_.contains(pageOf(node));
        };
        if (std::ranges::none_of(visit, isSource) || isLeftOut(visit)) {
            return;
        }
        for (std::uint32_t node = 0; node < visit.size(); ++node) {
            if (isSource(visit[node])) {
                const auto ways = waysFrom(visit, node);
                for (const std::size_t link : linksFrom_.at(pageOf(visit[node]))) {
                    const auto way = ways.find(links_[link].target);
                    countView(link, visit[node].time / 1000, way == ways.end() ? 0 : way->second);
                }
            }
        }
    }

private:
    PageId pageOf(const VisitNode& node) const { return pages_[node.step.page]; }

    /// The fewest clicks to each page that the view led to. A search is a click too, and a later
    /// view of the same page answers for what follows it.
    std::map<PageId, std::uint32_t> waysFrom(Visit visit, std::uint32_t start) const {
        struct Reach {
            std::uint32_t pages = noId;
            std::uint32_t clicks = 0;
        };
        std::vector<Reach> reach(visit.size());
        reach[start].pages = 0;
        std::map<PageId, std::uint32_t> ways;
        for (std::size_t i = start + 1; i < visit.size(); ++i) {
            const VisitNode& node = visit[i];
            if (node.parent == noId || reach[node.parent].pages >= depth_ ||
                pageOf(node) == pageOf(visit[start])) {
                continue;
            }
            const Reach& parent = reach[node.parent];
            reach[i] = {parent.pages + 1, parent.clicks + (node.step.search == noId ? 1 : 2)};
            std::uint32_t& fewest = ways.try_emplace(pageOf(node), noId).first->second;
            fewest = std::min(fewest, reach[i].clicks);
        }
        return ways;
    }

    /// `clicks` is 0 where the view did not lead to the target.
    void countView(std::size_t link, std::int64_t second, std::uint32_t clicks) {
        // Within the second of the edit, only a click shows that the link was there.
        const std::int64_t madeAt = links_[link].madeAt;
        const bool isAfter = second > madeAt || (second == madeAt && clicks == 1);
        (isAfter ? outcomes_[link].after : outcomes_[link].before)
            .add({1, clicks == 1 ? 1U : 0U, clicks > 1 ? 1U : 0U, std::max(clicks, 1U) - 1.0});
    }

    bool isLeftOut(Visit visit) const {
        return !leftOut_.empty() && std::ranges::any_of(visit, [&](const VisitNode& end) {
            return end.isLeaf && end.parent != noId && endsPathLeftOut(visit, end);
        });
    }

    bool endsPathLeftOut(Visit visit, const VisitNode& end) const {
        std::vector<Step> steps{{pageOf(end)}};
        for (auto node = end.parent; node != noId && steps.size() <= depth_;
             node = visit[node].parent) {
            steps.insert(steps.begin(), {pageOf(visit[node])});
        }
        std::erase(steps, Step());
        return std::ranges::any_of(leftOut_, [&](auto& pattern) { return pattern.matches(steps); });
    }

    std::span<const DatedLink> links_;
    std::uint32_t depth_;
    std::span<const PageId> pages_;
    std::span<LinkOutcome> outcomes_;
    std::unordered_map<PageId, std::vector<std::size_t>> linksFrom_;
    std::vector<PathPattern> leftOut_;
};

} // namespace

std::optional<double> LinkUse::shareOf(std::uint64_t part) const {
    return views < leastViewsForAShare ? std::nullopt : std::optional(double(part) / double(views));
}

void LinkUse::add(const LinkUse& other) {
    views += other.views;
    clicks += other.clicks;
    longWay += other.longWay;
    extraClicks += other.extraClicks;
}

std::uint64_t LinkOutcome::clicksSaved() const {
    const LinkUse& detours = before.longWay > 0 ? before : after;
    if (detours.longWay == 0) {
        return 0;
    }
    const double anyway =
        before.views == 0 ? 0 : double(after.views) * double(before.clicks) / double(before.views);
    const double gained = std::max(0.0, double(after.clicks) - anyway);
    return std::uint64_t(std::llround(gained * detours.extraClicks / double(detours.longWay)));
}

MeasuredLinks measureLinks(const Site& site, std::span<const DatedLink> links,
                           const TrafficSource& source, const Job& job) {
    MeasuredLinks measured{.outcomes = std::vector<LinkOutcome>(links.size())};
    if (links.empty() || std::ranges::none_of(source.parts, holdsViews)) {
        return measured;
    }
    const ScratchFolder scratch(source.scratchFolder);
    const RecordedTraffic traffic(source.parts, siteFactsOf(source.parts, source.address).address,
                                  source.settings, scratch.path(), job);
    measured.period = traffic.period();
    measured.viewsOutsideTheDates = traffic.viewsOutsideTheDates();
    const std::vector<PageId> pages = pagesViewedOn(site, traffic.pages(), job);
    OutcomeCounter counter(site, links, source, pages, measured.outcomes);
    traffic.forEachVisit([&](OutcomeCounter::Visit visit) { counter.count(visit); });
    addCountedUse({traffic.counts(), pages, source.settings.sourceDepth}, links, measured, job);
    return measured;
}

} // namespace desirepath
