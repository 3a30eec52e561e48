#include "ui/decisions/decision_list.h"

#include "core/base/clock.h"
#include "ui/deciding/link_commands.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/row_delegate.h"

#include <QComboBox>
#include <QHeaderView>
#include <QSettings>

namespace desirepath {
namespace {

class DecisionCells : public RowDelegate {
public:
    explicit DecisionCells(DecisionModel* model) : RowDelegate(model), model_(model) {
        tellApart(DecisionModel::SourceColumn);
        tellApart(DecisionModel::TargetColumn);
    }

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override {
        auto* field = qobject_cast<QLineEdit*>(RowDelegate::createEditor(parent, option, index));
        connect(field, &QLineEdit::textEdited, model_,
                [this, index](const QString& text) { model_->keepTyped(index, text); });
        connect(this, &QAbstractItemDelegate::closeEditor, field,
                [this, index, field](QWidget* closed, EndEditHint hint) {
                    if (closed == field && hint == RevertModelCache && field->isModified()) {
                        model_->keepTyped(index, index.data(Qt::EditRole).toString());
                    }
                });
        return field;
    }

    /// Wider than its cell, to leave room for a sentence.
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        const int room = editor->parentWidget()->width();
        QRect area = option.rect;
        area.setWidth(std::min(std::max(area.width(), 420), room));
        area.moveRight(std::min(area.right(), room - 1));
        editor->setGeometry(area);
    }

private:
    DecisionModel* model_;
};

} // namespace

DecisionList::DecisionList(Session& session, DecisionFiles& files)
    : session_(session),
      files_(files),
      model_(new DecisionModel(session, this)),
      search_(searchField("Search pages, words, notes and reviewers")),
      shown_(new QComboBox),
      count_(plainLabel({}, "muted")),
      table_(rowTable("Decisions", model_)),
      details_(new DecisionDetails(session)),
      split_(splitter(Qt::Vertical, {table_, details_})),
      place_(new Placeholder(split_)),
      madeLinks_(session.worker()) {
    shown_->setAccessibleName("Verdicts shown");
    shown_->addItems(
        {"All decisions", "Accepted", "Accepted, still to make", "Made or done", "Rejected"});
    search_->setMaximumWidth(340);
    setUpTable();
    setLayout(column({frame(toolbar(), "top"), {place_, 1}}, {}, 0));
    setFocusProxy(table_);

    connect(search_, &QLineEdit::textChanged, this, &DecisionList::refresh);
    connect(search_, &QLineEdit::returnPressed, table_, qOverload<>(&QWidget::setFocus));
    connect(shown_, &QComboBox::currentIndexChanged, this, &DecisionList::refresh);
    connect(&session, &Session::decisionsChanged, this, &DecisionList::refresh);
    connect(table_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            &DecisionList::refresh, Qt::QueuedConnection);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &DecisionList::showCurrent);
    connect(&session.saver(), &ReviewSaver::changedElsewhere, this, &DecisionList::readMadeLinks);
    readMadeLinks();
}

void DecisionList::saveState(QSettings& state) const {
    state.setValue("header", table_->horizontalHeader()->saveState());
    state.setValue("split", split_->saveState());
    state.setValue("shown", shown_->currentIndex());
}

void DecisionList::restoreState(const QSettings& state) {
    table_->horizontalHeader()->restoreState(state.value("header").toByteArray());
    split_->restoreState(state.value("split").toByteArray());
    shown_->setCurrentIndex(state.value("shown").toInt());
}

void DecisionList::setUpTable() {
    table_->setItemDelegate(new DecisionCells(model_));
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->setEditTriggers(QAbstractItemView::DoubleClicked | QAbstractItemView::EditKeyPressed);
    table_->setSortingEnabled(true);
    table_->sortByColumn(DecisionModel::TimeColumn, Qt::DescendingOrder);
    const std::array widths{112, 0, 0, 150, 116, 96, 130, 80, 136};
    for (std::size_t column = 0; column < widths.size(); ++column) {
        if (widths[column] == 0) {
            table_->horizontalHeader()->setSectionResizeMode(int(column), QHeaderView::Stretch);
        } else {
            table_->setColumnWidth(int(column), widths[column]);
        }
    }
    split_->setStretchFactor(0, 1);
    split_->setSizes({500, 160});
}

