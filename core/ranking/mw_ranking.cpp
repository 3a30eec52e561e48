#include "core/ranking/ranker.h"
#include "core/ranking/relatedness.h"

namespace desirepath {

Ranking mwRanking() {
    return {.name = "mw",
            .label = "Relatedness",
            .description = "Milne and Witten's measure: how much the same pages link to both.",
            .order = 20,
            .create = [](const RankingContext& context, const Job&) {
                return rankerFrom([corpus = context.miner.corpus()](const Candidate& candidate) {
                    return milneWitten(corpus->site, candidate.source, candidate.target);
                });
            }};
}

} // namespace desirepath
