#pragma once

#include <QStyledItemDelegate>

namespace desirepath {

/// Paints a cell as one line of text. The style would measure that text several times over, and
/// frame the current cell although whole rows are selected.
class RowDelegate : public QStyledItemDelegate {
public:
    static constexpr int usualMargin = 8;

    explicit RowDelegate(QObject* parent, int rightMargin = usualMargin)
        : QStyledItemDelegate(parent), rightMargin_(rightMargin) {}

    /// The column holds titles of pages, which are to be shortened so that they still differ.
    void tellApart(int column) { titleColumns_ << column; }
    /// The column holds addresses or files, whose last steps say most.
    void keepLastSteps(int column) { addressColumns_ << column; }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    int rightMargin_;
    QList<int> titleColumns_;
    QList<int> addressColumns_;
};

} // namespace desirepath
