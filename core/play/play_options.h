#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace desirepath {

/// docs/game.md states these.
struct PlayLimits {
    /// The request line and headers. No request has a body.
    std::size_t requestBytes = 16 * 1024;
    /// From all players together, since they are not told apart.
    std::size_t requestsPerSecond = 1000;
    std::size_t connections = 256;
    /// For a request to arrive and its answer to leave.
    std::chrono::milliseconds connectionTime = std::chrono::seconds(20);
    std::size_t openGames = 2000;
    /// Clicks and back clicks. A game ends, as given up, with the last.
    std::size_t moves = 200;
    /// A game with no move for this long was left.
    std::chrono::milliseconds idleTime = std::chrono::minutes(30);
};

struct PlayOptions {
    /// An IP address of this computer, or "0.0.0.0" for all of them.
    std::string listen = "127.0.0.1";
    /// 0 for any free one.
    std::uint16_t port = 0;
    /// The name by which players reach this computer, if not by its address.
    std::string host;
    /// Keys. With none, the targets are those that most need paths.
    std::vector<std::string> targets;
    PlayLimits limits;
};

} // namespace desirepath
