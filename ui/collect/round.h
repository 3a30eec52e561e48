#pragma once

#include "core/play/game_server.h"
#include "ui/session/session.h"

#include <deque>

namespace desirepath {

/// The game's server and its targets. It belongs to the session, so a round goes on when the view
/// is made anew. Requests are carried out in order, off the window's thread; a failure goes to
/// Session::failed, and changes nothing.
class Round : public QObject {
    Q_OBJECT

public:
    static Round& of(Session& session);
    explicit Round(Session& session);

    /// Null unless it is serving.
    const GameServer* server() const { return server_.get(); }
    const RoundStatus& status() const { return status_; }
    bool isBusy() const { return !steps_.empty(); }
    /// Keys. Empty where the choice is left to the server.
    const std::vector<std::string>& chosenTargets() const { return chosen_; }

    /// Does nothing if it is serving. The targets in `options` are not used.
    void start(const PlayOptions& options);
    void stop();
    /// The target gets the next game. With `options`, it then starts.
    void addTarget(const std::string& name, const std::optional<PlayOptions>& options = {});
    void removeTarget(const std::string& key);
    /// From an earlier day, so pages that have gone since are left out.
    void restoreTargets(std::vector<std::string> keys);

signals:
    void changed();
    void started();

private:
    using Edit = std::function<void(std::vector<std::string>&, const Site&)>;

    void editTargets(const Edit& edit, const std::function<void()>& then = {});
    void enqueue(const std::function<void()>& step);
    void finishStep();
    std::function<void(const std::exception_ptr&)> failStep();
    void poll();

    Session& session_;
    std::shared_ptr<GameServer> server_;
    RoundStatus status_;
    std::vector<std::string> chosen_;
    std::deque<std::function<void()>> steps_;
    Request request_;
    QTimer watch_;
};

} // namespace desirepath
