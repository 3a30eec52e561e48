#include "ui/widgets/text_table_model.h"

#include "ui/widgets/qt_text.h"

namespace desirepath {

void TextTableModel::setRows(QList<QStringList> rows) {
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

QVariant TextTableModel::alignmentOf(int column) const {
    return int((numeric_.contains(column) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

QVariant TextTableModel::data(const QModelIndex& index, int role) const {
    const QString text = rows_.value(index.row()).value(index.column());
    if (!index.isValid()) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return text;
    case Qt::ToolTipRole:
        return plainToolTip(tips_.value(text, text));
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    default:
        return {};
    }
}

QVariant TextTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    return role == Qt::DisplayRole         ? header_.value(section)
           : role == Qt::ToolTipRole       ? plainToolTip(tips_.value(header_.value(section)))
           : role == Qt::TextAlignmentRole ? alignmentOf(section)
                                           : QVariant();
}

} // namespace desirepath
