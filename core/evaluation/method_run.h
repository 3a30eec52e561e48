#pragma once

#include "core/evaluation/method.h"
#include "core/evaluation/pair_labels.h"

namespace desirepath {

struct RatedPair {
    PageId source = noPage;
    PageId target = noPage;
    double score = 0;
    double rate = 0;
};

/// The most suggestions that precision against volume is followed for.
inline constexpr std::size_t largestVolume = 100'000;

/// What one method suggested, less the pairs that are unlabelled.
struct MethodRun {
    Method method;
    std::uint64_t pairs = 0;
    std::uint64_t labelled = 0;
    std::uint64_t positives = 0;
    /// A row for each target that has any, ascending by target: its first pairs, best first.
    RowTable<RatedPair> byTarget;
    /// The first pairs of the whole site, best first.
    std::vector<RatedPair> siteWide;

    /// The targets with at least `depth` pairs, ascending.
    std::vector<PageId> targetsWith(std::size_t depth) const;
    /// For one of those targets.
    std::span<const RatedPair> firstOf(PageId target, std::size_t depth) const;
};

/// Ranks every target's candidates, and keeps up to `depth` labelled ones of each. A pair is
/// positive when its rate is above `alpha`. With no labels, every pair has a rate of 0.
MethodRun runMethod(const Miner& miner, const Method& method, const Ranker& ranker,
                    const PairLabels* labels, double alpha, std::size_t depth, const Job& job);

} // namespace desirepath
