#include "ui/site/site_table.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/row_delegate.h"

#include <QHeaderView>
#include <QScrollBar>

namespace desirepath {
namespace {

void shortenTexts(QTableView& table, int titleColumn, std::initializer_list<int> addressColumns) {
    auto* delegate = new RowDelegate(&table);
    delegate->tellApart(titleColumn);
    for (const int column : addressColumns) {
        delegate->keepLastSteps(column);
    }
    table.setItemDelegate(delegate);
}

} // namespace

SiteTable::SiteTable(const QString& name, SiteRowsModel* model)
    : model_(model), widget_(rowTable(name, model)) {
    widget_->setSortingEnabled(true);
    widget_->horizontalHeader()->setSortIndicatorShown(false);
    widget_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    widget_->horizontalHeader()->setMinimumSectionSize(60);
    sortBy(0, false);
}

PageId SiteTable::currentPage() const {
    const QModelIndex current = widget_->currentIndex();
    return current.isValid() ? model_->pageAt(current.row()) : noPage;
}

void SiteTable::setRows(std::vector<std::uint32_t> rows, bool keepsPlace) {
    const int before = widget_->currentIndex().row();
    if (keepsPlace && rows == model_->rows()) {
        return widget_->viewport()->update();
    }
    const int offset = before - widget_->verticalScrollBar()->value();
    const bool staysOnRow = keepsPlace && before > 0;
    const std::uint32_t kept = staysOnRow ? model_->rows()[std::size_t(before)] : wanted_;
    const auto found = std::ranges::find(rows, kept);
    const int row = found == rows.end() ? 0 : int(found - rows.begin());
    wanted_ = keepsPlace && row == 0 ? wanted_ : noId;
    model_->setRows(std::move(rows));
    widget_->setCurrentIndex(model_->index(row, 0));
    widget_->scrollTo(model_->index(std::max(0, row - (staysOnRow ? offset : 3)), 0),
                      QAbstractItemView::PositionAtTop);
}

int SiteTable::sortColumn() const {
    return widget_->horizontalHeader()->sortIndicatorSection();
}

bool SiteTable::isDescending() const {
    return widget_->horizontalHeader()->sortIndicatorOrder() == Qt::DescendingOrder;
}

void SiteTable::sortBy(int column, bool descending) {
    widget_->horizontalHeader()->setSortIndicator(std::clamp(column, 0, model_->columnCount() - 1),
                                                  descending ? Qt::DescendingOrder
                                                             : Qt::AscendingOrder);
}

void fitPageColumns(QTableView& table) {
    shortenTexts(table, int(PageColumn::Title), {int(PageColumn::Address)});
    table.horizontalHeader()->setSectionResizeMode(int(PageColumn::Address), QHeaderView::Stretch);
    for (int column = int(PageColumn::Role); column < pageColumnCount; ++column) {
        const QString widest =
            PageColumn(column) == PageColumn::Depth ? "no way → 0"
            : PageColumn(column) == PageColumn::Views
                ? "0,000,000"
                : table.model()->headerData(column, Qt::Horizontal).toString() + " ↑";
        table.setColumnWidth(column, table.fontMetrics().horizontalAdvance(widest) + 18);
    }
}

void choosePageColumns(QTableView& table, const Miner& miner, const SiteCounts& counts,
                       SiteFigure figure) {
    const LinkSurvey* links = counts.links.get();
    const PathTotals& paths = miner.paths().totals();
    const bool knowsLinks = links == nullptr || links->whyLinksAreUnknown().empty();
    const bool isOfSought = figure == SiteFigure::Sought;
    const std::array<bool, pageColumnCount> shown{
        true,
        !miner.site().pageKeys().isWiki() && miner.site().hasText(),
        links != nullptr && links->figures().articles < miner.site().pageCount(),
        knowsLinks,
        knowsLinks && !isOfSought,
        links != nullptr && links->frontPage() != noPage,
        counts.views ? !counts.views->empty() : paths.finished > 0,
        paths.searched > 0 && isOfSought,
        paths.finished > 0 && isOfSought,
        true,
        counts.bestScores != nullptr};
    for (int column = 0; column < pageColumnCount; ++column) {
        table.setColumnHidden(column, !shown.at(std::size_t(column)));
    }
}

void fitBrokenColumns(QTableView& table, const Site& site) {
    shortenTexts(table, int(BrokenColumn::Source),
                 {int(BrokenColumn::Address), int(BrokenColumn::File)});
    table.horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table.setColumnHidden(int(BrokenColumn::File),
                          site.pageCount() == 0 || site.file(site.pageCount() / 2).empty());
}

} // namespace desirepath
