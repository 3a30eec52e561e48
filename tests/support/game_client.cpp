#include "tests/support/game_client.h"

#include "core/base/text.h"
#include "core/review/game_store.h"
#include "tests/support/places.h"

#include <QThread>

#include <csignal>

namespace desirepath {

GameClient::GameClient(std::string link) : link_(std::move(link)) {
    post(link_ + "games");
}

std::string GameClient::title() const {
    return state_["page"]["title"].toString().toStdString();
}

std::string GameClient::address() const {
    return link_ + "games/" + state_["id"].toString().toStdString() + "/";
}

HttpAnswer GameClient::move(std::string_view name, std::string_view query) {
    return post(fmt::format("{}{}?turn={}{}", address(), name, state_["turn"].toInt(), query));
}

HttpAnswer GameClient::post(const std::string& url) {
    constexpr int mostTries = 500;
    HttpAnswer answer = askOnLoopback("POST", url);
    for (int tries = 1; answer.status == 429 && tries < mostTries; ++tries) {
        QThread::msleep(50);
        answer = askOnLoopback("POST", url);
    }
    if (answer.status == 200) {
        state_ = answer.json();
    }
    return answer;
}

PlayProcess::PlayProcess(const fs::path& project, const QStringList& options) {
    process_.start(QString::fromStdString(programFolder() / "desirepath-cli"),
                   QStringList{"play", QString::fromStdString(project)} + options);
    while (!process_.canReadLine()) {
        if (!process_.waitForReadyRead(60'000)) {
            throw Error("play did not start: {}", process_.readAllStandardError().toStdString());
        }
    }
    link_ = process_.readLine().trimmed().toStdString();
}

PlayProcess::~PlayProcess() {
    end(SIGKILL);
}

int PlayProcess::end(int signal) {
    if (const auto id = pid_t(process_.processId()); id > 0) {
        kill(id, signal);
        process_.waitForFinished();
    }
    return process_.exitStatus() == QProcess::NormalExit ? process_.exitCode() : -1;
}

std::vector<std::string> gamesOnDisk(const Project& project) {
    ReviewStore review = project.openReview();
    std::vector<std::string> lines;
    for (const PlayedGame& game : GameStore(review.database()).games()) {
        lines.push_back(
            fmt::format("{} to {}: {}", joined(game.clicks, ";"), game.target, game.outcome));
    }
    return lines;
}

} // namespace desirepath
