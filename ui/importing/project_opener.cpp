#include "ui/importing/project_opener.h"

#include "core/review/backups.h"
#include "ui/importing/table_questions_dialog.h"
#include "ui/session/selections.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QDir>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <atomic>

namespace desirepath {
namespace {

void createSample(const fs::path& folder, const Job& job) {
    const QTemporaryDir scratch;
    const fs::path files = fs::path(scratch.path().toStdString()) / "built-in sample";
    createFolder(files);
    for (const QFileInfo& resource : QDir(":/sample").entryInfoList()) {
        QFile::copy(resource.filePath(), pathText(files) + "/" + resource.fileName());
    }
    importIntoProject(folder, {{files}}, job);
}

/// With its default ranking cached, the first list comes in its final order.
OpenedProject openWithRanking(const fs::path& folder, const Job& job) {
    // The import is committed, so from here on a stop only skips what can wait.
    OpenedProject opened = OpenedProject::open(folder, {});
    // On a large site that takes minutes, and a quick ranking stands in meanwhile.
    constexpr PageId mostPagesToWaitFor = 20'000;
    if (opened.miner.site().pageCount() > mostPagesToWaitFor) {
        return opened;
    }
    try {
        defaultRanking(opened.miner, openingSelection(opened.miner))
            .create(opened.project.rankingContext(opened.miner), job);
    } catch (const Cancelled&) {
        // The session makes it in the background.
    }
    return opened;
}

} // namespace

ProjectOpener::ProjectOpener(Worker& worker, QWidget* window)
    : window_(window), request_(worker, "Opening the project") {}

void ProjectOpener::open(const fs::path& folder) {
    request_.start(
        [folder](const Job& job) { return OpenedProject::open(fs::absolute(folder), job); },
        [this](const OpenedProject& project) { emit opened(project, false); },
        [this, folder](const std::exception_ptr& failure) {
            try {
                std::rethrow_exception(failure);
            } catch (const DamagedDatabase&) {
                offerRestore(folder, messageOf(failure));
            } catch (const std::exception&) {
                emit stopped(messageOf(failure));
            }
        });
    emit started();
}

void ProjectOpener::offerRestore(const fs::path& folder, const QString& problem) {
    const fs::path file = Project::reviewFileIn(folder);
    emit stopped(problem);
    const auto backup = latestBackupOf(file);
    if (!backup) {
        return;
    }
    askToConfirm(window_, "The decisions are damaged",
                 QString("%1 cannot be read. Go back to the backup %2?\n\nDecisions made after it "
                         "would be missing. The damaged "
                         "file is kept beside it, under a new name.")
                     .arg(pathText(file), pathText(backup->filename())),
                 "Restore the backup", [this, folder, file] {
                     request_.start([file](const Job&) { return restoreReviewBackup(file); },
                                    [this, folder](const Restored&) { open(folder); },
                                    [this](const std::exception_ptr& failure) {
                                        emit stopped(messageOf(failure));
                                    });
                 });
}

void ProjectOpener::openSample() {
    const fs::path folder =
        fs::path(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation).toStdString()) /
        "Sample";
    if (Project::existsAt(folder)) {
        return open(folder);
    }
    request_.start(
        [folder](const Job& job) {
            createSample(folder, job);
            return openWithRanking(folder, job);
        },
        [this](const OpenedProject& project) { emit opened(project, false); },
        [this](const std::exception_ptr& failure) { emit stopped(messageOf(failure)); });
    emit started();
}

ImportDialog* ProjectOpener::askToImport(const fs::path& project, const QStringList& locations) {
    auto* dialog = new ImportDialog(project, window_);
    dialog->addInputs(locations);
    connect(dialog, &QDialog::accepted, this,
            [this, dialog, project] { import(dialog->plan(), project); });
    present(dialog);
    return dialog;
}

void ProjectOpener::import(const ImportPlan& plan, const fs::path& project) {
    const auto current = std::make_shared<std::atomic<std::size_t>>(0);
    request_.start(
        [plan, current](const Job& job) {
            importIntoProject(plan.folder, plan.requests, job,
                              [&](std::size_t index) { *current = index; });
            return openWithRanking(fs::absolute(plan.folder), job);
        },
        [this](const OpenedProject& result) { emit opened(result, true); },
        [this, plan, project, current](const std::exception_ptr& failure) {
            emit stopped({});
            explainFailure(plan, project, *current, failure);
        });
    emit started();
}

void ProjectOpener::explainFailure(ImportPlan plan, const fs::path& project, std::size_t request,
                                   const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const AmbiguousTable& ambiguous) {
        auto* dialog = new TableQuestionsDialog(ambiguous.preview(), window_);
        connect(dialog, &QDialog::accepted, this, [this, dialog, plan, project, request]() mutable {
            dialog->addAnswersTo(plan.requests[request].options);
            import(plan, project);
        });
        present(dialog);
    } catch (const Cancelled&) {
        // Nothing was changed, and the user knows why.
    } catch (const std::exception&) {
        askToImport(project)->retry(plan, messageOf(failure) + " Nothing was imported.");
    }
}

} // namespace desirepath
