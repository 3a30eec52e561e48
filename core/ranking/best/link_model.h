#pragma once

#include "core/ranking/best/clues.h"

namespace desirepath {

/// What the site's own links teach about the clues. It knows nothing of decisions.
struct LinkModel {
    /// Each clue's mean among the unlinked pairs, and its standard deviation among all.
    ClueValues usual{};
    ClueValues spread{};
    /// Log-odds for each standard deviation.
    ClueValues weights{};
    /// The fewer of the linked and the unlinked pairs that it was fitted to.
    std::uint64_t examples = 0;

    /// The log-odds of a pair whose clues are all as usual.
    static constexpr double usualLogOdds = -2;

    /// Kinds of evidence that are not in `used` get no weight.
    static LinkModel fetch(const FactFinder& finder, EvidenceSet used, const Cache& cache,
                           const Job& job);

    /// In standard deviations from the usual.
    ClueValues standardised(const ClueValues& values) const;
    double logOdds(const ClueValues& standard) const;
};

} // namespace desirepath
