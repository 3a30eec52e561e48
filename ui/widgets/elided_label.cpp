#include "ui/widgets/elided_label.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>

namespace desirepath {

ElidedLabel::ElidedLabel(const char* role) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setRole(this, role);
}

void ElidedLabel::paintEvent(QPaintEvent* /*event*/) {
    QString shown = fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width());
    // A long source must not crowd out the target.
    if (const QStringList ends = text().split(" → "); shown != text() && ends.size() == 2) {
        shown = fittedNames(fontMetrics(), ends, contentsRect().width());
    }
    setToolTip(shown == text() ? QString() : plainToolTip(text()));
    QPainter painter(this);
    painter.setLayoutDirection(Qt::LeftToRight);
    painter.drawText(contentsRect(), int(alignment()) | Qt::TextSingleLine, shown);
}

} // namespace desirepath
