#pragma once

#include "core/edits/link_making.h"
#include "ui/session/worker.h"

#include <QTimer>
#include <QWidget>

class QProgressBar;
class QPushButton;

namespace desirepath {

class ElidedLabel;

/// Works on a run of links, and shows how far it is, with Stop. Unlike a dropped Request, a run
/// that is stopped still hands over what it has made. It is hidden while idle.
class RunProgress : public QWidget {
    Q_OBJECT

public:
    explicit RunProgress(Worker& worker);

    /// `work` runs on another thread, so it captures values only. What it throws comes as a run
    /// with no links, whose failure is empty after a stop.
    void start(const QString& stage, const std::function<LinkRun(const Job&)>& work,
               const std::function<void(LinkRun)>& done);
    void stop();
    bool isRunning() const { return request_.isRunning(); }

signals:
    void runningChanged();

private:
    struct Shared;
    void showProgress();

    ElidedLabel* stage_;
    QProgressBar* bar_;
    QPushButton* stop_;
    QTimer looking_;
    std::shared_ptr<Shared> shared_;
    Request request_;
};

} // namespace desirepath
