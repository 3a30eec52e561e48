#include "ui/evaluate/history_bar.h"

#include "core/project/project_evaluation.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {

HistoryBar::HistoryBar(Session& session)
    : session_(session),
      summary_(new ElidedLabel("muted")),
      forget_(iconButton("close", "Do without this history")),
      reading_(session.worker(), "Reading the history") {
    const auto askForFolder = [this] {
        askFolder(this, "Choose a folder of dated link tables or copies of the site",
                  [this](const fs::path& folder) { read({pathText(folder)}); });
    };
    const auto askForFiles = [this] {
        askFiles(this, "Choose a full-history dump, link tables or an archive", true,
                 [this](const QStringList& files) { read(files); });
    };
    addCommand(this, "Read link history from a folder…", {}, askForFolder);
    addCommand(this, "Read link history from files…", {}, askForFiles);
    connect(forget_, &QToolButton::clicked, this, [this] { take({}, nullptr); });
    setLayout(row({plainLabel("Link history", "strong"),
                   {summary_, 1},
                   forget_,
                   pushButton("Choose folder…", this, askForFolder),
                   pushButton("Choose files…", this, askForFiles)},
                  {}, 8));
    take({}, nullptr);
}

void HistoryBar::read(const QStringList& locations) {
    std::vector<std::string> paths;
    for (const QString& location : locations) {
        paths.push_back(location.toStdString());
    }
    reading_.start(
        [project = session_.project(), miner = session_.miner(), paths](const Job& job) {
            return std::make_shared<const LinkHistory>(readHistoryFor(project, miner, paths, job));
        },
        [this, locations](std::shared_ptr<const LinkHistory> history) {
            take(locations, std::move(history));
        });
}

void HistoryBar::take(const QStringList& locations, std::shared_ptr<const LinkHistory> history) {
    locations_ = locations;
    history_ = std::move(history);
    summary_->setText(
        history_ ? toQt(history_->summary())
                 : "None yet: a full-history dump, or dated link tables or copies of the site");
    forget_->setVisible(history_ != nullptr);
    emit changed();
}

} // namespace desirepath
