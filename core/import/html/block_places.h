#pragma once

#include "core/import/html/element_role.h"
#include "core/import/html/html_page.h"

namespace desirepath {

/// An element whose markup says what its blocks are.
struct MarkedRegion {
    BlockRange range;
    Landmark landmark = Landmark::None;
    Trimming trimming = Trimming::None;
};

/// Gives each block its place, and the head its heading. Markup can mislead, so a region is taken
/// at its word only if what it holds bears that out. Inner `regions` come first; `headings` are the
/// blocks that begin an h1.
void placeBlocks(HtmlPage& page, std::span<const MarkedRegion> regions,
                 std::span<const std::uint32_t> headings);

} // namespace desirepath
