#include "ui/importing/inputs_dialog.h"

#include "core/base/unicode.h"
#include "core/import/tally_label.h"
#include "core/project/overview.h"
#include "core/project/project_import.h"
#include "ui/theme/colours.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/window_wording.h"

#include <QHeaderView>
#include <QRegularExpression>
#include <QStandardItemModel>
#include <QTreeView>

namespace desirepath {
namespace {

QList<QStandardItem*> tallyRow(const Tally& tally, bool skipped, const Colours& colours) {
    QList<QStandardItem*> cells{
        new QStandardItem(skipped ? "Skipped" : "Read"),
        new QStandardItem(toQt(grouped(tally.count))),
        new QStandardItem(importAdviceForWindow(toQt(labelAfterCount(tally)))),
        new QStandardItem(toQt(joined(tally.examples, "; ")))};
    cells[0]->setForeground(skipped ? colours.candidate : colours.accepted);
    cells[1]->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    cells[2]->setToolTip(plainToolTip(cells[2]->text()));
    cells[3]->setForeground(colours.muted);
    cells[3]->setToolTip(plainToolTip(toQt(joined(tally.examples, "\n"))));
    return cells;
}

/// A tree's rows do not grow for text that it wraps itself.
QString brokenIntoLines(QString text) {
    return text.replace(QRegularExpression(R"((?=.{126})(.{1,125}) )"), "\\1\n");
}

QStandardItem* addSection(QTreeView* tree, QStandardItemModel* model, const QString& title,
                          const Account& account) {
    auto* section = new QStandardItem(title);
    QFont strong = tree->font();
    strong.setWeight(QFont::DemiBold);
    section->setFont(strong);
    for (const bool skipped : {false, true}) {
        for (const Tally& tally : skipped ? account.skipped() : account.read()) {
            section->appendRow(tallyRow(tally, skipped, Colours::of(tree->palette())));
        }
    }
    model->appendRow(section);
    for (const std::string& note : account.notes()) {
        auto* item = new QStandardItem(brokenIntoLines(importAdviceForWindow(toQt(note))));
        item->setForeground(Colours::of(tree->palette()).muted);
        item->setToolTip(plainToolTip(item->text()));
        section->appendRow(item);
        tree->setFirstColumnSpanned(item->row(), section->index(), true);
    }
    tree->setFirstColumnSpanned(section->row(), {}, true);
    tree->expand(section->index());
    return section;
}

} // namespace

struct InputsDialog::Report {
    std::vector<InputSummary> inputs;
    Account together;
    std::string summary;
    std::string advice;
};

InputsDialog::InputsDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      session_(session),
      summary_(plainLabel("Reading…", "title")),
      advice_(wrappedLabel({}, "muted")),
      warnings_(wrappedLabel({}, "error")),
      model_(new QStandardItemModel(this)),
      tree_(new QTreeView),
      request_(session.worker(), "Updating the project") {
    setWindowTitle("What was read and what was skipped");
    tree_->setAccessibleName("Inputs");
    tree_->setModel(model_);
    tree_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    model_->setHorizontalHeaderLabels({"Input", "Count", "What", "Examples"});
    model_->horizontalHeaderItem(1)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    tree_->setTextElideMode(Qt::ElideMiddle);
    tree_->setColumnWidth(0, 110);
    tree_->setColumnWidth(1, 90);
    tree_->setColumnWidth(2, 420);
    QPushButton* close = pushButton("Close", this, [this] { accept(); });
    close->setDefault(true);
    QPushButton* add = pushButton("Add data…", this, [this] {
        accept();
        emit session_.importWanted();
    });
    setLayout(
        column({summary_,
                advice_,
                warnings_,
                {tree_, 1},
                row({add, pushButton("Remove the selected input…", this, [this] { askToRemove(); }),
                     stretch, close})},
               {18, 16, 18, 16}, 8));
    resize(1000, 520);
    close->setFocus();
    load({});
}

void InputsDialog::load(const std::vector<std::int64_t>& toRemove) {
    request_.start(
        [project = session_.project(), toRemove](const Job& job) {
            if (!toRemove.empty()) {
                removeInputs(project, toRemove);
            }
            const Miner miner = project.load(job);
            return Report{project.inputs(), assemblyAccountOf(miner), sizeSummary(miner),
                          adviceFor(miner)};
        },
        [this](const Report& report) { showReport(report); });
}

void InputsDialog::showReport(const Report& report) {
    model_->setRowCount(0);
    Account all = report.together;
    for (const InputSummary& input : report.inputs) {
        QStandardItem* section = addSection(
            tree_, model_, toQt(input.formatLabel + " · " + input.entry.location), input.account);
        section->setData(qlonglong(input.entry.id), Qt::UserRole);
        section->setToolTip(plainToolTip(toQt(input.entry.location) + "\nImported " +
                                         localTimeText(input.entry.importedAt)));
        all.merge(input.account);
    }
    if (!report.together.read().empty() || !report.together.skipped().empty()) {
        addSection(tree_, model_, "All inputs together", report.together);
    }
    summary_->setText(toQt(report.summary));
    advice_->setText(toQt(report.advice));
    advice_->setVisible(!report.advice.empty());
    std::string warnings;
    for (const std::string& warning : all.warnings()) {
        warnings +=
            (warnings.empty() ? "" : "\n") + importAdviceForWindow(toQt(warning)).toStdString();
    }
    warnings_->setText(toQt(shortened(warnings, 900)));
    warnings_->setToolTip(plainToolTip(toQt(warnings)));
    warnings_->setVisible(!warnings.empty());
}

void InputsDialog::askToRemove() {
    const QModelIndex selected = tree_->selectionModel()->selectedRows().value(0);
    const QModelIndex input = selected.parent().isValid() ? selected.parent() : selected;
    if (!input.data(Qt::UserRole).isValid()) {
        return;
    }
    askToConfirm(this, "Remove the input",
                 input.data().toString() +
                     "\n\nIts pages and paths leave the project. Decisions are kept.",
                 "Remove", [this, id = input.data(Qt::UserRole).toLongLong()] { load({id}); });
}

} // namespace desirepath
