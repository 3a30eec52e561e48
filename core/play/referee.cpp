#include "core/play/referee.h"

#include "core/play/refusal.h"

#include <QRandomGenerator>

#include <algorithm>

namespace desirepath {
namespace {

PlayedGame recordOf(const Game& game, const std::string& outcome) {
    const Site& site = game.miner.site();
    PlayedGame record{.target = std::string(site.key(game.target())), .outcome = outcome};
    for (const PageId page : game.moves) {
        record.clicks.emplace_back(page == noPage ? "<" : site.key(page));
    }
    return record;
}

} // namespace

std::string unguessableToken() {
    QRandomGenerator& system = *QRandomGenerator::system();
    return fmt::format("{:016x}{:016x}", system.generate64(), system.generate64());
}

std::size_t Referee::gamesUnderWay() const {
    return std::size_t(std::ranges::count_if(games_, [](const auto& entry) {
        return entry.second.outcome.empty() && entry.second.turn() > 0;
    }));
}

const Game& Referee::start(std::span<const PageId> seenTargets) {
    if (games_.size() - ended_.size() >= limits_.openGames) {
        throw Refusal(Refused::Unavailable,
                      "Too many games are open just now. Try again in a few minutes.");
    }
    const Mission mission = dealer_.deal(seenTargets);
    return commit({.id = unguessableToken(),
                   .miner = dealer_.miner(),
                   .mission = mission,
                   .moves = {mission.front()},
                   .trail = {mission.front()}});
}

const Game& Referee::game(const std::string& id) const {
    const auto found = games_.find(id);
    if (found == games_.end()) {
        throw Refusal(
            Refused::Unknown,
            "There is no such game. It may have lain idle for too long. Start a new one.");
    }
    return found->second;
}

Game Referee::gameAtTurn(const std::string& id, std::size_t turn) const {
    const Game& found = game(id);
    if (!found.outcome.empty()) {
        throw Refusal(Refused::OutOfTurn, "This game is over.");
    }
    if (found.turn() != turn) {
        throw Refusal(Refused::OutOfTurn, "This game has moved on, perhaps in another tab.");
    }
    return found;
}

const Game& Referee::click(const std::string& id, std::size_t turn, PageId page) {
    Game next = gameAtTurn(id, turn);
    if (!next.miner.site().links(next.trail.back(), page)) {
        throw Refusal(Refused::IllegalMove, "The page you are on has no such link.");
    }
    next.moves.push_back(page);
    next.trail.push_back(page);
    if (page == next.target()) {
        next.outcome = "finished";
    }
    return commit(std::move(next));
}

const Game& Referee::back(const std::string& id, std::size_t turn) {
    Game next = gameAtTurn(id, turn);
    if (next.trail.size() == 1) {
        throw Refusal(Refused::IllegalMove, "There is no page before the start.");
    }
    next.moves.push_back(noPage);
    next.trail.pop_back();
    return commit(std::move(next));
}

const Game& Referee::giveUp(const std::string& id, std::size_t turn) {
    Game next = gameAtTurn(id, turn);
    next.outcome = "given up";
    return commit(std::move(next));
}

void Referee::decline(const std::string& id) {
    games_.erase(gameAtTurn(id, 0).id);
}

const Game& Referee::commit(Game game) {
    game.lastMove = Game::Clock::now();
    if (game.outcome.empty() && game.turn() >= limits_.moves) {
        game.outcome = "given up";
    }
    if (!game.outcome.empty()) {
        save_(std::vector{recordOf(game, game.outcome)});
        if (ended_.size() >= limits_.openGames) {
            games_.erase(ended_.front());
            ended_.pop_front();
        }
        ended_.push_back(game.id);
    }
    const Site& site = dealer_.miner().site();
    if (game.outcome == "finished" && site.fingerprint() == game.miner.site().fingerprint()) {
        dealer_.noteFinished(game.target());
    }
    const std::string id = game.id;
    return games_.insert_or_assign(id, std::move(game)).first->second;
}

void Referee::closeIdleSince(Game::Clock::time_point time) {
    const auto isIdle = [&](const auto& entry) {
        return entry.second.outcome.empty() && entry.second.lastMove < time;
    };
    std::vector<PlayedGame> left;
    for (const auto& entry : games_) {
        if (isIdle(entry) && entry.second.turn() > 0) {
            left.push_back(recordOf(entry.second, "left"));
        }
    }
    if (!left.empty()) {
        save_(left);
    }
    std::erase_if(games_, isIdle);
}

} // namespace desirepath
