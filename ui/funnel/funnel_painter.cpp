#include "ui/funnel/funnel_painter.h"

#include "core/site/page_search.h"
#include "ui/widgets/distinct_label.h"
#include "ui/widgets/qt_text.h"

#include <QGuiApplication>
#include <QPainter>
#include <QRegularExpression>

namespace desirepath {
namespace {

bool showsShare(const FunnelNode& node) {
    return node.kind != NodeKind::Target && node.kind != NodeKind::Start;
}

qreal insetOf(const FunnelNode& node) {
    return showsShare(node) ? 5 : 12;
}

QFont captionFontOf(const FunnelNode& node, const FunnelLook& look) {
    return showsShare(node) ? look.sized(12, QFont::Bold) : look.sized(11);
}

QString captionOf(const FunnelNode& node, const FunnelLook& look, bool hasOwnLine) {
    if (!showsShare(node)) {
        return node.kind == NodeKind::Start ? "start page" : toQt(counted(node.paths, "path"));
    }
    const QString mark = look.markOf(node.page);
    return percentText(node.share) + (!mark.isEmpty()                              ? " " + mark
                                      : node.kind == NodeKind::Early && hasOwnLine ? " · early"
                                                                                   : "");
}

NodeLabel labelOf(const PlacedNode& placed, const QString& title, const QStringList& others,
                  const FunnelLook& look) {
    const FunnelNode& node = placed.node;
    const qreal width = placed.box.width() - 2 * insetOf(node);
    QFont font = node.kind == NodeKind::Target ? look.sized(14, QFont::DemiBold)
                                               : look.sized(12, QFont::Medium);
    for (const QString& needed : {title, title.section(' ', 0, 0)}) {
        font.setPixelSize(font.pixelSize() -
                          (QFontMetricsF(font).horizontalAdvance(needed) > width ? 1 : 0));
    }
    const QFontMetricsF metrics(font);
    const qreal restWidth =
        width - 4 -
        QFontMetricsF(captionFontOf(node, look)).horizontalAdvance(captionOf(node, look, false));
    const auto broken = [&](const QString& text) {
        static const QRegularExpression joint("[ /_…-]");
        qsizetype split = text.size();
        while (split > 1 && metrics.horizontalAdvance(text.left(split).trimmed()) > width) {
            split = showsShare(node) ? text.lastIndexOf(joint, split - 2) + 1 : 0;
        }
        return NodeLabel{text.left(split).trimmed(), text.mid(split), font};
    };
    return broken(distinctLabel(title, others, [&](const QString& text) {
        if (metrics.horizontalAdvance(text) > 2 * width) {
            return false;
        }
        const NodeLabel label = broken(text);
        return label.rest.isEmpty() ||
               (label.first.size() > 1 && metrics.horizontalAdvance(label.rest) <= restWidth);
    }));
}

void paintNode(QPainter& painter, const PlacedNode& placed, const NodeLabel& label,
               const FunnelLook& look) {
    const FunnelNode& node = placed.node;
    const NodeStyle style = styleOf(node.kind, look.colours, look.verdictOf(node.page));
    paintBox(painter, placed.box, node.page, style, look);
    const QRectF inner = placed.box.adjusted(insetOf(node), 3, -insetOf(node), -3);
    QRectF lower = inner.adjusted(0, 17, 0, 0);
    const QString caption = captionOf(node, look, label.rest.isEmpty());
    const QFont captionFont = captionFontOf(node, look);
    painter.setFont(label.font);
    painter.setPen(style.titleInk);
    drawFitted(painter, inner.adjusted(0, 0, 0, -16), Qt::AlignCenter, label.first);
    if (!label.rest.isEmpty()) {
        const qreal captionWidth = QFontMetricsF(captionFont).horizontalAdvance(caption);
        const qreal restWidth = QFontMetricsF(label.font).horizontalAdvance(label.rest);
        const qreal left = lower.center().x() - (restWidth + 4 + captionWidth) / 2;
        drawFitted(painter, {left, lower.top(), restWidth, lower.height()}, Qt::AlignCenter,
                   label.rest);
        lower = {left + restWidth + 4, lower.top(), captionWidth, lower.height()};
    }
    painter.setFont(captionFont);
    painter.setPen(style.ink);
    drawFitted(painter, lower, Qt::AlignCenter, caption);
}

bool isMostlySearch(const FunnelEdge& edge) {
    return 2 * edge.searched > edge.paths;
}

QPen edgePen(const FunnelEdge& edge, const QColor& colour, qreal width) {
    QPen pen(colour, width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    if (edge.isIndirect) {
        pen.setColor(withAlpha(colour, 190));
        pen.setCapStyle(Qt::RoundCap);
        pen.setDashPattern({0.01, 2.6});
    } else if (isMostlySearch(edge)) {
        pen.setDashPattern({3 / width, 3 / width});
    }
    return pen;
}

void paintEdge(QPainter& painter, const PlacedEdge& placed, const FunnelLook& look) {
    const PageId focus = look.hovered != noPage ? look.hovered : look.selected;
    const bool lit = placed.edge.from == focus || placed.edge.to == focus;
    const QColor colour =
        lit ? withAlpha(look.colours.link, 150) : withAlpha(look.colours.muted, 72);
    painter.strokePath(placed.line, edgePen(placed.edge, colour, placed.width));
    if (placed.needsArrow) {
        paintArrowhead(painter, placed.line.currentPosition(), {0, 1},
                       std::max(3.5, placed.width * 0.6),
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
        paintArrowhead(painter, line.currentPosition(), {0, -1}, 5.5, look.colours.candidateMark);
    }
}

} // namespace

std::vector<NodeLabel> labelsFor(const FunnelLayout& layout, const FunnelLook& look) {
    QStringList titles;
    for (const PlacedNode& placed : layout.nodes) {
        titles << toQt(distinctTitle(look.site, placed.node.page));
    }
    std::vector<NodeLabel> labels;
    labels.reserve(layout.nodes.size());
    for (const PlacedNode& placed : layout.nodes) {
        labels.push_back(labelOf(placed, titles[qsizetype(labels.size())], titles, look));
    }
    return labels;
}

void paintFunnel(QPainter& painter, const FunnelLayout& layout, std::span<const NodeLabel> labels,
                 const FunnelLook& look) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look.sized(11));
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
    for (std::size_t node = 0; node < layout.nodes.size(); ++node) {
        paintNode(painter, layout.nodes[node], labels[node], look);
    }
}

void paintFunnelLegend(QPainter& painter, const QRectF& area, const FunnelLayout& layout,
                       const FunnelLook& look) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(look.sized(11));
    qreal x = area.left();
    const qreal y = area.top() + 10;
    const auto write = [&](const QString& text) {
        painter.setPen(look.colours.muted);
        drawFitted(painter, {QPointF(x + 23, y - 9), QPointF(area.right(), y + 9)},
                   Qt::AlignVCenter, text);
        x += 36 + QFontMetricsF(painter.font()).horizontalAdvance(text);
    };
    const auto explainKind = [&](NodeKind kind, const QString& text) {
        if (std::ranges::any_of(
                layout.nodes, [&](const PlacedNode& placed) { return placed.node.kind == kind; })) {
            NodeStyle style = styleOf(kind, look.colours);
            style.radius = 3;
            paintBox(painter, {x, y - 6, 18, 12}, noPage, style, look);
            write(text);
        }
    };
    explainKind(NodeKind::Links, "links to the target");
    explainKind(NodeKind::Candidate,
                look.site.hasText() ? "could link to it" : "no link seen; text not checked");
    explainKind(NodeKind::Early, "too early on the paths to be listed");
    const auto explainEdge = [&](const FunnelEdge& kind, const QString& text) {
        if (std::ranges::any_of(layout.edges, [&](const PlacedEdge& placed) {
                return placed.edge.isIndirect == kind.isIndirect &&
                       isMostlySearch(placed.edge) == isMostlySearch(kind);
            })) {
            painter.setPen(
                edgePen(kind, withAlpha(look.colours.muted, 90), kind.isIndirect ? 2 : 5));
            painter.drawLine(QPointF(x, y), QPointF(x + 18, y));
            write(text);
        }
    };
    explainEdge({}, "main clicks");
    explainEdge({.searched = 1}, "search");
    explainEdge({.isIndirect = true}, "via other pages");
    painter.setPen(look.colours.muted);
    drawFitted(painter, area.adjusted(0, 19, 0, -4), Qt::AlignVCenter, funnelShareNote);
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
    const QSizeF size(std::max<qreal>(layout.size.width(), 720) + 16,
                      layout.size.height() + funnelLegendHeight + 4);
    saveDrawing(file, funnelTitle(site, funnel), size, look, [&](QPainter& painter) {
        paintFunnelLegend(
            painter,
            {16, size.height() - funnelLegendHeight, size.width() - 24, funnelLegendHeight}, layout,
            look);
        painter.translate((size.width() - layout.size.width()) / 2, 0);
        paintFunnel(painter, layout, labelsFor(layout, look), look);
    });
}

} // namespace desirepath
