#include "core/import/visits/view_buckets.h"

#include <algorithm>

namespace desirepath {
namespace {

struct ViewFile {
    std::size_t part = 0;
    std::span<const StoredView> views;
    StoredViewFile stored;
};

std::vector<ViewFile> viewFilesOf(std::span<const Part> parts) {
    std::vector<ViewFile> files;
    for (std::size_t part = 0; part < parts.size(); ++part) {
        const auto views = parts[part].column<StoredView>(viewsColumn);
        std::uint64_t begin = 0;
        for (const auto& file : parts[part].column<StoredViewFile>(viewFilesColumn)) {
            files.push_back({part, views.subspan(begin, file.endOfViews - begin), file});
            begin = file.endOfViews;
        }
    }
    return files;
}

/// Finds the views that a later file holds too, where the two were stored under different terms
/// and so have only some fields in common. It costs nothing while all files have the same terms.
class Overridden {
public:
    using CommonFields = std::function<std::uint64_t(const ViewFile&, const StoredView&)>;

    Overridden(std::span<const ViewFile> files, std::uint64_t StoredViewFile::*terms,
               CommonFields hashOf)
        : files_(files), terms_(terms), hashOf_(std::move(hashOf)) {
        if (std::ranges::all_of(files, [&](auto& file) { return agree(file, files[0]); })) {
            return;
        }
        for (std::uint32_t file = 0; file < files.size(); ++file) {
            for (const StoredView& view : files[file].views) {
                newestFile_.insert(hashOf_(files[file], view), file) = file;
            }
        }
    }

    bool contains(const ViewFile& file, const StoredView& view) const {
        return newestFile_.size() > 0 &&
               !agree(file, files_[newestFile_.find(hashOf_(file, view))]);
    }

private:
    bool agree(const ViewFile& a, const ViewFile& b) const {
        return a.stored.*terms_ == b.stored.*terms_;
    }

    std::span<const ViewFile> files_;
    std::uint64_t StoredViewFile::*terms_;
    CommonFields hashOf_;
    HashIndex newestFile_;
};

} // namespace

ViewBuckets::ViewBuckets(std::span<const Part> parts, const ViewedPages& pages,
                         const SiteHosts& hosts, const fs::path& scratchFolder, Account& account,
                         const Job& job) {
    constexpr std::size_t viewsPerBucket = 1 << 15;
    constexpr std::size_t mostBuckets = 128;
    const std::vector<ViewFile> files = viewFilesOf(parts);
    std::size_t total = 0;
    for (const ViewFile& file : files) {
        total += file.views.size();
    }
    while (buckets_.size() < std::min(total / viewsPerBucket + 1, mostBuckets)) {
        buckets_.emplace_back(scratchFolder);
    }
    // Tags cannot be compared once a project has moved to another computer, nor pages once a log
    // was imported again with other options.
    const Overridden byKey(files, &StoredViewFile::key, [&](auto& file, auto& view) {
        return hashCombine(hashCombine(view.referrer, view.time), pages.pageOf(file.part, view));
    });
    const Overridden byRules(files, &StoredViewFile::rules, [](auto&, auto& view) {
        return hashCombine(view.visitor, view.time);
    });
    std::size_t done = 0;
    for (std::uint32_t number = 0; number < files.size(); ++number) {
        const ViewFile& file = files[number];
        for (const StoredView& stored : file.views) {
            if (++done % viewsPerBucket == 0) {
                job.report("Sorting page views", done, total);
            }
            const View view{stored.visitor,
                            stored.time,
                            pages.pageOf(file.part, stored),
                            hosts.comesFromSite(file.part, stored) ? pages.referrerOf(stored)
                                                                   : noId,
                            stored.flags,
                            number,
                            file.stored.newestFirst != 0 ? total - done : done};
            if (!hosts.isOnSite(file.part, stored)) {
                account.skip("views of other sites", parts[file.part].label(stored.host),
                             view.isPageView() ? 1 : 0);
            } else if (byKey.contains(file, stored) || byRules.contains(file, stored)) {
                repeats_ += view.isPageView() ? 1 : 0;
            } else {
                buckets_[view.visitor % buckets_.size()].push(view);
                logsHaveField_ |= (view.flags & (Chained | FromTable)) == 0;
                ((view.flags & FromTable) != 0 ? tablesRefer_ : logsRefer_) |=
                    view.referrer != noId;
            }
        }
    }
}

std::vector<View> ViewBuckets::load(std::size_t bucket) const {
    constexpr std::size_t pieceSize = sizeof(View) << 15;
    const Spool& spool = buckets_[bucket];
    std::vector<View> views(spool.size() / sizeof(View));
    for (std::uint64_t offset = 0; offset < spool.size(); offset += pieceSize) {
        const std::string piece = spool.read(offset, std::min(pieceSize, spool.size() - offset));
        piece.copy(reinterpret_cast<char*>(views.data()) + offset, piece.size());
    }
    // Many analytics tables give only the outside referrer that began the visit.
    for (View& view : views) {
        view.flags |= !tablesRefer_ && (view.flags & FromTable) != 0 ? Chained : 0U;
    }
    return views;
}

} // namespace desirepath
