#include "core/ranking/best/best_ranker.h"

namespace desirepath {

Ranking bestRanking() {
    return {.name = "best",
            .label = "Best",
            .description = "All the evidence together, weighed by what the site's own links and "
                           "your decisions teach.",
            .order = 0,
            .isSlow = true,
            .learns = true,
            .create = [](const RankingContext& context, const Job& job) {
                return std::make_unique<BestRanker>(context, job);
            }};
}

} // namespace desirepath
