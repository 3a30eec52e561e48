#pragma once

#include "core/base/job.h"
#include "core/import/parts/part_writer.h"
#include "core/import/visits/viewed_pages.h"

namespace desirepath {

struct PairRules {
    Period days;
    bool clicksAreLinks = false;
};

/// The rows of all tables of counts that are in force on some of `days`, in the ids of `pages`.
std::vector<StoredPair> pairsWithin(Period days, std::span<const Part> parts, ViewedPages& pages,
                                    Account& account);

/// Estimates paths from the StoredPairs of all `parts` together, and returns the days that they
/// cover. Where two parts count the same pair for the same days, the later holds.
Period addCountedPaths(std::span<const Part> parts, ViewedPages& pages, PairRules rules,
                       PartWriter& output, const Job& job);

} // namespace desirepath
