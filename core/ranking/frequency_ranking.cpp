#include "core/ranking/ranker.h"

namespace desirepath {

/// Paths to t through s, each once, over all paths to t.
Ranking frequencyRanking() {
    return {.name = "frequency",
            .label = "Path frequency",
            .description = "The share of the target's paths that pass through the source.",
            .style = ScoreStyle::Share,
            .order = 10,
            .needsPaths = true,
            .create = [](const RankingContext&, const Job&) {
                return rankerFrom([](const Candidate& candidate) {
                    return double(candidate.evidence.paths) /
                           double(std::max<std::uint64_t>(candidate.targetPaths, 1));
                });
            }};
}

} // namespace desirepath
