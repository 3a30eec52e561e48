#include "core/import/visits/recorded_traffic.h"

#include "core/base/pipeline.h"
#include "core/import/visits/counted_paths.h"

#include <mutex>

namespace desirepath {

RecordedTraffic::RecordedTraffic(std::span<const Part> parts, const std::string& siteAddress,
                                 const VisitSettings& settings, const fs::path& scratchFolder,
                                 const Job& job)
    : job_(job),
      settings_(settings),
      room_{scratchFolder, settings.runLength},
      withViews_(partsWithViews(parts)),
      pages_(withViews_) {
    for (const Part& part : parts) {
        pages_.provePagesOf(part);
    }
    const ViewFiles files(withViews_, job);
    const SiteHosts hosts(files, pages_, siteAddress, account_);
    buckets_.emplace(files, pages_, hosts, room_, settings.days, account_);
    counts_ = pairsWithin(settings.days, withViews_, pages_, account_);
}

void RecordedTraffic::forEachVisit(const VisitWatcher& watcher) const {
    std::mutex turn;
    const VisitWatcher inTurn = [&](std::span<const VisitNode> nodes) {
        const std::lock_guard lock(turn);
        watcher(nodes);
    };
    job_.report("Following visits", 0, buckets_->size());
    forEachChunk(buckets_->size(), 1, [&](std::size_t bucket, std::size_t) -> Pipeline::Delivery {
        watchVisits(buckets_->sorted(bucket, job_), pages_, settings_, room_, inTurn, job_);
        return [this, bucket] { job_.report("Following visits", bucket + 1, buckets_->size()); };
    });
}

Period RecordedTraffic::period() const {
    Period covered = buckets_->period();
    for (const StoredPair& pair : counts_) {
        covered.add(pair.days);
    }
    return covered;
}

std::uint64_t RecordedTraffic::viewsOutsideTheDates() const {
    return account_.skippedCount(otherDatesReason);
}

} // namespace desirepath
