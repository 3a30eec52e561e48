#pragma once

#include "core/play/missions.h"
#include "core/play/play_options.h"
#include "core/review/game_store.h"

#include <deque>
#include <unordered_map>

namespace desirepath {

struct Game {
    using Clock = std::chrono::steady_clock;

    std::string id;
    /// The site as it was at the start, so that a re-import does not disturb the game.
    Miner miner;
    Mission mission;
    /// The start, and then each page opened, with noPage for a back click.
    std::vector<PageId> moves;
    /// The pages that back clicks would return to, and last the present one.
    std::vector<PageId> trail;
    /// As in PlayedGame; empty while it is open.
    std::string outcome;
    Clock::time_point lastMove;

    PageId target() const { return mission.back(); }
    std::size_t turn() const { return moves.size() - 1; }
};

/// Keeps the open games, and decides what is a legal move. What it turns down is a Refusal.
///
/// A move names the turn it was made at. So a repeated request, or one from a tab that has fallen
/// behind, changes nothing. A game ends only once it is saved.
class Referee {
public:
    using Save = std::function<void(std::span<const PlayedGame>)>;

    Referee(MissionDealer dealer, const PlayLimits& limits, Save save)
        : dealer_(std::move(dealer)), limits_(limits), save_(std::move(save)) {}

    /// For the games to come.
    MissionDealer& dealer() { return dealer_; }
    /// The games in which a move was made, and that have not ended.
    std::size_t gamesUnderWay() const;

    const Game& start(std::span<const PageId> seenTargets = {});
    const Game& game(const std::string& id) const;
    const Game& click(const std::string& id, std::size_t turn, PageId page);
    const Game& back(const std::string& id, std::size_t turn);
    const Game& giveUp(const std::string& id, std::size_t turn);
    /// Forgets a game in which no move was made.
    void decline(const std::string& id);

    /// Saves the open games whose last move lies before `time` as left, and forgets them.
    /// One with no move is only forgotten.
    void closeIdleSince(Game::Clock::time_point time);

private:
    Game gameAtTurn(const std::string& id, std::size_t turn) const;
    const Game& commit(Game game);

    MissionDealer dealer_;
    PlayLimits limits_;
    Save save_;
    std::unordered_map<std::string, Game> games_;
    /// The latest games that ended are kept, so that a reload shows the result again.
    std::deque<std::string> ended_;
};

/// 128 random bits from the system, as hexadecimal digits.
std::string unguessableToken();

} // namespace desirepath
