#include "ui/explore/target_table.h"

#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {
namespace {

/// 0 for an exact match, 1 for a match at the start, 2 for one elsewhere.
std::optional<int> matchClass(const Site& site, PageId page, const std::string& wanted) {
    const std::string title = folded(site.title(page));
    const std::size_t at = title.find(wanted);
    if (at != title.npos) {
        return at > 0 ? 2 : title.size() == wanted.size() ? 0 : 1;
    }
    const bool inKey =
        site.key(page) != site.title(page) && folded(site.key(page)).find(wanted) != title.npos;
    return inKey ? std::optional(2) : std::nullopt;
}

} // namespace

CandidateCounts countCandidates(const Miner& miner, Selection selection, const Job& job) {
    CandidateCounts counts(miner.site().pageCount());
    forEachChunk(counts.size(), 512, [&](std::size_t begin, std::size_t end) {
        job.checkpoint();
        for (auto target = PageId(begin); target < end; ++target) {
            counts[target] = std::uint32_t(miner.countTo(target, selection));
        }
        return Pipeline::Delivery();
    });
    return counts;
}

DecidedCounts countDecided(const Miner& miner, Selection selection,
                           const std::vector<Label>& labels, const Job& job) {
    DecidedCounts counts;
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

std::vector<PageId> listTargets(const Miner& miner, const CandidateCounts& candidates,
                                const DecidedCounts& decided, const TargetQuery& query,
                                const Job& job) {
    struct Entry {
        int match;
        double value;
        std::uint32_t candidates;
        PageId page;
    };
    const Site& site = miner.site();
    const std::string wanted = folded(trimmed(query.text));
    std::vector<Entry> entries;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        job.checkpoint();
        const std::uint64_t paths = miner.paths().countTo(page);
        const std::uint32_t count = page < candidates.size() ? candidates[page] : 0;
        const auto match = !wanted.empty()     ? matchClass(site, page, wanted)
                           : paths + count > 0 ? std::optional(0)
                                               : std::nullopt;
        if (!match) {
            continue;
        }
        double value = query.column == PathsColumn        ? double(paths)
                       : query.column == CandidatesColumn ? count
                                                          : 0;
        if (query.column == DecidedColumn) {
            // A page with nothing to decide comes last, whichever way the list runs.
            value = count == 0               ? (query.descending ? -1 : 2)
                    : decided.contains(page) ? double(decided.at(page)) / count
                                             : 0;
        }
        entries.push_back({*match, query.descending ? -value : value, count, page});
    }
    std::ranges::sort(entries, [&](const Entry& a, const Entry& b) {
        if (query.column == TitleColumn && a.match == b.match &&
            site.title(a.page) != site.title(b.page)) {
            return (site.title(a.page) < site.title(b.page)) != query.descending;
        }
        return std::tie(a.match, a.value, b.candidates, a.page) <
               std::tie(b.match, b.value, a.candidates, b.page);
    });
    std::vector<PageId> pages;
    pages.reserve(entries.size());
    for (const Entry& entry : entries) {
        pages.push_back(entry.page);
    }
    return pages;
}

} // namespace desirepath
