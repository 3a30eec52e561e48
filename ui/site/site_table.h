#pragma once

#include "ui/site/site_models.h"

#include <QTableView>

namespace desirepath {

/// One of the Site view's two tables. It keeps its current row through new listings.
class SiteTable {
public:
    /// The widget is to be put into a layout, which then owns it.
    SiteTable(const QString& name, SiteRowsModel* model);

    QTableView* widget() const { return widget_; }
    const SiteRowsModel& model() const { return *model_; }
    /// noPage where there is no row.
    PageId currentPage() const;

    /// With `keepsPlace` the current row stays current, unless it is the first: then the reader
    /// has not moved yet, and the new first row is the better one to show.
    void setRows(std::vector<std::uint32_t> rows, bool keepsPlace);
    /// Makes it current in the next listing that has it.
    void wantRow(std::uint32_t row) { wanted_ = row; }

    int sortColumn() const;
    bool isDescending() const;
    void sortBy(int column, bool descending);

private:
    SiteRowsModel* model_;
    QTableView* widget_;
    std::uint32_t wanted_ = noId;
};

/// Hides those that say nothing about this site, or this figure.
void choosePageColumns(QTableView& table, const Miner& miner, const SiteCounts& counts,
                       SiteFigure figure);
void fitPageColumns(QTableView& table);
void fitBrokenColumns(QTableView& table, const Site& site);

} // namespace desirepath
