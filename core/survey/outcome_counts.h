#pragma once

#include "core/import/views/view_layout.h"
#include "core/survey/outcome.h"

namespace desirepath {

/// The rows of tables of referrer, page and count.
struct CountedTraffic {
    std::span<const StoredPair> rows;
    /// The site's page for each id in the rows, or noPage.
    std::span<const PageId> pages;
    /// The most clicks of a long way.
    std::uint32_t depth = 0;
};

/// Adds the rows that lie wholly before or after the day when a link was made. Views and clicks
/// are counted. The long way is estimated as ClickChain does it: where a visitor goes from a page
/// does not depend on how she came to it.
void addCountedUse(const CountedTraffic& traffic, std::span<const DatedLink> links,
                   MeasuredLinks& measured, const Job& job);

} // namespace desirepath
