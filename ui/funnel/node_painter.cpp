#include "ui/funnel/node_painter.h"

#include "ui/figures/figure_file.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>

namespace desirepath {

QFont FunnelLook::sized(int pixels, QFont::Weight weight) const {
    QFont made = font;
    made.setPixelSize(pixels);
    made.setWeight(weight);
    made.setHintingPreference(QFont::PreferVerticalHinting);
    return made;
}

QString FunnelLook::markOf(PageId page) const {
    const Verdict verdict = verdictOf(page);
    return verdict == Verdict::Accepted ? "✓" : verdict == Verdict::Rejected ? "✕" : "";
}

NodeStyle styleOf(NodeKind kind, const Colours& colours, Verdict verdict) {
    const auto dashed = [](const QColor& colour, qreal width) {
        QPen pen(colour, width);
        pen.setDashPattern({4.3 / width, 4 / width});
        return pen;
    };
    switch (kind) {
    case NodeKind::Target:
        return {colours.text, colours.onColour, colours.onColour, Qt::NoPen, 20};
    case NodeKind::Links:
        return {colours.link, colours.onColour, colours.onColour, Qt::NoPen, 7};
    case NodeKind::Candidate:
        if (verdict == Verdict::Accepted) {
            return {colours.acceptedTint, colours.text, colours.accepted,
                    dashed(colours.accepted, 1.8), 7};
        }
        if (verdict == Verdict::Rejected) {
            return {colours.surface, colours.muted, colours.rejected, QPen(colours.strongLine, 1),
                    7};
        }
        return {colours.candidateTint, colours.text, colours.candidate,
                dashed(colours.candidateMark, 1.8), 7};
    case NodeKind::Early:
        return {colours.hover, colours.text, colours.muted, dashed(colours.muted, 1), 7};
    case NodeKind::Start:
        return {colours.surface, colours.text, colours.muted,
                QPen(colours.strongLine, 1.2, Qt::DotLine), 20};
    default:
        return {colours.surface, colours.text, colours.muted, QPen(colours.strongLine, 1), 7};
    }
}

void paintBox(QPainter& painter, const QRectF& box, PageId page, const NodeStyle& style,
              const FunnelLook& look) {
    if (page != noPage && (page == look.selected || page == look.hovered)) {
        const bool selected = page == look.selected;
        painter.setPen(
            QPen(selected ? look.colours.text : look.colours.strongLine, selected ? 2 : 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), style.radius + 3, style.radius + 3);
    }
    painter.setPen(style.border);
    painter.setBrush(style.fill);
    painter.drawRoundedRect(box, style.radius, style.radius);
}

void paintArrowhead(QPainter& painter, QPointF tip, QPointF direction, qreal size,
                    const QColor& colour) {
    const QPointF base = tip - 1.5 * size * direction;
    const QPointF across = size * direction.transposed();
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{tip, base - across, base + across});
}

void drawFitted(QPainter& painter, const QRectF& area, int alignment, const QString& text) {
    painter.drawText(
        area, alignment | Qt::AlignAbsolute | Qt::TextSingleLine,
        QFontMetricsF(painter.font()).elidedText(text, Qt::ElideRight, area.width() + 1));
}

QStringList namesOf(const Site& site, PageId page) {
    QStringList lines{toQt(site.title(page)), toQt(site.key(page))};
    lines.removeDuplicates();
    return lines;
}

void saveDrawing(const fs::path& file, const QString& title, QSizeF size, const FunnelLook& look,
                 const std::function<void(QPainter&)>& paint) {
    constexpr qreal titleHeight = 42;
    saveFigure(file, (size + QSizeF(0, titleHeight + 6)).toSize(), title, [&](QPainter& painter) {
        painter.setFont(look.sized(17, QFont::DemiBold));
        painter.setPen(look.colours.text);
        drawFitted(painter, {16, 4, size.width() - 32, titleHeight}, Qt::AlignVCenter, title);
        painter.translate(0, titleHeight);
        paint(painter);
    });
}

} // namespace desirepath
