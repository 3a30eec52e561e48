#include "ui/site/figure_card.h"

#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>

namespace desirepath {
namespace {

constexpr QMargins cardPadding(13, 9, 10, 10);

} // namespace

FigureCard::FigureCard() {
    setCheckable(true);
    setAttribute(Qt::WA_Hover);
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
}

void FigureCard::setWords(FigureWords words) {
    words_ = std::move(words);
    setAccessibleName(words_.name);
    setAccessibleDescription(words_.value() + ". " + words_.detail);
    setToolTip(plainToolTip(words_.whyUnknown.isEmpty() ? words_.advice : words_.whyUnknown));
    update();
}

QFont FigureCard::numberFont() const {
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.8);
    large.setWeight(QFont::DemiBold);
    return large;
}

QSize FigureCard::sizeHint() const {
    return QSize(160, 2 * fontMetrics().height() + QFontMetrics(numberFont()).height())
        .grownBy(cardPadding);
}

void FigureCard::paintEvent(QPaintEvent* /*event*/) {
    const Colours colours = Colours::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double edge = isChecked() ? 2 : 1;
    painter.setPen(QPen(hasFocus()    ? colours.text
                        : isChecked() ? colours.link
                                      : colours.line,
                        edge));
    painter.setBrush(isChecked()    ? colours.linkTint
                     : underMouse() ? colours.hover
                                    : colours.surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(edge / 2, edge / 2, -edge / 2, -edge / 2), 8,
                            8);

    QRect area = rect().marginsRemoved(cardPadding);
    const auto drawLine = [&](const QString& text, const QFont& lettering, const QColor& ink,
                              int height) {
        painter.setFont(lettering);
        painter.setPen(ink);
        painter.drawText(QRect(area.topLeft(), QSize(area.width(), height)), Qt::AlignVCenter,
                         QFontMetrics(lettering).elidedText(text, Qt::ElideRight, area.width()));
        area.setTop(area.top() + height);
    };
    QFont strong = font();
    strong.setWeight(QFont::DemiBold);
    drawLine(words_.name, strong, isChecked() ? colours.link : colours.text,
             fontMetrics().height());

    QFont number = words_.number ? numberFont() : font();
    if (const int needed = QFontMetrics(number).horizontalAdvance(words_.value()) + 4;
        needed > area.width()) {
        number.setPointSizeF(
            std::max(font().pointSizeF(), number.pointSizeF() * area.width() / needed));
    }
    drawLine(words_.value(), number,
             words_.after         ? colours.accepted
             : words_.number > 0U ? colours.text
                                  : colours.muted,
             QFontMetrics(numberFont()).height());
    drawLine(words_.detail, font(), colours.muted, fontMetrics().height());
}

} // namespace desirepath
