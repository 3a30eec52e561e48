#pragma once

#include "core/survey/broken_links.h"
#include "core/survey/link_survey.h"
#include "core/survey/page_counts.h"
#include "ui/session/page_finder.h"

#include <array>

// Which rows the Site view lists, and in what order. All of it is worked out on a worker.

namespace desirepath {

inline constexpr double wholeScore = 1e6;

/// What has been counted so far. Each part is null until it arrives.
struct SiteCounts {
    std::shared_ptr<const LinkSurvey> links;
    /// With the accepted links made. Null also where there is none to make.
    std::shared_ptr<const LinkSurvey> linksAfter;
    std::shared_ptr<const BrokenLinks> broken;
    std::shared_ptr<const PageCounts> views;
    std::shared_ptr<const PageCounts> suggestions;
    std::shared_ptr<const VisitorEffort> effort;
    /// Of each page's best suggestion, in parts of `wholeScore`. They stay null on a large site.
    std::shared_ptr<const PageCounts> bestScores;
};

/// A figure above the table, and the rows behind it.
enum class SiteFigure { All, Orphans, DeadEnds, FarAway, Broken, Sought };
inline constexpr int siteFigureCount = 6;

enum class PageColumn {
    Title,
    Address,
    Role,
    Inlinks,
    Outlinks,
    Depth,
    Views,
    Searches,
    Detours,
    Suggestions,
    BestScore
};
inline constexpr int pageColumnCount = 11;

enum class BrokenColumn { Address, Words, Source, File };
inline constexpr int brokenColumnCount = 4;

/// A bar for each depth up to `lastDepthBar`, which takes the deeper pages too, and one for pages
/// out of reach.
inline constexpr std::size_t lastDepthBar = 8;
inline constexpr std::size_t outOfReachBar = lastDepthBar + 1;
using DepthBars = std::array<std::size_t, outOfReachBar + 1>;

std::size_t depthBarOf(const LinkSurvey& links, PageId page);
/// Nothing where it is unknown, or not yet counted.
std::optional<std::uint32_t> numberIn(PageColumn column, PageId page, const SiteCounts& counts);

struct SiteQuery {
    SiteFigure figure = SiteFigure::All;
    std::string text;
    std::optional<PageRole> role;
    std::optional<std::size_t> depthBar;
    /// A PageColumn or, for broken links, a BrokenColumn.
    int sortColumn = 0;
    bool descending = false;
};

struct SiteListing {
    /// Pages or, for broken links, indexes of BrokenLinks::links.
    std::vector<std::uint32_t> rows;
    /// Of the pages that would be listed at any depth.
    DepthBars byDepth{};
    /// The bars that some page of the site has, so that the chart keeps its shape.
    std::vector<std::size_t> barsInUse;
};

/// `counts.links` has arrived.
SiteListing listPages(const SiteCounts& counts, const SiteQuery& query, const PageFinder& finder,
                      const Job& job);
/// `counts.broken` has arrived too.
SiteListing listBrokenLinks(const SiteCounts& counts, const SiteQuery& query, const Job& job);
std::string_view textIn(BrokenColumn column, const BrokenLink& link, const Site& site);

} // namespace desirepath
