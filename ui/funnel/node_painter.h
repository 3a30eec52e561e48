#pragma once

#include "core/mining/funnel.h"
#include "core/review/decision.h"
#include "ui/theme/colours.h"

#include <QFont>
#include <QPen>

class QPainter;

// What the funnel and the map of links have in common, so that a page looks the same in both.

namespace desirepath {

/// What a drawing needs besides its layout.
struct FunnelLook {
    const Site& site;
    Colours colours;
    QFont font;
    PageId selected = noPage;
    PageId hovered = noPage;
    /// The verdict on the link from a page to the target.
    std::function<Verdict(PageId)> verdictOf = [](PageId) { return Verdict::None; };

    /// Sizes are in pixels, so that text keeps its proportion to the boxes on any device.
    QFont sized(int pixels, QFont::Weight weight = QFont::Normal) const;
    /// "✓", "✕", or empty for an undecided link.
    QString markOf(PageId page) const;
};

struct NodeStyle {
    QColor fill;
    /// Of the title, and of what stands beside it.
    QColor titleInk;
    QColor ink;
    QPen border;
    qreal radius;
};

/// Kinds differ in outline and shape as well as in colour.
NodeStyle styleOf(NodeKind kind, const Colours& colours, Verdict verdict = Verdict::None);

/// With a ring if the page is selected or hovered.
void paintBox(QPainter& painter, const QRectF& box, PageId page, const NodeStyle& style,
              const FunnelLook& look);
/// `direction` is one of the four unit steps.
void paintArrowhead(QPainter& painter, QPointF tip, QPointF direction, qreal size,
                    const QColor& colour);
/// One line, which ends in an ellipsis if it must.
void drawFitted(QPainter& painter, const QRectF& area, int alignment, const QString& text);

/// The lines with which a page's tooltip begins: its title, and its key if that is another.
QStringList namesOf(const Site& site, PageId page);

/// Saves a drawing of this size under a title, in light colours, as PNG, SVG or PDF.
void saveDrawing(const fs::path& file, const QString& title, QSizeF size, const FunnelLook& look,
                 const std::function<void(QPainter&)>& paint);

} // namespace desirepath
