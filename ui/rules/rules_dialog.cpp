#include "ui/rules/rules_dialog.h"

#include "core/review/rule_checking.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QComboBox>
#include <QHeaderView>

namespace desirepath {

QString effectOf(const Rule& rule, const Miner& miner, const Job& job) {
    if (roleGivenBy(rule.kind)) {
        return "applies to " + toQt(counted(pagesNamedBy(rule, miner.site()).size(), "page"));
    }
    if (rule.kind == RuleKind::LeaveOutPath) {
        return "leaves out " + toQt(counted(candidatesAffectedBy(rule, miner, job), "path"));
    }
    return (rule.kind == RuleKind::AddAnchor ? "brings " : "hides ") +
           toQt(counted(candidatesAffectedBy(rule, miner, job), "candidate"));
}

RulesDialog::RulesDialog(Session& session, QWidget* parent)
    : QDialog(parent),
      session_(session),
      model_(new TextTableModel({"Rule", "Effect"}, {1}, this)),
      table_(rowTable("Rules", model_)),
      place_(new Placeholder(table_)),
      kind_(new QComboBox),
      value_(new QLineEdit),
      target_(new QLineEdit),
      problem_(wrappedLabel({}, "error")),
      checking_(session.worker()),
      counting_(session.worker()) {
    setWindowTitle("Rules");
    table_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    table_->setColumnWidth(1, 200);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    kind_->setAccessibleName("Kind of rule");
    kind_->addItems({"Never link to", "Never link from", "Block the anchor", "Add the anchor",
                     "Leave out URLs", "Leave out the path", "Treat as an article",
                     "Treat as a list", "Treat as a copy"});
    target_->setAccessibleName("The page that the anchor stands for");
    QPushButton* add = pushButton("Add", this, [this] { this->add(); });
    add->setDefault(true);
    setLayout(
        column({row({kind_, {value_, 1}, {target_, 1}, add}),
                problem_,
                {place_, 1},
                row({pushButton("Remove the selected rules", this, [this] { removeSelected(); }),
                     stretch, pushButton("Close", this, [this] { accept(); })})},
               {16, 16, 16, 16}, 8));
    resize(720, 420);
    connect(kind_, &QComboBox::currentIndexChanged, this, &RulesDialog::showKind);
    connect(&session, &Session::rulesChanged, this, &RulesDialog::list);
    showKind();
    list();
    value_->setFocus();
}

void RulesDialog::showKind() {
    const auto kind = RuleKind(kind_->currentIndex());
    const bool anchor = kind == RuleKind::BlockAnchor || kind == RuleKind::AddAnchor;
    value_->setPlaceholderText(anchor                           ? "Words"
                               : kind == RuleKind::LeaveOutUrls ? "A pattern such as /blog/*"
                               : kind == RuleKind::LeaveOutPath ? "Pages such as /a > /b > *"
                               : roleGivenBy(kind)
                                   ? "A page's title or URL, or a pattern such as /tags/*"
                                   : "A page's title or URL");
    value_->setAccessibleName(value_->placeholderText());
    target_->setPlaceholderText(kind == RuleKind::AddAnchor ? "The page they stand for"
                                                            : "For one page only (optional)");
    target_->setVisible(anchor);
    problem_->hide();
}

void RulesDialog::add() {
    const Rule typed{RuleKind(kind_->currentIndex()), value_->text().toStdString(),
                     target_->text().toStdString()};
    checking_.start(
        [miner = session_.miner(), typed](const Job&) { return checkedRule(miner.site(), typed); },
        [this](const Rule& rule) {
            session_.save({.action = "Add rule", .addedRules = {rule}});
            // After clear() they would count as being typed in, and a new site would wait.
            value_->setText({});
            target_->setText({});
            problem_->hide();
        },
        [this](const std::exception_ptr& failure) {
            problem_->setText(messageOf(failure));
            problem_->show();
        });
}

void RulesDialog::removeSelected() {
    Change change{"Remove rule"};
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        change.removedRules.push_back(listed_[std::size_t(index.row())]);
    }
    if (!change.removedRules.empty()) {
        session_.save(change);
    }
}

void RulesDialog::list() {
    listed_ = session_.rules();
    listed_.empty()
        ? place_->showEmpty(
              {"No rules yet",
               "A rule hides candidates that you never want, teaches a new name for a page, "
               "or says what a page is for."})
        : place_->showContent();
    showRows({});
    counting_.start(
        [miner = session_.miner(), rules = listed_](const Job& job) {
            QStringList effects;
            for (const Rule& rule : rules) {
                effects << effectOf(rule, miner, job);
            }
            return effects;
        },
        [this](const QStringList& effects) { showRows(effects); });
}

void RulesDialog::showRows(const QStringList& effects) {
    QList<QStringList> rows;
    for (const Rule& rule : listed_) {
        rows.append({toQt(describe(rule)), effects.value(rows.size(), "counting…")});
    }
    model_->setRows(rows);
}

} // namespace desirepath
