#include "core/ranking/ranker.h"

#include "core/base/text.h"

#include <algorithm>

namespace desirepath {

std::vector<Ranking> rankingsInOrder() {
    std::vector<Ranking> all = rankings();
    std::ranges::stable_sort(all, {}, &Ranking::order);
    return all;
}

Ranking rankingNamed(std::string_view name) {
    std::vector<std::string> names;
    for (const Ranking& ranking : rankingsInOrder()) {
        if (ranking.name == name) {
            return ranking;
        }
        names.push_back(ranking.name);
    }
    throw Error("\"{}\" is not a ranking. The rankings are: {}.", name, joined(names, ", "));
}

Ranking defaultRanking(const Miner& miner, Selection selection) {
    const bool usesPaths = selection == Selection::Paths || !miner.site().hasText();
    std::vector<Ranking> all = rankingsInOrder();
    std::erase_if(all, [&](const Ranking& ranking) { return ranking.needsPaths && !usesPaths; });
    return all.front();
}

bool ranksBefore(const Candidate& a, const Candidate& b) {
    return std::tie(b.score, a.source, a.target) < std::tie(a.score, b.source, b.target);
}

void rank(const Ranker& ranker, std::vector<Candidate>& candidates) {
    ranker.score(candidates);
    std::ranges::sort(candidates, ranksBefore);
}

} // namespace desirepath
