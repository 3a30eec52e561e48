#pragma once

#include "core/base/job.h"
#include "core/import/visits/site_hosts.h"
#include "core/import/visits/view_order.h"
#include "core/storage/spool.h"

namespace desirepath {

/// The site's views, dealt out by visitor into buckets that can each be sorted in memory. Large
/// buckets wait on disk.
class ViewBuckets {
public:
    ViewBuckets(std::span<const Part> parts, const ViewedPages& pages, const SiteHosts& hosts,
                const fs::path& scratchFolder, Account& account, const Job& job);

    std::size_t size() const { return buckets_.size(); }
    /// Safe from any thread.
    std::vector<View> load(std::size_t bucket) const;
    /// Views that were imported again with another key or other options, and left out.
    std::uint64_t repeats() const { return repeats_; }
    /// Whether a log has referrers, yet none of them is a page of the site.
    bool lacksReferrers() const { return logsHaveField_ && !logsRefer_; }

private:
    std::vector<Spool> buckets_;
    std::uint64_t repeats_ = 0;
    bool logsHaveField_ = false;
    bool logsRefer_ = false;
    bool tablesRefer_ = false;
};

} // namespace desirepath
