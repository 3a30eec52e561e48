#pragma once

#include "core/ranking/ranker.h"

#include <unordered_map>

// The figures behind the list of targets. All of it is made on a worker.

namespace desirepath {

enum TargetColumn { TitleColumn, PathsColumn, CandidatesColumn, DecidedColumn, TargetColumnCount };

/// For each page, how many candidates have it as their target.
using CandidateCounts = std::vector<std::uint32_t>;
/// For the targets that have any, how many of their candidates are decided.
using DecidedCounts = std::unordered_map<PageId, std::uint32_t>;

CandidateCounts countCandidates(const Miner& miner, Selection selection, const Job& job);
DecidedCounts countDecided(const Miner& miner, Selection selection,
                           const std::vector<Label>& labels, const Job& job);

struct TargetQuery {
    std::string text;
    int column = PathsColumn;
    bool descending = true;
};

/// With no text, the pages that have paths or candidates. With text, every page whose title or key
/// has it: an exact match first, then those that begin with it.
std::vector<PageId> listTargets(const Miner& miner, const CandidateCounts& candidates,
                                const DecidedCounts& decided, const TargetQuery& query,
                                const Job& job);

} // namespace desirepath
