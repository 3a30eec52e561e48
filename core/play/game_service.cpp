#include "core/play/game_service.h"

#include "core/play/game_routes.h"

#include <QTimer>
#include <QUrl>

namespace desirepath {

GameService::GameService(const Project& project, MissionDealer dealer, const PlayOptions& options,
                         Access access, StatusSink publish)
    : review_(project.openReview()),
      limits_(options.limits),
      access_(std::move(access)),
      referee_(std::move(dealer), limits_, [this](auto games) { save(games); }),
      publish_(std::move(publish)),
      allowance_(double(limits_.requestsPerSecond)),
      gate_(limits_, [this](const PlayerRequest& request) { return answer(request); }) {
    // A read-only project should fail now, not after somebody has played.
    GameStore(review_.database()).requireWritable();
    listenAsAsked(options);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this,
            [this] { closeIdleSince(Game::Clock::now() - limits_.idleTime); });
    timer->start(std::chrono::milliseconds(250));
    publishStatus();
}

void GameService::listenAsAsked(const PlayOptions& options) {
    gate_.setListenBacklogSize(int(limits_.connections));
    // "::" alone would leave out IPv4.
    const QHostAddress address(QString::fromStdString(options.listen));
    if (gate_.listen(address == QHostAddress::AnyIPv6 ? QHostAddress(QHostAddress::Any) : address,
                     options.port)) {
        return;
    }
    switch (gate_.serverError()) {
    case QAbstractSocket::AddressInUseError:
        throw Error("Port {} is in use by another program. Choose another port, or none to get a "
                    "free one.",
                    options.port);
    case QAbstractSocket::SocketAccessError:
        throw Error("Port {} is reserved for the administrator. Choose one from 1024 up.",
                    options.port);
    default:
        throw Error("Cannot listen on {}: {}. Give one of this computer's addresses, or 0.0.0.0 "
                    "for all.",
                    options.listen, gate_.errorString().toStdString());
    }
}

void GameService::dealWith(MissionDealer dealer) {
    referee_.dealer() = std::move(dealer);
    publishStatus();
}

void GameService::closeIdleSince(Game::Clock::time_point time) {
    try {
        referee_.closeIdleSince(time);
    } catch (const std::exception& failure) {
        status_.failure = failure.what();
    }
    publishStatus();
}

void GameService::publishStatus() {
    try {
        std::vector<std::string> keys;
        for (const PageId target : referee_.dealer().targets()) {
            keys.emplace_back(referee_.dealer().miner().site().key(target));
        }
        status_.targets = std::move(keys);
    } catch (const Error& damage) {
        status_.failure = damage.what();
    }
    status_.underWay = referee_.gamesUnderWay();
    publish_(status_);
}

void GameService::save(std::span<const PlayedGame> games) {
    GameStore(review_.database()).add(games);
    for (const PlayedGame& game : games) {
        ++(game.isFinished() ? status_.saved.finished : status_.saved.unfinished);
    }
    status_.failure.clear();
}

void GameService::spendAllowance() {
    const auto now = Game::Clock::now();
    const std::chrono::duration<double> passed = now - std::exchange(lastRequest_, now);
    const auto rate = double(limits_.requestsPerSecond);
    allowance_ = std::min(rate, allowance_ + rate * passed.count());
    if (allowance_ < 1) {
        throw Refusal(Refused::TooFast, "Too many requests are coming in. Try again in a moment.");
    }
    --allowance_;
}

HttpReply GameService::answer(const PlayerRequest& request) {
    try {
        // Without a host before it, a path that begins with two slashes would be taken for one.
        const QUrl url = QUrl::fromEncoded(QByteArray::fromStdString("//host" + request.target));
        const std::string whole = url.path(QUrl::FullyEncoded).toStdString();
        const std::string_view path = access_.admit(request.host, request.origin, whole);
        // Only after admission, so that strangers cannot use up the players' allowance.
        spendAllowance();
        if (request.method != "GET" && request.method != "HEAD" && request.method != "POST") {
            throw Refusal(Refused::Method, "The game takes only GET and POST.");
        }
        return answerPlayer(referee_, request.method == "POST", path,
                            url.query(QUrl::FullyEncoded).toStdString());
    } catch (const Refusal& refusal) {
        return HttpReply::of(refusal);
    } catch (const std::exception& failure) {
        status_.failure = failure.what();
        return HttpReply::of({Refused::Unavailable, "The server could not do that. Try again, or "
                                                    "tell whoever runs the game."});
    }
}

} // namespace desirepath
