#include "core/evaluation/method_run.h"

#include "core/ranking/site_wide.h"

namespace desirepath {
namespace {

bool comesFirstOnSite(const RatedPair& a, const RatedPair& b) {
    return std::tie(b.score, a.source, a.target) < std::tie(a.score, b.source, b.target);
}

void keepLargestVolume(std::vector<RatedPair>& pairs) {
    if (pairs.size() > largestVolume) {
        std::ranges::nth_element(pairs, pairs.begin() + largestVolume, comesFirstOnSite);
        pairs.resize(largestVolume);
    }
}

} // namespace

std::vector<PageId> MethodRun::targetsWith(std::size_t depth) const {
    std::vector<PageId> targets;
    for (std::size_t row = 0; row < byTarget.size(); ++row) {
        if (byTarget[row].size() >= depth) {
            targets.push_back(byTarget[row].front().target);
        }
    }
    return targets;
}

std::span<const RatedPair> MethodRun::firstOf(PageId target, std::size_t depth) const {
    return {std::ranges::lower_bound(byTarget.values, target, {}, &RatedPair::target), depth};
}

MethodRun runMethod(const Miner& miner, const Method& method, const Ranker& ranker,
                    const PairLabels* labels, double alpha, std::size_t depth, const Job& job) {
    MethodRun run{method};
    rankEveryTarget(miner, ranker, method.selection, job, [&](std::span<const Candidate> ranked) {
        run.pairs += ranked.size();
        std::size_t labelled = 0;
        for (const Candidate& candidate : ranked) {
            const auto rate =
                labels != nullptr ? labels->rateOf(candidate.source, candidate.target) : 0.0;
            if (!rate) {
                continue;
            }
            run.siteWide.push_back({candidate.source, candidate.target, candidate.score, *rate});
            run.positives += *rate > alpha ? 1 : 0;
            if (labelled++ < depth) {
                run.byTarget.values.push_back(run.siteWide.back());
            }
        }
        run.labelled += labelled;
        if (labelled > 0) {
            run.byTarget.endRow();
        }
        if (run.siteWide.size() > 2 * largestVolume) {
            keepLargestVolume(run.siteWide);
        }
    });
    keepLargestVolume(run.siteWide);
    std::ranges::sort(run.siteWide, comesFirstOnSite);
    return run;
}

} // namespace desirepath
