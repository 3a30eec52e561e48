#pragma once

#include "core/mining/miner.h"

namespace desirepath {

/// Reorders a list for a whole site, best first, so that no one target or source fills its top:
/// a pair drops some places for each better one that has its target, its source or both its pages.
void spreadOverPages(std::vector<Candidate>& ranked);

} // namespace desirepath
