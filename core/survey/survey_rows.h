#pragma once

#include "core/survey/broken_links.h"
#include "core/survey/link_survey.h"
#include "core/survey/page_counts.h"

#include <array>

// The rows that the command prints and the window exports.

namespace desirepath {

inline constexpr std::array pageColumnNames{"page",     "title", "role",  "inlinks",
                                            "outlinks", "depth", "views", "suggestions"};
/// The columns from here on hold a number, or nothing where it is unknown.
inline constexpr std::size_t firstPageNumberColumn = 3;
inline constexpr std::array brokenLinkColumnNames{"source", "address", "anchor"};

std::vector<std::string> cellsOfPage(PageId page, const LinkSurvey& links, const PageCounts& views,
                                     const PageCounts& suggestions);
std::vector<std::string> cellsOfBrokenLink(const BrokenLink& link, const Site& site);

} // namespace desirepath
