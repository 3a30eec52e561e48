#pragma once

#include "core/play/play_options.h"
#include "core/project/project.h"
#include "core/review/game_store.h"

namespace desirepath {

struct RoundStatus {
    /// Saved since the server started.
    GameCounts saved;
    std::size_t underWay = 0;
    /// The keys of the targets that games now go to.
    std::vector<std::string> targets;
    /// Why a player could not be served or a game not saved. Empty again once a game is saved.
    std::string failure;

    bool operator==(const RoundStatus&) const = default;
};

/// Serves the game on a thread of its own, and saves each game in the project as it ends.
/// Safe from any thread. It needs a QCoreApplication.
class GameServer {
public:
    /// Returns once it listens. Throws Error if it cannot, or if there is nothing to play.
    GameServer(const Project& project, const Miner& miner, const PlayOptions& options);
    ~GameServer();

    /// What to give to players, the likeliest first. Never empty.
    const std::vector<std::string>& links() const;
    /// Whether it is meant to be reached from other computers.
    bool isShared() const;
    /// As of at most a quarter of a second ago. It never waits for the server.
    RoundStatus status() const;

    /// Later games use this state of the site, and these targets (keys). Throws Error, and
    /// changes nothing, if they cannot be played.
    void retarget(const Miner& miner, const std::vector<std::string>& targets);
    /// Saves the games under way as left, and closes the port.
    void stop();

private:
    struct Running;
    std::unique_ptr<Running> running_;
};

} // namespace desirepath
