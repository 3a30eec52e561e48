#pragma once

#include "ui/site/site_listing.h"

#include <QAbstractTableModel>

namespace desirepath {

struct SiteHeading {
    const char* name;
    const char* meaning;
};

/// Shows rows that a worker has chosen and sorted. It sorts nothing itself.
class SiteRowsModel : public QAbstractTableModel {
public:
    /// `counts` must outlive it.
    SiteRowsModel(Site site, const SiteCounts& counts, QObject* parent)
        : QAbstractTableModel(parent), site_(std::move(site)), counts_(counts) {}

    const std::vector<std::uint32_t>& rows() const { return rows_; }
    void setRows(std::vector<std::uint32_t> rows);
    /// Only marks the heading: the style's own arrow would cover a heading that is set to the
    /// right.
    void sort(int column, Qt::SortOrder order) override;
    /// Finds nothing: a letter typed in the table would otherwise read every row, with the window
    /// waiting. The filter does that job.
    QModelIndexList match(const QModelIndex& /*start*/, int /*role*/, const QVariant& /*value*/,
                          int /*hits*/, Qt::MatchFlags /*flags*/) const override {
        return {};
    }
    /// The page that a row is about.
    virtual PageId pageAt(int row) const = 0;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(rows_.size());
    }

protected:
    const Site& site() const { return site_; }
    const SiteCounts& counts() const { return counts_; }
    QVariant headingData(int column, const SiteHeading& heading, int role) const;

private:
    int sortColumn_ = 0;
    bool isDescending_ = false;
    Site site_;
    const SiteCounts& counts_;
    std::vector<std::uint32_t> rows_;
};

class SitePageModel : public SiteRowsModel {
public:
    using SiteRowsModel::SiteRowsModel;

    PageId pageAt(int row) const override { return rows()[std::size_t(row)]; }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return pageColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString textOf(PageId page, PageColumn column) const;
    QColor inkOf(PageId page, PageColumn column) const;
    /// What the accepted links would make of a cell, if they change it.
    std::optional<std::uint32_t> changedNumber(PageId page, PageColumn column) const;
};

class BrokenLinkModel : public SiteRowsModel {
public:
    using SiteRowsModel::SiteRowsModel;

    PageId pageAt(int row) const override { return linkAt(row).source; }
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return brokenColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const BrokenLink& linkAt(int row) const {
        return counts().broken->links[rows()[std::size_t(row)]];
    }
};

} // namespace desirepath
