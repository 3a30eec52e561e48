#include "ui/site/site_table.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/row_delegate.h"

#include <QHeaderView>
#include <QScrollBar>

namespace desirepath {

SiteTable::SiteTable(const QString& name, SiteRowsModel* model)
    : model_(model), widget_(rowTable(name, model)) {
    auto* delegate = new RowDelegate(widget_);
    delegate->tellApart(0);
    widget_->setItemDelegate(delegate);
    widget_->horizontalHeader()->setSortIndicatorShown(true);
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

void fitPageColumns(QTableView& table, const Miner& miner, const SiteCounts& counts) {
    const LinkSurvey& links = *counts.links;
    const PathTotals& paths = miner.paths().totals();
    const bool knowsLinks = links.whyLinksAreUnknown().empty();
    const std::array<bool, pageColumnCount> shown{
        true,
        !miner.site().pageKeys().isWiki() && miner.site().hasText(),
        links.figures().articles < miner.site().pageCount(),
        knowsLinks,
        knowsLinks,
        links.frontPage() != noPage,
        counts.views ? !counts.views->empty() : paths.finished > 0,
        paths.searched > 0,
        paths.finished > 0,
        true};
    QHeaderView* header = table.horizontalHeader();
    for (int column = 0; column < pageColumnCount; ++column) {
        const QString name = table.model()->headerData(column, Qt::Horizontal).toString();
        header->setSectionHidden(column, !shown.at(std::size_t(column)));
        if (PageColumn(column) < PageColumn::Role) {
            header->setSectionResizeMode(column, QHeaderView::Stretch);
        } else {
            const QString widest = PageColumn(column) == PageColumn::Depth ? "no way → 0" : name;
            header->resizeSection(column, table.fontMetrics().horizontalAdvance(widest) + 32);
        }
    }
}

void fitBrokenColumns(QTableView& table, const Site& site) {
    table.horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table.setColumnHidden(int(BrokenColumn::File),
                          site.pageCount() == 0 || site.file(site.pageCount() / 2).empty());
}

} // namespace desirepath
