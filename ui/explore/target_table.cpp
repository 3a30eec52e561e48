#include "ui/explore/target_table.h"

#include "core/base/text.h"

#include <algorithm>

namespace desirepath {

CountsByTarget countCandidatesAmong(const Miner& miner, Selection selection,
                                    const std::vector<Label>& labels, const Job& job) {
    miner.prepare(selection, job);
    CountsByTarget counts;
    PageId target = noPage;
    std::vector<Candidate> candidates;
    for (const Label& label : labels) {
        if (std::exchange(target, label.target) != label.target) {
            job.checkpoint();
            candidates = miner.candidatesTo(target, selection);
        }
        counts[target] +=
            std::ranges::binary_search(candidates, label.source, {}, &Candidate::source) ? 1 : 0;
    }
    return counts;
}

SortedTargets SortedTargets::of(const Miner& miner, const CandidateCounts& candidates,
                                const CountsByTarget& decided, TargetSorting sorting,
                                const Job& job) {
    struct Entry {
        double value;
        std::uint32_t candidates;
        PageId page;
    };
    const Site& site = miner.site();
    std::vector<Entry> entries;
    entries.reserve(site.pageCount());
    for (PageId page = 0; page < site.pageCount(); ++page) {
        const std::uint32_t count = page < candidates.size() ? candidates[page] : 0;
        double value = sorting.column == PathsColumn        ? double(miner.paths().countTo(page))
                       : sorting.column == CandidatesColumn ? count
                                                            : 0;
        if (sorting.column == DecidedColumn) {
            // A page with nothing to decide comes last, whichever way the list runs.
            value = count == 0               ? (sorting.descending ? -1 : 2)
                    : decided.contains(page) ? double(decided.at(page)) / count
                                             : 0;
        }
        entries.push_back({sorting.descending ? -value : value, count, page});
    }
    job.checkpoint();
    std::ranges::sort(entries, [&](const Entry& a, const Entry& b) {
        if (sorting.column == TitleColumn && site.title(a.page) != site.title(b.page)) {
            return (site.title(a.page) < site.title(b.page)) != sorting.descending;
        }
        return std::tie(a.value, b.candidates, a.page) < std::tie(b.value, a.candidates, b.page);
    });
    SortedTargets sorted;
    for (const Entry& entry : entries) {
        sorted.all.push_back(entry.page);
        if (entry.candidates > 0 || miner.paths().countTo(entry.page) > 0) {
            sorted.worthListing.push_back(entry.page);
        }
    }
    return sorted;
}

std::vector<PageId> SortedTargets::matching(const PageFinder& finder, std::string_view text) const {
    if (trimmed(text).empty()) {
        return worthListing;
    }
    const std::vector<NameMatch> matches = finder.match(text);
    std::array<std::vector<PageId>, std::size_t(NameMatch::None)> byMatch;
    for (const PageId page : all) {
        if (matches[page] != NameMatch::None) {
            byMatch[std::size_t(matches[page])].push_back(page);
        }
    }
    std::vector<PageId> pages;
    for (const std::vector<PageId>& part : byMatch) {
        pages.insert(pages.end(), part.begin(), part.end());
    }
    return pages;
}

} // namespace desirepath
