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

/// With its default ranking cached, the first list comes in its final order.
void prepareFirstList(const RankingContext& context, const Job& job) {
    const Selection selection = openingSelection(context.miner);
    context.miner.prepare(selection, job);
    // On a large site that takes minutes, and a quick ranking stands in meanwhile.
    constexpr PageId mostPagesToWaitFor = 20'000;
    if (context.miner.site().pageCount() <= mostPagesToWaitFor) {
        defaultRanking(context.miner, selection).create(context, job);
    }
}

struct ImportedProject {
    OpenedProject opened;
    bool wasCancelledTooLate = false;
};

/// All that takes time comes before the commit, so that Cancel leaves everything as it was.
ImportedProject importAndOpen(const fs::path& folder, const std::vector<ImportRequest>& requests,
                              const Job& job, const std::function<void(std::size_t)>& onInput) {
    importIntoProject(folder, requests, job, onInput,
                      [&](const RankingContext& context) { prepareFirstList(context, job); });
    ImportedProject imported{OpenedProject::open(fs::absolute(folder), {})};
    try {
        job.checkpoint();
    } catch (const Cancelled&) {
        imported.wasCancelledTooLate = true;
    }
    return imported;
}

OpenedProject createSample(const fs::path& folder, const Job& job) {
    const QTemporaryDir scratch;
    const fs::path files = fs::path(scratch.path().toStdString()) / "built-in sample";
    createFolder(files);
    for (const QFileInfo& resource : QDir(":/sample").entryInfoList()) {
        QFile::copy(resource.filePath(), pathText(files) + "/" + resource.fileName());
    }
    return importAndOpen(folder, {{files}}, job, {}).opened;
}

} // namespace

ProjectOpener::ProjectOpener(Worker& worker, QWidget* window)
    : window_(window), request_(worker, "Opening the project") {}

void ProjectOpener::open(const fs::path& folder) {
    request_.start(
        [folder](const Job& job) { return OpenedProject::open(fs::absolute(folder), job); },
        [this](const OpenedProject& project) { emit opened(project, false); },
        [this, folder](const std::exception_ptr& failure) {
            const QString problem = messageOf(failure);
            emit stopped(problem, folder);
            if (remedyIn(problem).kind == Remedy::Kind::Restore &&
                latestBackupOf(Project::reviewFileIn(folder))) {
                offerRestore(folder);
            }
        });
    emit started();
}

void ProjectOpener::offer(const Remedy& remedy, const fs::path& folder) {
    try {
        if (remedy.kind == Remedy::Kind::Restore) {
            offerRestore(folder);
        } else if (remedy.kind == Remedy::Kind::RemoveInput) {
            offerToRemove(folder, remedy.input);
        } else {
            askToImport({}, fs::exists(folder) ? QStringList{pathText(folder)} : QStringList());
        }
    } catch (const std::exception&) {
        emit stopped(messageOf(std::current_exception()));
    }
}

void ProjectOpener::mendAndOpen(const fs::path& folder, const std::function<void()>& mend) {
    emit aboutToMend(folder);
    request_.start(
        [mend](const Job&) {
            mend();
            return true;
        },
        [this, folder](bool) { open(folder); },
        [this](const std::exception_ptr& failure) { emit stopped(messageOf(failure)); });
}

void ProjectOpener::offerToRemove(const fs::path& folder, std::int64_t input) {
    const std::vector<InputEntry> inputs = Manifest::load(folder).inputs;
    const auto found = std::ranges::find(inputs, input, &InputEntry::id);
    if (found == inputs.end()) {
        return open(folder);
    }
    askToConfirm(window_, "Remove the input",
                 toQt(found->location) + "\n\nWhat was imported from it leaves the project, and "
                                         "can be imported again. Decisions are kept.",
                 "Remove", [this, folder, input] {
                     mendAndOpen(folder,
                                 [folder, input] { removeInputs(Project(folder), {input}); });
                 });
}

void ProjectOpener::offerRestore(const fs::path& folder) {
    const fs::path file = Project::reviewFileIn(folder);
    const auto backup = latestBackupOf(file);
    if (!backup) {
        emit stopped("The project has no sound backup. Put a copy of your own in the place of " +
                     pathText(file) + ", or move that file away to begin with no decisions.");
        return;
    }
    askToConfirm(window_, "The decisions are damaged",
                 QString("%1 cannot be read. Go back to the backup %2?\n\nDecisions made after it "
                         "would be missing. The damaged "
                         "file is kept beside it, under a new name.")
                     .arg(pathText(file), pathText(backup->filename())),
                 "Restore the backup", [this, folder, file] {
                     mendAndOpen(folder, [file] { restoreReviewBackup(file); });
                 });
}

void ProjectOpener::openSample() {
    const fs::path folder =
        fs::path(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation).toStdString()) /
        "Sample";
    if (Project::existsAt(folder)) {
        return open(folder);
    }
    request_.start([folder](const Job& job) { return createSample(folder, job); },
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
            return importAndOpen(plan.folder, plan.requests, job,
                                 [&](std::size_t index) { *current = index; });
        },
        [this](const ImportedProject& imported) {
            emit opened(imported.opened, true);
            if (imported.wasCancelledTooLate) {
                emit stopped("The import had already ended when you cancelled it. To take it back, "
                             "remove its inputs under “Inputs and what was skipped”.");
            }
        },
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
        askToImport(project)->retry(plan, importAdviceForWindow(messageOf(failure)) +
                                              " Nothing was imported.");
    }
}

} // namespace desirepath
