#pragma once

#include "core/play/referee.h"

namespace desirepath {

/// All that the player's browser needs to show a game: the page she is on or, once the game has
/// ended, her path and the shortest one. It holds titles and text, and no markup.
std::string gameJson(const Game& game);

} // namespace desirepath
