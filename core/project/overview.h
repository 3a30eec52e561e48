#pragma once

#include "core/mining/miner.h"

namespace desirepath {

/// "4,604 pages · 119,772 links · 51,318 paths"
std::string sizeSummary(const Miner& miner);

/// What the project lacks, what that means and what to add, in a sentence or two; or empty.
std::string adviceFor(const Miner& miner);
/// The part of that which says what importing the same pages again would add; or empty.
std::string adviceOnOldImport(const Site& site);

/// `paths`, unless the project has none.
Selection defaultSelection(const Miner& miner);

} // namespace desirepath
