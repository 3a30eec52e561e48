#include "core/ranking/best/best_ranker.h"

#include "core/ranking/best/logistic.h"
#include "core/ranking/best/reasons.h"

namespace desirepath {

BestRanker::BestRanker(const RankingContext& context, const Job& job, EvidenceSet used)
    : finder_(context.miner, context.cache, job),
      model_(LinkModel::fetch(finder_, used, context.cache, job)),
      lessons_(finder_, model_, context.labels, job) {}

void BestRanker::score(std::span<Candidate> candidates) const {
    finder_.describe(candidates, [&](std::size_t index, const PairFacts& facts) {
        double logOdds = lessons_.about(facts.source, facts.target)
                             .logOdds(facts, model_.standardised(valuesOf(facts)));
        // However close two pages are, words in a poor place must not lead the list.
        constexpr double mostForPoorPlace = 0.5;
        if (facts.isPoorlyPlaced() && logOdds > mostForPoorPlace) {
            logOdds = mostForPoorPlace + (logOdds - mostForPoorPlace) / 8;
        }
        // Past this the sigmoid is so flat that the best pairs would tie when they are printed.
        constexpr double steepUpTo = 4;
        const double excess = std::max(std::abs(logOdds) - steepUpTo, 0.0);
        candidates[index].score =
            sigmoid(logOdds - std::copysign(excess - std::log1p(excess), logOdds));
    });
}

std::vector<std::string> BestRanker::reasons(const Candidate& candidate) const {
    std::vector<std::string> phrases;
    finder_.describe({&candidate, 1}, [&](std::size_t, const PairFacts& facts) {
        phrases = reasonsFor(facts, model_, lessons_.about(facts.source, facts.target), finder_);
    });
    return phrases;
}

std::string BestRanker::note() const {
    constexpr std::uint64_t enoughExamples = 20;
    const Site& site = finder_.miner().site();
    return model_.examples >= enoughExamples || (!site.pageKeys().isWiki() && site.hasText())
               ? ""
               : "This site has too few examples to learn from, so all evidence counts about "
                 "equally.";
}

} // namespace desirepath
