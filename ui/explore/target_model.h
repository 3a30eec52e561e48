#pragma once

#include "ui/explore/target_table.h"
#include "ui/session/session.h"

#include <QAbstractTableModel>

namespace desirepath {

/// The pages that can be targets. Counting, filtering and sorting all happen on the worker.
class TargetModel : public QAbstractTableModel {
public:
    TargetModel(Session& session, QObject* parent);

    void setFilter(const QString& text);
    /// With a role, every page that has it is listed, even with no path or candidate.
    void setRoleFilter(std::optional<PageRole> role);
    /// Whether the rows answer the latest filter and counts.
    bool isCurrent() const {
        return !listing_.isRunning() && !ordering_.isRunning() && !counting_.isRunning();
    }
    PageId pageAt(int row) const { return pages_[std::size_t(row)]; }
    /// -1 if the page is not listed.
    int rowOf(PageId page) const;
    /// Whether a candidate of the page is neither decided nor set aside.
    bool hasOpenCandidates(PageId page) const {
        return undecidedCount(page) > (setAside_.contains(page) ? setAside_.at(page) : 0);
    }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(pages_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : TargetColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    std::uint32_t candidateCount(PageId page) const {
        return page < candidates_->size() ? (*candidates_)[page] : 0;
    }
    std::uint32_t decidedCount(PageId page) const {
        return decided_.contains(page) ? decided_.at(page) : 0;
    }
    std::uint32_t undecidedCount(PageId page) const {
        return candidateCount(page) - std::min(candidateCount(page), decidedCount(page));
    }
    QString textOf(PageId page, int column) const;
    void recount();
    void recountDecided();
    void recountSetAside();
    void reorder();
    void relist();

    Session& session_;
    Selection counted_;
    TargetSorting sorting_;
    std::string filter_;
    std::optional<PageRole> role_;
    std::shared_ptr<const CandidateCounts> candidates_ = std::make_shared<CandidateCounts>();
    CountsByTarget decided_;
    CountsByTarget setAside_;
    std::shared_ptr<const SortedTargets> sorted_ = std::make_shared<SortedTargets>();
    std::vector<PageId> pages_;
    Request counting_;
    Request deciding_;
    Request settingAside_;
    Request ordering_;
    Request listing_;
    Request preparing_;
};

} // namespace desirepath
