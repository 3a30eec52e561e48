#pragma once

#include "core/ranking/ranker.h"
#include "core/storage/row_table.h"

#include <optional>

namespace desirepath {

struct TargetRate {
    PageId target = noPage;
    double rate = 0;
};

/// What suggestions are held against: a rate from 0 to 1 for each pair that is labelled.
struct PairLabels {
    /// By source, each row ascending by target.
    RowTable<TargetRate> rates;
    /// The sources whose every link is known, so that a pair with no entry has a rate of 0.
    std::vector<bool> isComplete;

    /// Nothing for a pair that is unlabelled.
    std::optional<double> rateOf(PageId source, PageId target) const;
};

/// An accepted pair has a rate of 1, a rejected one 0, and every other pair is unlabelled.
PairLabels labelsFromDecisions(const Site& site, std::span<const Label> decisions);

} // namespace desirepath
