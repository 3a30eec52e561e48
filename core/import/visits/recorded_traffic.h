#pragma once

#include "core/import/visits/visit_builder.h"

namespace desirepath {

/// The traffic that deriveVisits reads, with the times that its paths no longer have.
class RecordedTraffic {
public:
    /// Sorts the views in `scratchFolder`. The job must outlive it.
    RecordedTraffic(std::span<const Part> parts, const std::string& siteAddress,
                    const VisitSettings& settings, const fs::path& scratchFolder, const Job& job);

    /// What the ids in visits and counts stand for.
    const ViewedPages& pages() const { return pages_; }
    /// People's visits in no fixed order, one at a time but on any thread.
    void forEachVisit(const VisitWatcher& watcher) const;
    /// The rows of the tables of counts.
    const std::vector<StoredPair>& counts() const { return counts_; }
    /// The days of the views and counts.
    Period period() const;
    std::uint64_t viewsOutsideTheDates() const;

private:
    const Job& job_;
    VisitSettings settings_;
    SortingRoom room_;
    std::vector<Part> withViews_;
    ViewedPages pages_;
    Account account_;
    std::optional<ViewBuckets> buckets_;
    std::vector<StoredPair> counts_;
};

} // namespace desirepath
