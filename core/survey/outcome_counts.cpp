#include "core/survey/outcome_counts.h"

#include <cmath>
#include <map>
#include <unordered_map>

namespace desirepath {
namespace {

/// The clicks between pages on some days.
class CountedClicks {
public:
    CountedClicks(const CountedTraffic& traffic, const std::function<bool(Period)>& takes)
        : traffic_(traffic) {
        for (const StoredPair& row : traffic.rows) {
            if (row.days.isEmpty() || !takes(row.days)) {
                continue;
            }
            const Node to = nodeOf(row.to);
            if (row.from == noId) {
                pages_[to].arrivals += row.count;
            } else if (const Node from = nodeOf(row.from); from != to) {
                pages_[to].arrivals += row.count;
                pages_[from].departures += row.count;
                pages_[from].clicks[to] += row.count;
            }
        }
    }

    std::uint64_t viewsOf(PageId page) const {
        const auto found = pages_.find(page);
        return found == pages_.end() ? 0 : found->second.views();
    }

    LinkUse useOf(const DatedLink& link) const {
        // It bounds the work on a large site.
        constexpr double leastShareFollowed = 1e-4;
        LinkUse use{.views = viewsOf(link.source)};
        double longWay = 0;
        Visitors visitors{{link.source, double(use.views)}};
        for (std::uint32_t click = 1; use.views > 0 && click <= traffic_.depth; ++click) {
            visitors = oneClickOn(visitors);
            const double arrived = visitors[link.target];
            use.clicks += click == 1 ? std::uint64_t(std::llround(arrived)) : 0;
            longWay += click > 1 ? arrived : 0;
            use.extraClicks += arrived * (click - 1);
            std::erase_if(visitors, [&](const auto& some) {
                return some.first == link.source || some.first == link.target ||
                       some.second < leastShareFollowed * double(use.views);
            });
        }
        use.longWay = std::uint64_t(std::llround(longWay));
        use.extraClicks *= use.longWay == 0 ? 0 : double(use.longWay) / longWay;
        return use;
    }

private:
    /// A page of the site, or else a search or another address, which a long way may pass too.
    using Node = std::uint64_t;
    using Visitors = std::unordered_map<Node, double>;

    struct Page {
        std::uint64_t arrivals = 0;
        std::uint64_t departures = 0;
        std::unordered_map<Node, std::uint64_t> clicks;

        std::uint64_t views() const { return std::max(arrivals, departures); }
    };

    Node nodeOf(std::uint32_t id) const {
        return traffic_.pages[id] != noPage ? traffic_.pages[id] : Node(noPage) + 1 + id;
    }

    Visitors oneClickOn(const Visitors& visitors) const {
        Visitors next;
        for (const auto& [node, number] : visitors) {
            const Page& page = pages_.at(node);
            for (const auto& [to, clicks] : page.clicks) {
                next[to] += clicks == 0 ? 0 : number * double(clicks) / double(page.views());
            }
        }
        return next;
    }

    const CountedTraffic& traffic_;
    std::unordered_map<Node, Page> pages_;
};

} // namespace

void addCountedUse(const CountedTraffic& traffic, std::span<const DatedLink> links,
                   MeasuredLinks& measured, const Job& job) {
    for (const StoredPair& row : traffic.rows) {
        measured.undatedViews += row.days.isEmpty() ? row.count : 0;
    }
    std::map<Day, std::vector<std::size_t>> linksByDay;
    for (std::size_t link = 0; link < links.size(); ++link) {
        linksByDay[dayOf(links[link].madeAt * 1000)].push_back(link);
    }
    for (const auto& made : linksByDay) {
        const Day day = made.first;
        const CountedClicks before(traffic, [day](Period days) { return days.last < day; });
        const CountedClicks after(traffic, [day](Period days) { return days.first > day; });
        const CountedClicks across(traffic, [day](Period days) { return days.holds({day, day}); });
        for (const std::size_t link : made.second) {
            job.checkpoint();
            const LinkUse earlier = before.useOf(links[link]);
            const LinkUse later = after.useOf(links[link]);
            LinkOutcome& outcome = measured.outcomes[link];
            outcome.before.add(earlier);
            outcome.after.add(later);
            outcome.isEstimated = earlier.views + later.views > 0;
            measured.unsplitViews += across.viewsOf(links[link].source);
        }
    }
}

} // namespace desirepath
