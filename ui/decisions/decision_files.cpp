#include "ui/decisions/decision_files.h"

#include "core/project/report/report.h"
#include "core/review/decision_export.h"
#include "core/review/decision_merge.h"
#include "ui/making/making_dialog.h"
#include "ui/making/section_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QDesktopServices>
#include <QHeaderView>
#include <QUrl>

namespace desirepath {
namespace {

QString verdictText(const Site& site, const Decision& decision) {
    return toQt(nameOf(decision.verdict)) + sectionText(site, decision) +
           (decision.reason.empty() ? "" : " (" + toQt(decision.reason) + ")") +
           (decision.verdict == Verdict::Accepted && !decision.sentence.empty()
                ? ": " + toQt(decision.sentence)
                : "");
}

void showDisagreements(Session& session, QWidget* parent, const Merge& merge) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle("Disagreements");
    auto* model = new TextTableModel(
        {"Source", "Target", "Yours", "Theirs", "Their note", "Reviewer"}, {}, dialog);
    QList<QStringList> rows;
    for (const auto& [ours, theirs] : merge.disagreements) {
        rows.append({toQt(ours.source), toQt(ours.target), verdictText(session.site(), ours),
                     verdictText(session.site(), theirs), toQt(theirs.note),
                     toQt(theirs.reviewer)});
    }
    model->setRows(rows);
    QTableView* table = rowTable("Disagreements", model);
    table->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    QPushButton* take =
        pushButton("Take theirs for the selected rows", dialog, [&session, dialog, table, merge] {
            Change change{"Merge"};
            for (const QModelIndex& index : table->selectionModel()->selectedRows()) {
                change.decisions.push_back(merge.disagreements[std::size_t(index.row())].theirs);
            }
            session.save(change);
            dialog->accept();
        });
    take->setEnabled(false);
    QObject::connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, take,
                     [take, table] { take->setEnabled(table->selectionModel()->hasSelection()); });
    QPushButton* keep = pushButton("Keep mine", dialog, [dialog] { dialog->reject(); });
    keep->setDefault(true);
    const std::string summary =
        fmt::format("The file adds {} and agrees with {} of yours. It disagrees on {}: your "
                    "decision stands unless you take theirs.",
                    counted(merge.added.size(), "decision or note", "decisions or notes"),
                    grouped(merge.agreed), counted(merge.disagreements.size(), "link"));
    dialog->setLayout(column({wrappedLabel(toQt(summary)), {table, 1}, row({stretch, take, keep})},
                             {16, 16, 16, 16}, 10));
    dialog->resize(860, 420);
    present(dialog);
}

void askAboutPrivateParts(QWidget* parent, const Report& report,
                          const std::function<void(const Report&)>& chosen) {
    if (report.privateParts().empty()) {
        return chosen(report);
    }
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle("Write a report");
    const auto answer = [&](const QString& label, bool keeps) {
        return pushButton(label, dialog, [dialog, report, chosen, keeps] {
            Report shared = report;
            if (!keeps) {
                shared.removePrivateParts();
            }
            dialog->accept();
            chosen(shared);
        });
    };
    QPushButton* leave = answer("Leave them out", false);
    leave->setDefault(true);
    dialog->setLayout(
        column({wrappedLabel("Should the report include " + toQt(report.privateParts()) +
                             "? Everyone who gets the file could read them."),
                row({pushButton("Cancel", dialog, [dialog] { dialog->reject(); }), stretch,
                     answer("Include them", true), leave},
                    {}, 8)},
               {18, 16, 18, 16}, 16));
    dialog->setMinimumWidth(460);
    present(dialog);
}

/// The dialog that makes the links, and so those over it, may outlive the view that opened it.
auto whileAlive(QObject* owner, auto callback) {
    return [alive = QPointer(owner), callback](const auto&... arguments) {
        if (alive) {
            callback(arguments...);
        }
    };
}

} // namespace

DecisionFiles::DecisionFiles(Session& session, QWidget* parent)
    : QObject(parent),
      session_(session),
      window_(parent),
      exporting_(session.worker(), "Exporting"),
      merging_(session.worker(), "Reading the decisions"),
      reporting_(session.worker(), "Writing the report"),
      guessing_(session.worker()) {}

