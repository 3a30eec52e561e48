#include "ui/importing/inputs_dialog.h"

#include "core/base/unicode.h"
#include "core/project/overview.h"
#include "core/project/project_import.h"
#include "ui/theme/colours.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QHeaderView>
#include <QTreeWidget>

namespace desirepath {
namespace {

QTreeWidgetItem* addSection(QTreeWidget* tree, const QString& title, const Account& account) {
    auto* section = new QTreeWidgetItem(tree, {title});
    section->setFirstColumnSpanned(true);
    QFont strong = tree->font();
    strong.setWeight(QFont::DemiBold);
    section->setFont(0, strong);
    const Colours colours = Colours::of(tree->palette());
    const auto addTallies = [&](const std::vector<Tally>& tallies, const QString& verb,
                                const QColor& colour) {
        for (const Tally& tally : tallies) {
            auto* item =
                new QTreeWidgetItem(section, {verb, toQt(grouped(tally.count)), toQt(tally.label),
                                              toQt(joined(tally.examples, "; "))});
            item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
            item->setForeground(0, colour);
            item->setForeground(3, colours.muted);
            item->setToolTip(2, plainToolTip(item->text(2)));
            item->setToolTip(3, plainToolTip(toQt(joined(tally.examples, "\n"))));
        }
    };
    addTallies(account.read(), "Read", colours.accepted);
    addTallies(account.skipped(), "Skipped", colours.candidate);
    section->setExpanded(true);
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
      tree_(new QTreeWidget),
      request_(session.worker(), "Updating the project") {
    setWindowTitle("What was read and what was skipped");
    tree_->setAccessibleName("Inputs");
    tree_->setHeaderLabels({"Input", "Count", "What", "Examples"});
    tree_->headerItem()->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
    tree_->setTextElideMode(Qt::ElideMiddle);
    tree_->setColumnWidth(0, 110);
    tree_->setColumnWidth(1, 90);
    tree_->setColumnWidth(2, 310);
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
    resize(900, 520);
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
    tree_->clear();
    Account all = report.together;
    for (const InputSummary& input : report.inputs) {
        QTreeWidgetItem* section = addSection(
            tree_, toQt(input.formatLabel + " · " + input.entry.location), input.account);
        section->setData(0, Qt::UserRole, qlonglong(input.entry.id));
        section->setToolTip(0, plainToolTip(toQt(input.entry.location) + "\nImported " +
                                            localTimeText(input.entry.importedAt)));
        all.merge(input.account);
    }
    if (!report.together.read().empty() || !report.together.skipped().empty()) {
        addSection(tree_, "All inputs together", report.together);
    }
    summary_->setText(toQt(report.summary));
    advice_->setText(toQt(report.advice));
    advice_->setVisible(!report.advice.empty());
    const std::string warnings = joined(all.warnings(), "\n");
    warnings_->setText(toQt(shortened(warnings, 900)));
    warnings_->setToolTip(plainToolTip(toQt(warnings)));
    warnings_->setVisible(!warnings.empty());
}

void InputsDialog::askToRemove() {
    QTreeWidgetItem* item = tree_->selectedItems().value(0);
    item = item != nullptr && item->parent() != nullptr ? item->parent() : item;
    if (item == nullptr || !item->data(0, Qt::UserRole).isValid()) {
        return;
    }
    askToConfirm(this, "Remove the input",
                 item->text(0) + "\n\nIts pages and paths leave the project. Decisions are kept.",
                 "Remove", [this, id = item->data(0, Qt::UserRole).toLongLong()] { load({id}); });
}

} // namespace desirepath
