#pragma once

#include "ui/funnel/link_map.h"
#include "ui/funnel/node_painter.h"

namespace desirepath {

void paintLinkMap(QPainter& painter, const LinkMap& map, const LinkMapLayout& layout,
                  const FunnelLook& look);

/// What stands above a side: "Linked from 12 pages", "7 pages could link here".
QString headingOf(const Site& site, const LinkMap& map, MapSide side);

/// With its title, in light colours, as PNG, SVG or PDF.
void saveLinkMap(const LinkMap& map, FunnelLook look, const fs::path& file);

} // namespace desirepath
