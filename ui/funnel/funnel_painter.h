#pragma once

#include "ui/funnel/funnel_layout.h"
#include "ui/funnel/node_painter.h"

namespace desirepath {

/// A node's title as it fits its box. A long one goes on into the line of its caption.
struct NodeLabel {
    QString first;
    QString rest;
    QFont font;
};

inline constexpr qreal funnelLegendHeight = 40;

/// One for each node, each different from the others. They hold until a verdict changes.
std::vector<NodeLabel> labelsFor(const FunnelLayout& layout, const FunnelLook& look);

void paintFunnel(QPainter& painter, const FunnelLayout& layout, std::span<const NodeLabel> labels,
                 const FunnelLook& look);
void paintFunnelLegend(QPainter& painter, const QRectF& area, const FunnelLayout& layout,
                       const FunnelLook& look);

/// What the number on a page is.
inline constexpr const char* funnelShareNote = "A page’s % is the share of paths through it. A "
                                               "path has several pages, so a row can pass 100%.";

/// "How 673 paths reached Bean".
QString funnelTitle(const Site& site, const Funnel& funnel);

/// With its title and legend, in light colours, as PNG, SVG or PDF.
void saveFunnel(const Site& site, const Funnel& funnel, PageId selected, const fs::path& file);

} // namespace desirepath
