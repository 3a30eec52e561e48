#include "ui/widgets/row_delegate.h"

#include "ui/theme/colours.h"
#include "ui/widgets/distinct_label.h"

#include <QPainter>

namespace desirepath {

void RowDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    const Colours colours = Colours::of(option.palette);
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(option.rect, colours.selection);
    }
    if (option.state.testFlag(QStyle::State_HasFocus) &&
        index.flags().testFlag(Qt::ItemIsEditable)) {
        painter->setPen(colours.link);
        painter->drawRect(option.rect.adjusted(0, 0, -1, -1));
    }
    const QString text = index.data().toString().replace('\n', ' ');
    if (text.isEmpty()) {
        return;
    }
    const bool toTheRight = (index.data(Qt::TextAlignmentRole).toInt() & Qt::AlignRight) != 0;
    const QRect area = option.rect.adjusted(toTheRight ? 0 : usualMargin, 0, -rightMargin_, 0);
    const QVariant ink = index.data(Qt::ForegroundRole);
    painter->setPen(ink.isValid() ? ink.value<QBrush>().color() : colours.text);
    painter->setFont(option.font);
    QString shown = option.fontMetrics.elidedText(text, option.textElideMode, area.width());
    if (shown != text && titleColumns_.contains(index.column())) {
        shown = distinctLabel(text, textsAround(index), option.fontMetrics, area.width());
    } else if (shown != text && addressColumns_.contains(index.column())) {
        shown = lastSteps(text, option.fontMetrics, area.width());
    }
    painter->drawText(area,
                      (toTheRight ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignAbsolute |
                          Qt::AlignVCenter | Qt::TextSingleLine,
                      shown);
}

} // namespace desirepath
