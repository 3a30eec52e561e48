#pragma once

#include "core/ranking/best/clues.h"

namespace desirepath {

inline constexpr std::size_t websiteClueCount = 45;

/// The clues that a wiki does not have: how well the words name the target, how near the pages
/// are, and how well a passage fits. They are the last of allClues.
const std::array<Clue, websiteClueCount>& websiteClues();

} // namespace desirepath