QLayout* DecisionList::toolbar() {
    const auto button = [this](const QString& label, const QString& command,
                               const QList<QKeySequence>& keys, const std::function<void()>& run) {
        QAction* action = addCommand(this, command, keys, run);
        action->setAutoRepeat(false);
        QPushButton* made = pushButton(label, this, run);
        made->setToolTip(action->toolTip());
        return made;
    };
    QMenu* menu = addLinkCommands(this, session_, [this] {
        return current() != nullptr ? std::optional(*current()) : std::nullopt;
    });
    menu->addSeparator();
    menu->addAction(addCommand(this, "Show it in Explore", {Qt::Key_X}, [this] {
        if (const Decision* decision = current()) {
            emit session_.viewWanted("explore", session_.site().pageOfKey(decision->target),
                                     session_.site().pageOfKey(decision->source));
        }
    }));
    menu->addAction(addCommand(this, "Write a note", {Qt::Key_N}, [this] {
        if (current() != nullptr) {
            table_->setCurrentIndex(
                table_->currentIndex().siblingAtColumn(DecisionModel::NoteColumn));
            table_->edit(table_->currentIndex());
        }
    }));
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_, &QWidget::customContextMenuRequested, menu,
            [this, menu](QPoint at) { menu->popup(table_->viewport()->mapToGlobal(at)); });
    QToolButton* more = iconButton("more", "More for this link");
    more->setMenu(menu);
    addCommand(this, "Search the decisions", {QKeySequence::Find, Qt::Key_Slash},
               [this] { search_->setFocus(Qt::ShortcutFocusReason); });
    return row({{search_, 4},
                shown_,
                count_,
                stretch,
                button("Accept", "Accept the selected rows", {Qt::Key_A},
                       [this] { change("Accept", Verdict::Accepted); }),
                button("Reject", "Reject the selected rows", {Qt::Key_R},
                       [this] { change("Reject", Verdict::Rejected); }),
                button("Withdraw", "Withdraw the selected decisions", {Qt::Key_U},
                       [this] { change("Withdraw", Verdict::None); }),
                more,
                button("Merge…", "Merge a colleague's export…", {}, [this] { files_.merge(); }),
                button("Export shown…", "Export the decisions that are shown…", {},
                       [this] { files_.exportThese(model_->rows(), "decisions"); })},
               {10, 8, 10, 8}, 8);
}

const Decision* DecisionList::current() const {
    const QModelIndex index = table_->currentIndex();
    return index.isValid() ? &model_->rows()[std::size_t(index.row())] : nullptr;
}

void DecisionList::showCurrent() {
    details_->showDecision(current(),
                           current() != nullptr ? model_->writingOf(*current()) : nullptr);
}

void DecisionList::readMadeLinks() {
    madeLinks_.start([project = session_.project(),
                      site = session_.site()](const Job&) { return writtenLinksOf(project, site); },
                     [this](const WrittenLinks& links) {
                         if (model_->takeWrittenLinks(links)) {
                             refresh();
                         }
                     });
}

void DecisionList::change(const std::string& action, Verdict verdict) {
    Change change{action};
    bool leavesLinks = false;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        Decision decision = model_->rows()[std::size_t(index.row())];
        if (std::exchange(decision.verdict, verdict) != verdict) {
            leavesLinks |= verdict != Verdict::Accepted && model_->isOnItsPage(decision);
            decision.reason.clear();
            decision.reviewer = Session::reviewer().toStdString();
            decision.decidedAt = utcNow();
            change.decisions.push_back(std::move(decision));
        }
    }
    if (!change.decisions.empty()) {
        session_.save(std::move(change));
    }
    if (leavesLinks) {
        emit session_.failed(toQt(madeLinkStays));
    }
}

void DecisionList::relist() {
    const auto& rows = model_->rows();
    const auto keysAt = [&](int row) {
        return PairKeys{rows[std::size_t(row)].source, rows[std::size_t(row)].target};
    };
    const QModelIndex before = table_->currentIndex();
    const PairKeys currentKeys = before.isValid() ? keysAt(before.row()) : PairKeys{};
    std::set<PairKeys> selectedKeys;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        selectedKeys.insert(keysAt(index.row()));
    }

    model_->setFilter(search_->text(), DecisionModel::Shown(shown_->currentIndex()));
    int currentRow = std::min(std::max(before.row(), 0), model_->rowCount() - 1);
    QItemSelection selection;
    for (int row = 0; row < model_->rowCount(); ++row) {
        const PairKeys keys = keysAt(row);
        currentRow = keys == currentKeys ? row : currentRow;
        if (selectedKeys.contains(keys)) {
            const bool joins = !selection.isEmpty() && selection.back().bottom() + 1 == row;
            selection.select(model_->index(joins ? selection.takeLast().top() : row, 0),
                             model_->index(row, DecisionModel::ColumnCount - 1));
        }
    }
    table_->selectionModel()->setCurrentIndex(
        model_->index(currentRow, std::max(before.column(), 0)),
        QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    if (!selection.isEmpty()) {
        table_->selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
    }
    showCurrent();
}

void DecisionList::refresh() {
    // Listing again would close a cell that is being edited, and lose what was typed.
    if (!isVisible() || table_->isPersistentEditorOpen(table_->currentIndex())) {
        return;
    }
    relist();
    const auto& rows = model_->rows();
    count_->setText(toQt(grouped(rows.size()) + " of " + grouped(session_.decisions().size())));
    if (!rows.empty()) {
        place_->showContent();
    } else if (session_.decisions().empty()) {
        place_->showEmpty({"No decisions yet",
                           "Links that you accept or reject are listed here, and can be "
                           "changed and exported.",
                           "Open the Queue", [this] { emit session_.viewWanted("queue"); }});
    } else {
        place_->showEmpty({"No decision matches",
                           "The search or the choice of verdicts leaves none.", "Show all", [this] {
                               search_->clear();
                               shown_->setCurrentIndex(0);
                           }});
    }
}

} // namespace desirepath
