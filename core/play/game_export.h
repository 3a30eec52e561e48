#pragma once

#include "core/base/csv_writer.h"
#include "core/project/project.h"
#include "core/review/game_store.h"

namespace desirepath {

/// A path table that `import` reads, with a step in each row, so that no character in a page's
/// name can be taken for a separator.
void writeGamesCsv(std::span<const PlayedGame> games, const TextSink& sink);

/// Writes all the project's games to a file, and returns how many there are.
std::size_t exportGames(const Project& project, const fs::path& file);

} // namespace desirepath
