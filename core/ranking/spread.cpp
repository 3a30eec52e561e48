#include "core/ranking/spread.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace desirepath {

void spreadOverPages(std::vector<Candidate>& ranked) {
    constexpr std::size_t placesPerRepeat = 12;
    struct Placed {
        std::size_t place = 0;
        Candidate candidate;
    };
    std::unordered_map<PageId, std::size_t> asTarget;
    std::unordered_map<PageId, std::size_t> asSource;
    std::set<std::uint64_t> pairs;
    std::vector<Placed> placed;
    placed.reserve(ranked.size());
    for (const Candidate& candidate : ranked) {
        const auto [low, high] = std::minmax(candidate.source, candidate.target);
        const bool isWayBack = !pairs.insert(std::uint64_t(low) << 32 | high).second;
        const std::size_t repeats =
            asTarget[candidate.target]++ + asSource[candidate.source]++ + (isWayBack ? 1 : 0);
        placed.push_back({placed.size() + placesPerRepeat * repeats, candidate});
    }
    std::ranges::stable_sort(placed, {}, &Placed::place);
    std::ranges::transform(placed, ranked.begin(), &Placed::candidate);
}

} // namespace desirepath
