#pragma once

#include "core/mining/funnel.h"

#include <QPainterPath>
#include <QRectF>

namespace desirepath {

struct PlacedNode {
    FunnelNode node;
    QRectF box;
    /// Its row among the rows that are drawn; empty rows are not.
    std::size_t layer = 0;
};

struct PlacedEdge {
    FunnelEdge edge;
    QPainterPath line;
    qreal width = 1;
    /// Most clicks lead upward. One that leads sideways or down gets an arrowhead at its end.
    bool needsArrow = false;
};

struct PlacedRow {
    /// Clicks before the target.
    std::size_t distance = 0;
    qreal top = 0;
    qreal bottom = 0;
    /// Where a line can pass through the row without touching a node.
    std::vector<qreal> gaps;
};

/// A layered drawing. Nodes keep to their rows; edges bend only in the space between rows, and
/// cross a row through a lane of their own. So no edge can run behind a node.
struct FunnelLayout {
    QSizeF size;
    std::vector<PlacedRow> rows;
    /// The target first.
    std::vector<PlacedNode> nodes;
    std::vector<PlacedEdge> edges;

    const PlacedNode* find(PageId page) const;
    /// The way that a link from this node to the target would take.
    QPainterPath shortcutFrom(const PlacedNode& node) const;
};

/// Room at the left for "2 clicks before".
inline constexpr qreal rowCaptionWidth = 58;

/// Draws the most used clicks, and spreads out to fill `room` as far as that looks well.
FunnelLayout layOutFunnel(const Funnel& funnel, QSizeF room);

} // namespace desirepath
