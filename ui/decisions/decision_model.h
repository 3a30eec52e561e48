#pragma once

#include "core/project/written_links.h"
#include "ui/session/session.h"

#include <QAbstractTableModel>

namespace desirepath {

/// The project's decisions, filtered and sorted.
class DecisionModel : public QAbstractTableModel {
public:
    enum Column {
        VerdictColumn,
        SourceColumn,
        TargetColumn,
        WordsColumn,
        SentenceColumn,
        ReasonColumn,
        NoteColumn,
        ReviewerColumn,
        TimeColumn,
        ColumnCount
    };
    enum class Shown { All, Accepted, StillToMake, Done, Rejected };

    DecisionModel(Session& session, QObject* parent);

    void setFilter(const QString& text, Shown shown);
    /// Takes in the session's decisions as they are now.
    void refresh();
    const std::vector<Decision>& rows() const { return rows_; }
    /// Returns whether they are news, for which refresh() is due.
    bool takeWrittenLinks(const WrittenLinks& links) {
        return std::exchange(written_, links) != links;
    }
    /// The latest writing of the link, whatever its verdict is now; or null.
    const WrittenLink* writingOf(const Decision& decision) const;
    /// Whether it was written, and no import has shown it to be gone.
    bool isOnItsPage(const Decision& decision) const;

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(rows_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : ColumnCount;
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    /// Asks for the edit to be saved; the cell changes once it is.
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    /// Keeps a note or sentence that is still being typed, in case the program ends.
    void keepTyped(const QModelIndex& index, const QString& text);
    void sort(int column, Qt::SortOrder order) override;

private:
    LinkProgress progress(const Decision& decision) const {
        return progressOf(session_.site(), decision, writingOf(decision));
    }
    bool passes(const Decision& decision) const;
    /// False for words that are not in the decision's new sentence.
    bool reword(Decision& decision, int column, const std::string& typed) const;
    std::optional<Decision> withTyped(const QModelIndex& index, const QString& text) const;
    QString textOf(const Decision& decision, int column) const;

    Session& session_;
    std::string text_;
    Shown shown_ = Shown::All;
    int sortColumn_ = TimeColumn;
    Qt::SortOrder order_ = Qt::DescendingOrder;
    std::vector<Decision> rows_;
    WrittenLinks written_;
};

} // namespace desirepath
