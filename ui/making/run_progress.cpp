#include "ui/making/run_progress.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"

#include <QProgressBar>

#include <mutex>

namespace desirepath {

struct RunProgress::Shared {
    std::stop_source stop;
    std::mutex lock;
    Progress progress;
};

RunProgress::RunProgress(Worker& worker)
    : stage_(new ElidedLabel("muted")),
      bar_(new QProgressBar),
      stop_(pushButton("Stop", this, [this] { stop(); })),
      request_(worker) {
    bar_->setAccessibleName("Progress");
    bar_->setTextVisible(false);
    setLayout(row({{stage_, 1}, {bar_, 1}, stop_}, {}, 12));
    looking_.setInterval(100);
    connect(&looking_, &QTimer::timeout, this, &RunProgress::showProgress);
    hide();
}

void RunProgress::start(const QString& stage, const std::function<LinkRun(const Job&)>& work,
                        const std::function<void(LinkRun)>& done) {
    shared_ = std::make_shared<Shared>();
    shared_->progress.stage = stage.toStdString();
    const auto finish = [this, done](LinkRun run) {
        looking_.stop();
        hide();
        emit runningChanged();
        done(std::move(run));
    };
    request_.start(
        [work, shared = shared_](const Job& dropped) {
            const std::stop_callback passOn(dropped.stopToken(),
                                            [&] { shared->stop.request_stop(); });
            return work(Job(shared->stop.get_token(), [&](const Progress& progress) {
                const std::lock_guard lock(shared->lock);
                shared->progress = progress;
            }));
        },
        finish,
        [finish](const std::exception_ptr& failure) {
            finish({.failure = messageOf(failure).toStdString()});
        });
    stop_->setEnabled(true);
    looking_.start();
    showProgress();
    show();
    emit runningChanged();
}

void RunProgress::stop() {
    shared_->stop.request_stop();
    stop_->setEnabled(false);
    showProgress();
}

void RunProgress::showProgress() {
    constexpr int steps = 1000;
    const std::lock_guard lock(shared_->lock);
    const auto& [stage, fraction] = shared_->progress;
    stage_->setText(shared_->stop.stop_requested() ? "Stopping after this page…" : toQt(stage));
    bar_->setRange(0, fraction < 0 ? 0 : steps);
    bar_->setValue(int(fraction * steps));
}

} // namespace desirepath
