#include "core/play/game_server.h"

#include "core/play/event_thread.h"
#include "core/play/game_service.h"
#include "core/site/page_search.h"

#include <mutex>

namespace desirepath {
namespace {

MissionDealer dealerFor(const Miner& miner, const std::vector<std::string>& targets) {
    std::vector<PageId> pages;
    pages.reserve(targets.size());
    for (const std::string& target : targets) {
        pages.push_back(requirePage(miner.site(), target));
    }
    return {miner, pages, std::random_device()()};
}

} // namespace

struct GameServer::Running {
    EventThread thread;
    /// Touched only on the thread.
    std::unique_ptr<GameService> service;
    std::vector<std::string> links;
    bool isShared = false;
    std::mutex statusMutex;
    RoundStatus status;
};

GameServer::GameServer(const Project& project, const Miner& miner, const PlayOptions& options)
    : running_(std::make_unique<Running>()) {
    const Access access(options);
    MissionDealer dealer = dealerFor(miner, options.targets);
    Running& running = *running_;
    running.isShared = access.isShared();
    running.thread.run([&] {
        running.service = std::make_unique<GameService>(
            project, std::move(dealer), options, access, [&running](const RoundStatus& status) {
                const std::scoped_lock lock(running.statusMutex);
                running.status = status;
            });
        running.links = access.links(running.service->port());
    });
}

GameServer::~GameServer() {
    stop();
}

const std::vector<std::string>& GameServer::links() const {
    return running_->links;
}

bool GameServer::isShared() const {
    return running_->isShared;
}

RoundStatus GameServer::status() const {
    const std::scoped_lock lock(running_->statusMutex);
    return running_->status;
}

void GameServer::retarget(const Miner& miner, const std::vector<std::string>& targets) {
    MissionDealer dealer = dealerFor(miner, targets);
    running_->thread.run([&] {
        if (running_->service) {
            running_->service->dealWith(std::move(dealer));
        }
    });
}

void GameServer::stop() {
    running_->thread.run([this] {
        if (const auto service = std::move(running_->service)) {
            service->closeIdleSince(Game::Clock::time_point::max());
        }
    });
}

} // namespace desirepath
