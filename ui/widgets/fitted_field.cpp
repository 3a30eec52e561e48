#include "ui/widgets/fitted_field.h"

#include <QStyleOptionFrame>
#include <QStylePainter>

namespace desirepath {
namespace {

/// Between the frame's padding and the text, as QLineEdit has it.
constexpr int fieldTextMargin = 2;

} // namespace

FittedField::FittedField(const QString& name, const QString& placeholder) {
    setAccessibleName(name);
    setPlaceholderText(placeholder);
    setToolTip(placeholder);
    connect(this, &QLineEdit::textChanged, this, &QWidget::updateGeometry);
}

QSize FittedField::sizeFor(const QString& words) const {
    QStyleOptionFrame option;
    initStyleOption(&option);
    const QSize contents(fontMetrics().horizontalAdvance(words) + 2 * fieldTextMargin + 2, 0);
    return {style()->sizeFromContents(QStyle::CT_LineEdit, &option, contents, this).width(),
            QLineEdit::sizeHint().height()};
}

QSize FittedField::sizeHint() const {
    return sizeFor(text()).expandedTo(sizeFor(placeholderText()));
}

QSize FittedField::minimumSizeHint() const {
    return sizeFor(placeholderText().left(8));
}

void FittedField::paintEvent(QPaintEvent* event) {
    QStyleOptionFrame option;
    initStyleOption(&option);
    const QRect area = style()
                           ->subElementRect(QStyle::SE_LineEditContents, &option, this)
                           .adjusted(fieldTextMargin, 0, -fieldTextMargin, 0);
    const QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, area.width());
    if (hasFocus() || shown == text()) {
        return QLineEdit::paintEvent(event);
    }
    QStylePainter painter(this);
    painter.drawPrimitive(QStyle::PE_PanelLineEdit, option);
    painter.drawItemText(area, Qt::AlignVCenter | Qt::TextSingleLine, palette(), isEnabled(), shown,
                         QPalette::Text);
}

} // namespace desirepath
