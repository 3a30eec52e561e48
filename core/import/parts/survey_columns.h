#pragma once

#include "core/import/parts/part_layout.h"

// What a Part stores for the survey of a site. Parts from earlier releases have none of it.

namespace desirepath {

struct StoredCoverage {
    /// The URL of a wiki's main page.
    LabelId frontPage = noId;
    /// 1 if the input tells which of its links are broken.
    std::uint32_t tellsBrokenLinks = 0;
};

/// It names the page by a label, because in a project with no pages every name becomes one.
struct StoredViewCount {
    LabelId page = noId;
    std::uint32_t views = 0;
};

inline constexpr const char* coverageColumn = "coverage";
/// Of StoredLinks whose target is known to lead nowhere.
inline constexpr const char* brokenLinksColumn = "brokenLinks";
/// Of StoredLinks from pages that gave way to their canonical page. The later pages of a list often
/// do, and may be the only way to what they list.
inline constexpr const char* linksOfCopiesColumn = "linksOfCopies";
inline constexpr const char* viewCountsColumn = "viewCounts";

} // namespace desirepath
