#include "core/import/visits/view_buckets.h"

#include "core/base/pipeline.h"
#include "core/import/visits/address_changes.h"
#include "core/import/visits/visit_totals.h"

namespace desirepath {
namespace {

struct HashedView {
    std::uint64_t hash = 0;
    /// Counts down, so that the view imported last comes first.
    std::uint64_t viewsAfter = 0;
    std::uint64_t terms = 0;

    auto operator<=>(const HashedView&) const = default;
};

using CommonFields = std::function<std::uint64_t(const ViewFile&, const StoredView&)>;

/// Finds the views that a later file holds too, where the two were stored under different terms
/// and so have only some fields in common. It costs nothing while all files have the same terms.
void findOverridden(const ViewFiles& files, std::uint64_t StoredViewFile::*terms,
                    const CommonFields& hashOf, const SortingRoom& room,
                    DiskSorter<std::uint64_t>& positions) {
    if (std::ranges::all_of(files.files(), [&](const ViewFile& file) {
            return file.stored.*terms == files.files()[0].stored.*terms;
        })) {
        return;
    }
    auto sorter = room.sorter<HashedView>();
    std::uint64_t left = files.viewCount();
    files.forEachView("Comparing imports", [&](const ViewFile& file, const StoredView& view) {
        sorter.push({hashOf(file, view), --left, file.stored.*terms});
    });
    for (MergedRuns<HashedView> views(sorter.finish()); !views.atEnd();) {
        const HashedView newest = views.front();
        for (; !views.atEnd() && views.front().hash == newest.hash; views.pop()) {
            if (views.front().terms != newest.terms) {
                positions.push(files.viewCount() - views.front().viewsAfter);
            }
        }
    }
}

/// Their places among all views, from 1. Tags cannot be compared once a project has moved to
/// another computer, nor pages once a log was imported again with other options.
MergedRuns<std::uint64_t> overriddenViews(const ViewFiles& files, const ViewedPages& pages,
                                          const SortingRoom& room) {
    auto positions = room.sorter<std::uint64_t>();
    const auto withoutTag = [&](const ViewFile& file, const StoredView& view) {
        return hashCombine(hashCombine(view.referrer, view.time), pages.pageOf(file.part, view));
    };
    const auto withoutPage = [](const ViewFile&, const StoredView& view) {
        return hashCombine(view.visitor, view.time);
    };
    findOverridden(files, &StoredViewFile::key, withoutTag, room, positions);
    findOverridden(files, &StoredViewFile::rules, withoutPage, room, positions);
    return MergedRuns<std::uint64_t>(positions.finish());
}

} // namespace

ViewBuckets::ViewBuckets(const ViewFiles& files, const ViewedPages& pages, const SiteHosts& hosts,
                         SortingRoom room, Period days, Account& account)
    : room_(std::move(room)) {
    constexpr std::uint64_t viewsWorthABucket = 1 << 15;
    const std::uint64_t total = files.viewCount();
    const std::uint64_t mostBuckets = std::max(8U, workerCount());
    while (buckets_.size() < std::min(total / viewsWorthABucket + 1, mostBuckets)) {
        buckets_.emplace_back(room_.folder);
    }
    const auto viewOf = [&](const ViewFile& file, const StoredView& stored) {
        const std::uint32_t page = pages.pageOf(file.part, stored);
        const bool isBackground = (stored.flags & MayBeBackground) != 0 && !pages.isProven(page);
        return TimedView{stored.visitor,
                         stored.time,
                         page,
                         hosts.comesFromSite(file.part, stored) ? pages.referrerOf(stored) : noId,
                         stored.flags | (isBackground ? Prefetched : 0U),
                         file.number};
    };
    const auto scan = [&](const AddressChanges::ViewVisitor& visit) {
        files.forEachView("Following addresses", [&](const ViewFile& file, const StoredView& view) {
            if (hosts.isOnSite(file.part, view)) {
                visit(viewOf(file, view));
            }
        });
    };
    const AddressChanges changes(scan, total, room_);
    if (changes.count() > 0) {
        account.count("changes of address within a visit", changes.count());
    }
    MergedRuns<std::uint64_t> overridden = overriddenViews(files, pages, room_);
    std::uint64_t position = 0;
    files.forEachView("Sorting page views", [&](const ViewFile& file, const StoredView& stored) {
        ++position;
        const bool isOverridden = !overridden.atEnd() && overridden.front() == position;
        if (isOverridden) {
            overridden.popEqual();
        }
        TimedView view = viewOf(file, stored);
        view.visitor = changes.visitorAt(view.visitor, view.time);
        view.position = file.stored.newestFirst != 0 ? total - position : position;
        const Period day{dayOf(view.time), dayOf(view.time)};
        if (!hosts.isOnSite(file.part, stored)) {
            account.skip("views of other sites", files.parts()[file.part].label(stored.host),
                         view.isPageView() ? 1 : 0);
        } else if (isOverridden) {
            repeats_ += view.isPageView() ? 1 : 0;
        } else if (!days.holds(day)) {
            account.skip(otherDatesReason, {}, view.isPageView() ? 1 : 0);
        } else {
            period_.add(day);
            buckets_[view.visitor % buckets_.size()].push(view);
            logsHaveField_ |= (view.flags & (Chained | FromTable)) == 0;
            ((view.flags & FromTable) != 0 ? tablesRefer_ : logsRefer_) |= view.referrer != noId;
        }
    });
}

SortedViews ViewBuckets::sorted(std::size_t bucket, const Job& job) const {
    constexpr std::size_t pieceSize = sizeof(TimedView) << 14;
    const Spool& spool = buckets_[bucket];
    auto all = room_.sorter<TimedView>();
    auto ofRobotRules = room_.sorter<TimedView>();
    for (std::uint64_t offset = 0; offset < spool.size(); offset += pieceSize) {
        job.checkpoint();
        const std::string piece = spool.read(offset, std::min(pieceSize, spool.size() - offset));
        for (ByteReader reader(piece); !reader.atEnd();) {
            auto view = reader.value<TimedView>();
            // Many analytics tables give only the outside referrer that began the visit.
            view.flags |= !tablesRefer_ && (view.flags & FromTable) != 0 ? Chained : 0U;
            all.push(view);
            if ((view.flags & ReadRobotRules) != 0) {
                ofRobotRules.push(view);
            }
        }
    }
    return {MergedRuns<TimedView>(all.finish()), MergedRuns<TimedView>(ofRobotRules.finish())};
}

} // namespace desirepath
