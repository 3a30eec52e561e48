#pragma once

#include "core/site/site.h"

namespace desirepath {

/// The size of the intersection of two ascending lists. Quick where one is far the longer.
std::size_t countCommon(std::span<const PageId> a, std::span<const PageId> b);

/// Milne and Witten's relatedness of two pages with inlink sets S and T, among N pages:
/// 1 − (log max(|S|,|T|) − log |S∩T|) / (log N − log min(|S|,|T|)), clamped to [0, 1].
double milneWitten(std::size_t common, std::size_t sizeS, std::size_t sizeT, std::size_t pages);
double milneWitten(const Site& site, PageId s, PageId t);

} // namespace desirepath
