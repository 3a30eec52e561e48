#pragma once

#include "core/mining/funnel.h"

namespace desirepath {

inline constexpr std::size_t defaultPagesPerRow = 5;

/// The funnel as it is drawn, with the candidates of a selection. Where paths are few, their start
/// pages are shown too.
inline Funnel shownFunnel(const Miner& miner, PageId target, FunnelOptions options,
                          Selection selection = Selection::Paths) {
    constexpr std::uint64_t fewPaths = 3;
    options.withStarts = miner.paths().countTo(target) <= fewPaths;
    options.withDetours = selection == Selection::Any;
    options.onlyLate = selection == Selection::Paths;
    return funnelOf(miner, target, options);
}

} // namespace desirepath
