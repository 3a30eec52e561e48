#pragma once

#include "core/project/project.h"
#include "tests/support/loopback_http.h"

#include <QProcess>

namespace desirepath {

/// The only mission to Bean is Rain, Food, Bean. Stone is a dead end.
inline constexpr std::string_view gameSite = R"(
    Bean: A bean is the large seed of several plants, which people all over the world eat.
    Food: We eat many a [[Bean]], but no [[Stone|rock]].
    Rain: It falls on [[Stone]], and waters our [[Food]].
    Stone: No bean grows here.
)";

/// Plays one game through the server's own requests.
class GameClient {
public:
    /// Starts a game.
    explicit GameClient(std::string link);

    /// The latest that the server sent with the status 200.
    const QJsonObject& state() const { return state_; }
    std::string title() const;
    std::string outcome() const { return state_["outcome"].toString().toStdString(); }
    /// Where the game's moves are sent, with a slash at the end.
    std::string address() const;

    /// Each waits and tries again if the server says that requests come too fast.
    HttpAnswer click(PageId page) { return move("click", fmt::format("&link={}", page)); }
    HttpAnswer move(std::string_view name, std::string_view query = {});

private:
    HttpAnswer post(const std::string& url);

    std::string link_;
    QJsonObject state_;
};

/// `desirepath-cli play`, which runs while this object lives.
class PlayProcess {
public:
    /// Throws Error, with the program's own words, if it does not start.
    explicit PlayProcess(const fs::path& project, const QStringList& options = {});
    ~PlayProcess();

    const std::string& link() const { return link_; }
    /// Returns the exit status, or -1 if the signal ended it.
    int end(int signal);

private:
    QProcess process_;
    std::string link_;
};

/// "Rain;Stone;<;Food to Bean: given up" for each stored game, oldest first.
std::vector<std::string> gamesOnDisk(const Project& project);

} // namespace desirepath
