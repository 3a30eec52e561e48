#pragma once

#include "core/evaluation/pair_labels.h"

#include <array>

namespace desirepath {

inline constexpr std::size_t positionBuckets = 5;

/// Counts of the pages opened on paths, each by the weight of its path.
struct StepCounts {
    std::uint64_t pages = 0;
    std::uint64_t mentioning = 0;
    std::uint64_t mentioningAndLinking = 0;
    std::uint64_t notLinking = 0;
    /// Pages that mention the target, do not link to it, and have a label.
    std::uint64_t labelled = 0;
    /// Of those, the ones with a rate above each alpha.
    std::vector<std::uint64_t> positives;

    std::uint64_t candidates() const { return mentioning - mentioningAndLinking; }
};

/// Where on the finished paths the target is mentioned.
struct PathProfile {
    std::uint64_t paths = 0;
    /// The pages of all paths that can be sources.
    StepCounts sources;
    /// Paths of five clicks or more, which have a page in every bucket.
    std::uint64_t longPaths = 0;
    /// The pages p0 … pn−1 of those paths, in equal ranges of i / n.
    std::array<StepCounts, positionBuckets> buckets;
};

/// `labels` may be null.
PathProfile pathProfileOf(const Miner& miner, const PairLabels* labels,
                          std::span<const double> alphas, const Job& job);

struct PairOnPaths {
    PageId source = noPage;
    PageId target = noPage;
    std::uint64_t times = 0;
};

/// The pairs whose source stands in a bucket and mentions the target, the most frequent first.
std::vector<PairOnPaths> mentionsInBucket(const Miner& miner, std::size_t bucket, const Job& job);

/// The pages from which a path made its last click, ascending. A search is no click.
std::vector<PageId> finalClickSources(const PathIndex& paths, PageId target);

} // namespace desirepath
