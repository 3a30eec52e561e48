#include "ui/funnel/funnel_painter.h"

#include "ui/figures/figure_file.h"
#include "ui/widgets/qt_text.h"

#include <QGuiApplication>
#include <QMap>
#include <QPainter>

namespace desirepath {
namespace {

/// Sizes are in pixels, so that text keeps its proportion to the boxes on any device.
QFont sized(QFont font, int pixels, QFont::Weight weight = QFont::Normal) {
    font.setPixelSize(pixels);
    font.setWeight(weight);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

void drawFitted(QPainter& painter, const QRectF& area, int alignment, const QString& text) {
    // The end of a path tells more than its start.
    const auto cut = text.startsWith('/') ? Qt::ElideLeft : Qt::ElideRight;
    painter.drawText(area, alignment | Qt::TextSingleLine,
                     QFontMetricsF(painter.font()).elidedText(text, cut, area.width()));
}

struct NodeStyle {
    QColor fill;
    QColor ink;
    QPen border;
    qreal radius;
};

/// Kinds differ in outline and shape as well as in colour.
NodeStyle styleOf(NodeKind kind, const Colours& colours) {
    switch (kind) {
    case NodeKind::Target:
        return {colours.text, colours.onColour, Qt::NoPen, 20};
    case NodeKind::Links:
        return {colours.link, colours.onColour, Qt::NoPen, 7};
    case NodeKind::Candidate: {
        QPen dashed(colours.candidateMark, 1.8);
        dashed.setDashPattern({2.4, 2.2});
        return {colours.candidateTint, colours.candidate, dashed, 7};
    }
    case NodeKind::Start:
        return {colours.surface, colours.muted, QPen(colours.strongLine, 1.2, Qt::DotLine), 20};
    default:
        return {colours.surface, colours.muted, QPen(colours.strongLine, 1), 7};
    }
}

QString captionOf(const FunnelNode& node, Verdict verdict) {
    if (node.kind == NodeKind::Start) {
        return "start page";
    }
    if (node.kind == NodeKind::Target) {
        return toQt(counted(node.paths, "path"));
    }
    const char* mark = verdict == Verdict::Accepted   ? "  ✓"
                       : verdict == Verdict::Rejected ? "  ✕"
                                                      : "";
    return percentText(node.share) + mark;
}

/// The title above its caption. A long title goes on into the caption's line, so that pages whose
/// names begin alike can be told apart.
void paintLabel(QPainter& painter, const PlacedNode& placed, const NodeStyle& style,
                const FunnelLook& look) {
    const FunnelNode& node = placed.node;
    const bool isTarget = node.kind == NodeKind::Target;
    const bool isShare = !isTarget && node.kind != NodeKind::Start;
    const qreal inset = style.radius > 10 ? 12 : 5;
    const QRectF upper = placed.box.adjusted(inset, 3, -inset, -19);
    QRectF lower = placed.box.adjusted(inset, 20, -inset, -3);
    const QString title = toQt(look.site.title(node.page));
    const QString caption = captionOf(node, look.verdictOf(node.page));
    const QFont captionFont =
        sized(look.font, isShare ? 12 : 11, isShare ? QFont::Bold : QFont::Normal);
    QFont font = sized(look.font, isTarget ? 14 : 12, isTarget ? QFont::DemiBold : QFont::Medium);
    const auto fits = [&](const QString& text) {
        return QFontMetricsF(font).horizontalAdvance(text) <= upper.width();
    };
    font.setPixelSize(font.pixelSize() - (fits(title) ? 0 : 1));
    font.setPixelSize(font.pixelSize() - (fits(title.section(' ', 0, 0)) ? 0 : 1));
    qsizetype split = title.size();
    while (isShare && split > 0 && !fits(title.left(split))) {
        split = title.lastIndexOf(' ', split - 1);
    }
    const bool twoLines = split > 0 && split < title.size();

    painter.setFont(font);
    painter.setPen(style.border.style() == Qt::NoPen ? style.ink : look.colours.text);
    drawFitted(painter, upper, Qt::AlignCenter, twoLines ? title.left(split) : title);
    if (twoLines) {
        const qreal captionWidth = QFontMetricsF(captionFont).horizontalAdvance(caption) + 4;
        const qreal restWidth =
            std::min(QFontMetricsF(font).horizontalAdvance(title.mid(split + 1)) + 1,
                     lower.width() - captionWidth);
        const qreal left = lower.center().x() - (restWidth + captionWidth) / 2;
        drawFitted(painter, {left, lower.top(), restWidth, lower.height()}, Qt::AlignCenter,
                   title.mid(split + 1));
        lower = {left + restWidth + 2, lower.top(), captionWidth, lower.height()};
    }
    painter.setFont(captionFont);
    painter.setPen(style.ink);
    drawFitted(painter, lower, Qt::AlignCenter, caption);
}

void paintNode(QPainter& painter, const PlacedNode& placed, const FunnelLook& look) {
    const FunnelNode& node = placed.node;
    const NodeStyle style = styleOf(node.kind, look.colours);
    if (node.page == look.selected || node.page == look.hovered) {
        const bool selected = node.page == look.selected;
        painter.setPen(
            QPen(selected ? look.colours.text : look.colours.strongLine, selected ? 2 : 1.5));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(placed.box.adjusted(-3, -3, 3, 3), style.radius + 3,
                                style.radius + 3);
    }
    painter.setPen(style.border);
    painter.setBrush(style.fill);
    painter.drawRoundedRect(placed.box, style.radius, style.radius);

    paintLabel(painter, placed, style, look);
}

void paintArrowhead(QPainter& painter, QPointF tip, qreal direction, qreal size,
                    const QColor& colour) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{tip, tip + QPointF(-size, -direction * size * 1.5),
                                  tip + QPointF(size, -direction * size * 1.5)});
}

void paintEdge(QPainter& painter, const PlacedEdge& placed, const FunnelLook& look) {
    const PageId focus = look.hovered != noPage ? look.hovered : look.selected;
    const bool lit = placed.edge.from == focus || placed.edge.to == focus;
    const QColor colour =
        lit ? withAlpha(look.colours.link, 150) : withAlpha(look.colours.muted, 72);
    QPen pen(colour, placed.width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (2 * placed.edge.searched > placed.edge.paths) {
        pen.setDashPattern({3 / placed.width, 3 / placed.width});
    }
    painter.strokePath(placed.line, pen);
    if (placed.needsArrow) {
        paintArrowhead(painter, placed.line.currentPosition(), 1, std::max(3.5, placed.width * 0.6),
                       lit ? look.colours.link : look.colours.faint);
    }
}

void paintShortcut(QPainter& painter, const FunnelLayout& layout, const FunnelLook& look) {
    const PlacedNode* selected = layout.find(look.selected);
    if (selected != nullptr && selected->node.kind == NodeKind::Candidate) {
        const QPainterPath line = layout.shortcutFrom(*selected);
        QPen pen(look.colours.candidateMark, 2.2, Qt::SolidLine, Qt::FlatCap);
        pen.setDashPattern({2.6, 1.8});
        painter.strokePath(line, pen);
        paintArrowhead(painter, line.currentPosition(), -1, 5.5, look.colours.candidateMark);
    }
}

} // namespace

void paintFunnel(QPainter& painter, const FunnelLayout& layout, const FunnelLook& look) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(sized(look.font, 11));
    painter.setPen(look.colours.muted);
    for (const PlacedRow& row : layout.rows) {
        if (row.distance > 0) {
            painter.drawText(QRectF(8, row.top, rowCaptionWidth, row.bottom - row.top),
                             Qt::AlignVCenter, toQt(counted(row.distance, "click")) + "\nbefore");
        }
    }
    for (const PlacedEdge& edge : layout.edges) {
        paintEdge(painter, edge, look);
    }
    paintShortcut(painter, layout, look);
    for (const PlacedNode& node : layout.nodes) {
        paintNode(painter, node, look);
    }
}

