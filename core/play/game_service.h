#pragma once

#include "core/play/access.h"
#include "core/play/game_server.h"
#include "core/play/referee.h"
#include "core/play/request_gate.h"

namespace desirepath {

/// The part of GameServer that lives on its thread.
class GameService : public QObject {
public:
    using StatusSink = std::function<void(const RoundStatus&)>;

    GameService(const Project& project, MissionDealer dealer, const PlayOptions& options,
                Access access, StatusSink publish);

    std::uint16_t port() const { return gate_.serverPort(); }
    void dealWith(MissionDealer dealer);
    /// See Referee::closeIdleSince. A failure goes into the status.
    void closeIdleSince(Game::Clock::time_point time);

private:
    void listenAsAsked(const PlayOptions& options);
    HttpReply answer(const PlayerRequest& request);
    void spendAllowance();
    void save(std::span<const PlayedGame> games);
    void publishStatus();

    ReviewStore review_;
    PlayLimits limits_;
    Access access_;
    Referee referee_;
    StatusSink publish_;
    RoundStatus status_;
    /// A token bucket that holds one second's requests.
    double allowance_;
    Game::Clock::time_point lastRequest_ = Game::Clock::now();
    RequestGate gate_;
};

} // namespace desirepath
