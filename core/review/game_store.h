#pragma once

#include "core/import/records.h"
#include "core/review/database.h"

#include <span>

namespace desirepath {

/// A game that was played in the project. It names pages by key, so it outlives a re-import.
struct PlayedGame {
    /// Pages in the order they were opened, with "<" for a back click.
    std::vector<std::string> clicks;
    std::string target;
    /// "finished", "given up", or "left" for one whose player went away.
    std::string outcome;
    /// UTC. The store sets it.
    std::string endedAt;

    bool isFinished() const { return outcome == "finished"; }
};

struct GameCounts {
    std::uint64_t finished = 0;
    std::uint64_t unfinished = 0;

    bool operator==(const GameCounts&) const = default;
};

/// The games, in a table of review.sqlite that decisions never touch.
class GameStore {
public:
    explicit GameStore(Database& database) : database_(database) {}

    /// All or nothing. Once it returns, the games survive a crash.
    void add(std::span<const PlayedGame> games);

    /// The latest `most`, oldest first.
    std::vector<PlayedGame> games(std::int64_t most = INT64_MAX) const;
    /// For PathIndex::withPlayed.
    std::vector<PathRecord> paths() const;
    GameCounts counts() const;

private:
    Database& database_;
};

} // namespace desirepath
