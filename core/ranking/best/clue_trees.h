#pragma once

#include "core/ranking/best/clues.h"

namespace desirepath {

/// What the clues of a website say together and a weighted sum cannot: that a short word must be
/// rare, say, or that alike pages must also share a subject. It is the sum of many small decision
/// trees, which tests/benchmarks/website_weights.py fits along with the weights.
double jointLogOdds(const ClueValues& values);

} // namespace desirepath
