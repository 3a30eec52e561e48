#include "core/ranking/ranker.h"

namespace desirepath {

/// Summed over the paths to t: n − i − 1, where i is the first appearance of s.
Ranking clicksSavedRanking() {
    return {.name = "clicks-saved",
            .label = "Clicks saved",
            .description = "The clicks the link would have saved, had every visitor seen it: an "
                           "upper bound.",
            .style = ScoreStyle::Count,
            .order = 40,
            .needsPaths = true,
            .create = [](const RankingContext&, const Job&) {
                return rankerFrom([](const Candidate& candidate) {
                    return double(candidate.evidence.clicksSaved);
                });
            }};
}

} // namespace desirepath
