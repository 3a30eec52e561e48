#pragma once

#include "core/import/parts/part_layout.h"

namespace desirepath {

/// A heading of a website's page. The column is ordered by `page`, and then as the text runs.
struct StoredHeading {
    static constexpr std::string_view column = "headings";

    /// The index of its StoredPage.
    std::uint32_t page = 0;
    /// Its words in the page's text.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// 1 to 6, or 7 for a term of a definition list.
    std::uint32_t level = 0;
    /// The id that leads to it in the published page; noId if it has none, or that is not known.
    LabelId id = noId;
};

} // namespace desirepath