void DecisionFiles::exportAccepted() {
    std::vector<Decision> accepted = acceptedAmong(session_.decisions());
    if (accepted.empty()) {
        emit session_.failed("There is nothing to export yet. Accept a candidate first, with A.");
        return;
    }
    exportThese(std::move(accepted), "accepted-links");
}

void DecisionFiles::exportThese(std::vector<Decision> decisions, const QString& suggestedName) {
    const auto shared = std::make_shared<const std::vector<Decision>>(std::move(decisions));
    askSavePath(
        window_, "Export as CSV", suggestedName, {"CSV table (*.csv)"},
        [this, shared](const fs::path& file) {
            exporting_.start(
                [project = session_.project(), miner = session_.miner(), shared, file](const Job&) {
                    project.refuseToOverwrite(file);
                    exportDecisions(miner.site(), *shared, file);
                    return shared->size();
                },
                [this, file](std::size_t count) {
                    emit session_.remarked("Exported " + toQt(counted(count, "link")) + " to " +
                                           pathText(file));
                });
        });
}

QWidget* DecisionFiles::foremost() const {
    return making_ && making_->isVisible() ? making_.data() : window_;
}

void DecisionFiles::writeReport() {
    const auto write = [this](const fs::path& file) {
        reporting_.start([project = session_.project(), miner = session_.miner()](
                             const Job& job) { return reportOn(project, miner, job); },
                         [this, file](const Report& report) {
                             const auto saveIt = [this, file](const Report& chosen) {
                                 save(chosen, file);
                             };
                             askAboutPrivateParts(foremost(), report, whileAlive(this, saveIt));
                         });
    };
    askSavePath(foremost(), "Write a report", toQt(session_.project().name()) + " links",
                {"Web page (*.html)"}, whileAlive(this, write));
}

void DecisionFiles::save(const Report& report, const fs::path& file) {
    const auto open = [this, file] {
        if (!QDesktopServices::openUrl(QUrl::fromLocalFile(pathText(file)))) {
            emit session_.failed("No browser could be started for " + pathText(file));
        }
    };
    reporting_.start(
        [project = session_.project(), report, file](const Job&) {
            saveReport(project, report, file);
            return report.linkCount;
        },
        [this, file, open](std::size_t links) {
            askToConfirm(foremost(), "The report is written",
                         pathText(file) + " has the site's state and " +
                             toQt(counted(links, "accepted link")) +
                             ". It is one file, to send or to print.",
                         "Open it in the browser", whileAlive(this, open), "Close");
        });
}

void DecisionFiles::makeLinks() {
    if (acceptedAmong(session_.decisions()).empty()) {
        emit session_.failed("There is no link to make yet. Accept a candidate first, with A.");
        return;
    }
    guessing_.start(
        [project = session_.project(), site = session_.site()](const Job&) {
            return likelyDestination(project, site);
        },
        [this](const DestinationChoice& likely) {
            // A new import replaces the views, and must not end a run of edits with them.
            auto* dialog = new MakingDialog(session_, likely, window_->parentWidget());
            connect(&session_, &QObject::destroyed, dialog, [dialog] { delete dialog; });
            connect(dialog, &MakingDialog::reportWanted, this, &DecisionFiles::writeReport);
            making_ = dialog;
            present(dialog);
        });
}

void DecisionFiles::merge() {
    askFiles(window_, "Merge a colleague's export", false, [this](const QStringList& files) {
        merging_.start(
            [file = files.front().toStdString(), miner = session_.miner(),
             current = session_.decisions()](const Job& job) {
                return planMerge(file, miner, current, {}, job);
            },
            [this](const Merge& merge) {
                if (!merge.added.empty()) {
                    session_.save({"Merge", merge.added});
                } else {
                    emit session_.remarked("The file has no new decision; it agrees with " +
                                           toQt(grouped(merge.agreed)) + " of yours");
                }
                for (const std::string& warning : merge.warnings) {
                    emit session_.failed(toQt(warning));
                }
                if (merge.onUnknownPages > 0) {
                    emit session_.failed(
                        toQt(counted(merge.onUnknownPages, "merged decision names",
                                     "merged decisions name")) +
                        " a page that this project lacks. It is kept in case a later import brings "
                        "the page; Undo takes the merge back.");
                }
                if (!merge.disagreements.empty()) {
                    showDisagreements(session_, window_, merge);
                }
            });
    });
}

} // namespace desirepath
