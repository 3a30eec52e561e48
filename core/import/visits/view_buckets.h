#pragma once

#include "core/import/visits/disk_sorter.h"
#include "core/import/visits/site_hosts.h"
#include "core/import/visits/view_order.h"
#include "core/storage/spool.h"

namespace desirepath {

/// The views of some visitors, by visitor and time.
struct SortedViews {
    MergedRuns<TimedView> all;
    /// Those of robots.txt once more, since a visit must know of the ones that come after it.
    MergedRuns<TimedView> ofRobotRules;
};

/// The site's views, dealt out by visitor into buckets on disk, for each core to take one.
class ViewBuckets {
public:
    ViewBuckets(const ViewFiles& files, const ViewedPages& pages, const SiteHosts& hosts,
                SortingRoom room, Period days, Account& account);

    std::size_t size() const { return buckets_.size(); }
    /// Safe from any thread.
    SortedViews sorted(std::size_t bucket, const Job& job) const;
    /// Views that were imported again with another key or other options, and left out.
    std::uint64_t repeats() const { return repeats_; }
    /// Of the views that were dealt out.
    Period period() const { return period_; }
    /// Whether a log has referrers, yet none of them is a page of the site.
    bool lacksReferrers() const { return logsHaveField_ && !logsRefer_; }

private:
    SortingRoom room_;
    std::vector<Spool> buckets_;
    std::uint64_t repeats_ = 0;
    Period period_;
    bool logsHaveField_ = false;
    bool logsRefer_ = false;
    bool tablesRefer_ = false;
};

} // namespace desirepath
