#include "core/ranking/spread.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace desirepath {
namespace {

/// Dropping some places is not enough where one page has hundreds of the best links. So no page
/// gets more than three of any ten rows near the top, for as long as there are others to list.
void limitRuns(std::vector<Candidate>& ranked) {
    constexpr std::size_t rowsLimited = 1000;
    constexpr std::size_t rowsInView = 10;
    constexpr std::ptrdiff_t mostInView = 3;
    for (std::size_t row = 0; row < std::min(rowsLimited, ranked.size()); ++row) {
        const auto above = std::span(ranked).first(row).last(std::min(row, rowsInView - 1));
        const auto here = ranked.begin() + std::ptrdiff_t(row);
        const auto next = std::find_if(here, ranked.end(), [&](const Candidate& candidate) {
            return std::ranges::count(above, candidate.source, &Candidate::source) < mostInView &&
                   std::ranges::count(above, candidate.target, &Candidate::target) < mostInView;
        });
        if (next == ranked.end()) {
            return;
        }
        std::rotate(here, next, next + 1);
    }
}

} // namespace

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
    limitRuns(ranked);
}

} // namespace desirepath
