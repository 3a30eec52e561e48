#pragma once

#include "core/ranking/ranker.h"
#include "ui/session/page_finder.h"

#include <unordered_map>

// The figures behind the list of targets. All of it is made on a worker.

namespace desirepath {

enum TargetColumn { TitleColumn, PathsColumn, CandidatesColumn, DecidedColumn, TargetColumnCount };

/// For each page, how many candidates have it as their target.
using CandidateCounts = std::vector<std::uint32_t>;
/// Only for the targets that have any.
using CountsByTarget = std::unordered_map<PageId, std::uint32_t>;

/// How many of the pairs, which ascend by target, are candidates.
CountsByTarget countCandidatesAmong(const Miner& miner, Selection selection,
                                    const std::vector<Label>& labels, const Job& job);

struct TargetSorting {
    int column = PathsColumn;
    bool descending = true;
};

/// Every page of the site in the order of a column, so that typing a name need not sort again.
struct SortedTargets {
    std::vector<PageId> all;
    /// Those of them that have paths or candidates.
    std::vector<PageId> worthListing;

    static SortedTargets of(const Miner& miner, const CandidateCounts& candidates,
                            const CountsByTarget& decided, TargetSorting sorting, const Job& job);
    /// With no text, the pages worth listing. With text, every page whose title or key has it: an
    /// exact match first, then those that begin with it.
    std::vector<PageId> matching(const PageFinder& finder, std::string_view text) const;
};

} // namespace desirepath
