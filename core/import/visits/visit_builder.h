#pragma once

#include "core/import/visits/derive_visits.h"
#include "core/import/visits/view_buckets.h"
#include "core/import/visits/visit_totals.h"

namespace desirepath {

struct VisitStep {
    std::uint32_t page = noId;
    /// The search that led here, as an id of ViewedPages; noId for a click.
    std::uint32_t search = noId;
};

/// A page or a search in a visit's tree. A search is nobody's parent: what was opened from it hangs
/// below the page that it was made on.
struct VisitNode {
    VisitStep step;
    std::uint32_t parent = noId;
    std::int64_t time = 0;
    bool isLeaf = true;
};

/// Gets the nodes of one visit, each after its parent.
using VisitWatcher = std::function<void(std::span<const VisitNode>)>;

struct Click {
    std::uint32_t from = noId;
    std::uint32_t to = noId;

    auto operator<=>(const Click&) const = default;
};

struct Visits {
    /// Of strings: the bytes of a path's VisitSteps, once for each time that it was taken.
    std::vector<SortedRun> paths;
    /// Of Clicks, with repeats.
    std::vector<SortedRun> clicks;
    VisitTotals totals;
    /// By page: its share of the views that were kept.
    std::vector<std::uint32_t> views;
};

/// Makes the visits of some visitors, holding one visit in memory at a time.
Visits buildVisits(SortedViews views, const ViewedPages& pages, const VisitSettings& settings,
                   const SortingRoom& room, const Job& job);
/// The same visits one by one, in place of their paths.
void watchVisits(SortedViews views, const ViewedPages& pages, const VisitSettings& settings,
                 const SortingRoom& room, const VisitWatcher& watcher, const Job& job);

} // namespace desirepath
