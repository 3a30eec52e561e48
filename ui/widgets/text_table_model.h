#pragma once

#include <QAbstractTableModel>

namespace desirepath {

/// A small read-only table of plain text, each cell with itself as its tooltip.
class TextTableModel : public QAbstractTableModel {
public:
    /// Columns whose number is in `numeric` are aligned to the right.
    TextTableModel(QStringList header, QList<int> numeric, QObject* parent)
        : QAbstractTableModel(parent), header_(std::move(header)), numeric_(std::move(numeric)) {}

    void setRows(QList<QStringList> rows);
    /// Gives each cell or heading with this text another tooltip.
    void explain(const QString& text, const QString& tip) { tips_[text] = tip; }

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(rows_.size());
    }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : int(header_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant alignmentOf(int column) const;

    QStringList header_;
    QList<int> numeric_;
    QList<QStringList> rows_;
    QHash<QString, QString> tips_;
};

} // namespace desirepath
