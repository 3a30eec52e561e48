#include "ui/explore/target_list.h"

#include "core/project/overview.h"
#include "ui/session/selections.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/row_delegate.h"

#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QSettings>

namespace desirepath {

TargetList::TargetList(Session& session)
    : session_(session),
      model_(new TargetModel(session, this)),
      filter_(searchField("Find a page")),
      roles_(new QComboBox),
      table_(rowTable("Targets", model_)),
      place_(new Placeholder(table_)) {
    setMinimumWidth(230);
    setLayout(column({column({filter_, roles_}, {8, 9, 8, 0}), {place_, 1}}, {}, 4));
    offerRoles();
    setRole(table_, "side");
    table_->setObjectName("targets");
    auto* cells = new RowDelegate(table_, 4);
    cells->tellApart(TitleColumn);
    table_->setItemDelegate(cells);
    table_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QHeaderView* header = table_->horizontalHeader();
    header->setMinimumSectionSize(20);
    header->setSectionResizeMode(QHeaderView::Fixed);
    header->setSectionResizeMode(TitleColumn, QHeaderView::Stretch);
    const bool hasPaths = session.hasPaths();
    const bool manyPaths = session.miner().paths().totals().finished > 200'000;
    header->resizeSection(PathsColumn,
                          fontMetrics().horizontalAdvance(manyPaths ? "000,000" : "Paths") + 16);
    header->resizeSection(CandidatesColumn, fontMetrics().horizontalAdvance("Found") + 15);
    header->resizeSection(DecidedColumn, fontMetrics().horizontalAdvance("00") + 14);
    header->setSectionHidden(PathsColumn, !hasPaths);
    connect(&session, &Session::minerChanged, this,
            [this, header] { header->setSectionHidden(PathsColumn, !session_.hasPaths()); });
    table_->setSortingEnabled(true);
    // The columns are too narrow for an arrow, so the model marks the one that is sorted.
    header->setSortIndicatorShown(false);
    table_->sortByColumn(hasPaths ? PathsColumn : CandidatesColumn, Qt::DescendingOrder);
    filter_->installEventFilter(this);

    addCommand(this, "Find a target", {QKeySequence::Find, Qt::Key_Slash},
               [this] { filter_->setFocus(Qt::ShortcutFocusReason); });
    addCommand(this, "Next target with open candidates", {Qt::Key_T}, [this] { pickNextOpen(); });
    connect(filter_, &QLineEdit::textChanged, model_, &TargetModel::setFilter);
    connect(filter_, &QLineEdit::returnPressed, this, &TargetList::confirm);
    connect(table_, &QTableView::activated, this, &TargetList::confirmed);
    connect(model_, &TargetModel::modelReset, this, &TargetList::takeNewRows);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                const PageId page =
                    selected.isEmpty() ? current_ : model_->pageAt(selected.front().top());
                if (std::exchange(current_, page) != page) {
                    emit picked(page);
                }
            });
}

void TargetList::offerRoles() {
    const Site& site = session_.site();
    std::array<std::size_t, 3> counts{};
    for (PageId page = 0; page < site.pageCount(); ++page) {
        ++counts.at(std::size_t(site.role(page)));
    }
    roles_->setAccessibleName("Pages listed");
    roles_->addItems({"Pages with paths or candidates", toQt(counted(counts[0], "article")),
                      toQt(counted(counts[1], "list")),
                      toQt(counted(counts[2], "copy", "copies"))});
    roles_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    roles_->setVisible(counts[0] < site.pageCount());
    connect(roles_, &QComboBox::currentIndexChanged, this, [this](int index) {
        model_->setRoleFilter(index > 0 ? std::optional(PageRole(index - 1)) : std::nullopt);
    });
}

void TargetList::setCurrent(PageId page) {
    current_ = page;
    const int row = page == noPage && model_->isCurrent() ? 0 : model_->rowOf(page);
    if (const QModelIndex index = model_->index(row, TitleColumn); index.isValid()) {
        const bool inView = table_->viewport()->rect().contains(table_->visualRect(index));
        table_->scrollTo(index, inView ? QAbstractItemView::EnsureVisible
                                       : QAbstractItemView::PositionAtCenter);
        table_->selectionModel()->setCurrentIndex(index, QItemSelectionModel::ClearAndSelect |
                                                             QItemSelectionModel::Rows);
    } else {
        table_->selectionModel()->clear();
    }
}

void TargetList::takeNewRows() {
    if (model_->rowCount() > 0 || !model_->isCurrent()) {
        place_->showContent();
    } else if (roles_->currentIndex() > 0) {
        place_->showEmpty({"No page matches", "Pages with other roles are not listed.",
                           "List them too", [this] { roles_->setCurrentIndex(0); }});
    } else if (filter_->text().isEmpty()) {
        place_->showEmpty(withWiderSelection(
            {"No targets",
             "No page has a path or a candidate. " + toQt(adviceFor(session_.miner())), "Add data…",
             [this] { emit session_.importWanted(); }},
            session_));
    } else {
        place_->showEmpty(
            {"No page matches", "Try fewer letters.", "Clear", [this] { filter_->clear(); }});
    }
    setCurrent(current_);
    if (!filter_->text().isEmpty()) {
        table_->scrollToTop();
    }
    if (std::exchange(confirmWhenListed_, false)) {
        confirm();
    }
}

/// Enter in the filter takes the row that the arrow keys reached, or else the best match.
void TargetList::confirm() {
    confirmWhenListed_ = !model_->isCurrent();
    if (confirmWhenListed_ || model_->rowCount() == 0) {
        return;
    }
    if (filter_->isModified()) {
        table_->selectRow(0);
    }
    emit confirmed();
}

void TargetList::pickNextOpen() {
    const int count = model_->rowCount();
    for (int offset = 1, start = model_->rowOf(current_); offset <= count; ++offset) {
        if (const int row = (start + offset) % count;
            model_->hasOpenCandidates(model_->pageAt(row))) {
            return table_->selectRow(row);
        }
    }
    emit session_.remarked("No listed target has an open candidate");
}

bool TargetList::eventFilter(QObject* /*watched*/, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key != Qt::Key_Down && key != Qt::Key_Up) {
        return false;
    }
    const int from = filter_->isModified() ? -1 : table_->currentIndex().row();
    filter_->setModified(false);
    table_->selectRow(
        std::max(0, std::min(from + (key == Qt::Key_Down ? 1 : -1), model_->rowCount() - 1)));
    return true;
}

void TargetList::saveState(QSettings& state) const {
    state.setValue("roles", roles_->currentIndex());
    state.setValue("sortColumn", table_->horizontalHeader()->sortIndicatorSection());
    state.setValue("sortOrder", int(table_->horizontalHeader()->sortIndicatorOrder()));
    state.setValue("sortedWithPaths", session_.hasPaths());
}

void TargetList::restoreState(const QSettings& state) {
    roles_->setCurrentIndex(roles_->isHidden() ? 0 : state.value("roles").toInt());
    if (state.contains("sortColumn") &&
        state.value("sortedWithPaths").toBool() == session_.hasPaths()) {
        table_->sortByColumn(state.value("sortColumn").toInt(),
                             Qt::SortOrder(state.value("sortOrder").toInt()));
    }
}

} // namespace desirepath
