#include "ui/collect/round.h"

#include "core/play/missions.h"
#include "core/site/page_search.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {
namespace {

void dropUnknownPages(std::vector<std::string>& keys, const Site& site) {
    std::erase_if(keys, [&](const std::string& key) { return site.pageOfKey(key) == noPage; });
}

} // namespace

Round& Round::of(Session& session) {
    auto* round = session.findChild<Round*>();
    return round != nullptr ? *round : *new Round(session);
}

Round::Round(Session& session) : QObject(&session), session_(session), request_(session.worker()) {
    const auto followProject = [this] { editTargets(dropUnknownPages); };
    connect(&session, &Session::siteChanged, this, followProject);
    connect(&session, &Session::rulesChanged, this, followProject);
    connect(&watch_, &QTimer::timeout, this, &Round::poll);
    watch_.start(std::chrono::milliseconds(500));
}

void Round::start(const PlayOptions& options) {
    enqueue([this, options = options]() mutable {
        if (server_) {
            emit started();
            return finishStep();
        }
        options.targets = chosen_;
        request_.start(
            [project = session_.project(), miner = session_.miner(), options](const Job&) {
                return std::make_shared<GameServer>(project, miner, options);
            },
            [this](std::shared_ptr<GameServer> server) {
                server_ = std::move(server);
                finishStep();
                emit started();
            },
            failStep());
    });
}

void Round::stop() {
    enqueue([this] {
        request_.start(
            [server = server_](const Job&) {
                if (server) {
                    server->stop();
                }
                return true;
            },
            [this](bool) {
                poll();
                server_.reset();
                finishStep();
            },
            failStep());
    });
}

void Round::addTarget(const std::string& name, const std::optional<PlayOptions>& options) {
    editTargets(
        [name](std::vector<std::string>& keys, const Site& site) {
            const PageId page = requirePage(site, name);
            requirePlayable(site, page);
            std::erase(keys, site.key(page));
            keys.emplace(keys.begin(), site.key(page));
        },
        [this, options] {
            if (options) {
                start(*options);
            }
        });
}

void Round::removeTarget(const std::string& key) {
    editTargets([key](std::vector<std::string>& keys, const Site&) { std::erase(keys, key); });
}

void Round::restoreTargets(std::vector<std::string> keys) {
    if (!server_ && !isBusy() && chosen_.empty()) {
        chosen_ = std::move(keys);
        dropUnknownPages(chosen_, session_.site());
        emit changed();
    }
}

void Round::editTargets(const Edit& edit, const std::function<void()>& then) {
    enqueue([this, edit, then] {
        request_.start(
            [edit, before = chosen_, miner = session_.miner(), server = server_](const Job&) {
                std::vector<std::string> keys = before;
                edit(keys, miner.site());
                if (server) {
                    server->retarget(miner, keys);
                }
                return keys;
            },
            [this, then](std::vector<std::string> keys) {
                chosen_ = std::move(keys);
                if (then) {
                    then();
                }
                finishStep();
            },
            failStep());
    });
}

void Round::enqueue(const std::function<void()>& step) {
    steps_.push_back(step);
    if (steps_.size() == 1) {
        step();
        emit changed();
    }
}

void Round::finishStep() {
    steps_.pop_front();
    poll();
    if (!steps_.empty()) {
        const std::function<void()> next = steps_.front();
        next();
    }
    emit changed();
}

std::function<void(const std::exception_ptr&)> Round::failStep() {
    return [this](const std::exception_ptr& failure) {
        emit session_.failed(messageOf(failure));
        finishStep();
    };
}

void Round::poll() {
    const RoundStatus before = std::exchange(status_, server_ ? server_->status() : RoundStatus());
    if (status_.failure != before.failure && !status_.failure.empty()) {
        emit session_.failed("A player could not go on. " + toQt(status_.failure));
    }
    if (status_ != before) {
        emit changed();
    }
}

} // namespace desirepath
