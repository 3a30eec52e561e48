#pragma once

#include "core/review/decision.h"
#include "ui/funnel/funnel_layout.h"
#include "ui/theme/colours.h"

#include <QFont>

class QPainter;

namespace desirepath {

/// What a drawing of a funnel needs besides its layout.
struct FunnelLook {
    const Site& site;
    Colours colours;
    QFont font;
    PageId selected = noPage;
    PageId hovered = noPage;
    /// The verdict on the link from a page to the target.
    std::function<Verdict(PageId)> verdictOf = [](PageId) { return Verdict::None; };
};

inline constexpr qreal funnelLegendHeight = 26;

void paintFunnel(QPainter& painter, const FunnelLayout& layout, const FunnelLook& look);
void paintFunnelLegend(QPainter& painter, const QRectF& area, const FunnelLayout& layout,
                       const FunnelLook& look);

/// "How 673 paths reached Bean".
QString funnelTitle(const Site& site, const Funnel& funnel);

/// With its title and legend, in light colours, as PNG, SVG or PDF.
void saveFunnel(const Site& site, const Funnel& funnel, PageId selected, const fs::path& file);

} // namespace desirepath