void paintFunnelLegend(QPainter& painter, const QRectF& area, const FunnelLayout& layout,
                       const FunnelLook& look) {
    const QMap<NodeKind, QString> meanings{
        {NodeKind::Links, "links to the target"},
        {NodeKind::Candidate,
         look.site.hasText() ? "could link to it" : "no link seen; text not checked"},
        {NodeKind::Other, "other page"}};
    const bool anySearch = std::ranges::any_of(layout.edges, [](const PlacedEdge& placed) {
        return 2 * placed.edge.searched > placed.edge.paths;
    });
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(sized(look.font, 11));
    qreal x = area.left();
    const qreal y = area.center().y();
    const auto write = [&](const QString& text) {
        painter.setPen(look.colours.muted);
        painter.drawText(QRectF(x + 26, area.top(), area.width(), area.height()), Qt::AlignVCenter,
                         text);
        x += 44 + QFontMetricsF(painter.font()).horizontalAdvance(text);
    };
    for (auto entry = meanings.begin(); entry != meanings.end(); ++entry) {
        const NodeStyle style = styleOf(entry.key(), look.colours);
        painter.setPen(style.border);
        painter.setBrush(style.fill);
        painter.drawRoundedRect(QRectF(x, y - 6, 20, 12), 3, 3);
        write(*entry);
    }
    QPen pen(withAlpha(look.colours.faint, 150), 5, Qt::SolidLine, Qt::FlatCap);
    const auto writeLine = [&](const QString& text) {
        painter.setPen(pen);
        painter.drawLine(QPointF(x, y), QPointF(x + 20, y));
        write(text);
    };
    writeLine("main clicks, by paths");
    if (anySearch) {
        pen.setDashPattern({0.6, 0.6});
        writeLine("search");
    }
}

QString funnelTitle(const Site& site, const Funnel& funnel) {
    const char* noun = site.facts().simulated ? "simulated path"
                       : funnel.estimated     ? "estimated path"
                                              : "path";
    const QString target = isolated(site.title(funnel.target));
    return funnel.paths == 0
               ? target
               : QString("How %1 reached %2").arg(toQt(counted(funnel.paths, noun)), target);
}

void saveFunnel(const Site& site, const Funnel& funnel, PageId selected, const fs::path& file) {
    const FunnelLayout layout = layOutFunnel(funnel, {900, 520});
    const FunnelLook look{site, Colours::light(), QGuiApplication::font(), selected};
    constexpr qreal titleHeight = 42;
    const QSizeF size(std::max<qreal>(layout.size.width(), 660) + 16,
                      titleHeight + layout.size.height() + funnelLegendHeight + 10);
    saveFigure(file, size.toSize(), funnelTitle(site, funnel), [&](QPainter& painter) {
        painter.setFont(sized(look.font, 17, QFont::DemiBold));
        painter.setPen(look.colours.text);
        drawFitted(painter, {16, 4, size.width() - 32, titleHeight}, Qt::AlignVCenter,
                   funnelTitle(site, funnel));
        paintFunnelLegend(
            painter, {16, size.height() - funnelLegendHeight - 6, size.width(), funnelLegendHeight},
            layout, look);
        painter.translate((size.width() - layout.size.width()) / 2, titleHeight);
        paintFunnel(painter, layout, look);
    });
}

} // namespace desirepath
