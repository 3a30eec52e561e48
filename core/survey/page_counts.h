#pragma once

#include "core/mining/miner.h"

// Figures by page that take longer than those of LinkSurvey. Each is empty where it is unknown.

namespace desirepath {

using PageCounts = std::vector<std::uint32_t>;

/// How often each page was opened: in visits, less reloads and bots; in tables of counts; on paths.
PageCounts viewsOfPages(const Miner& miner, const Job& job = {});

/// How many candidates have each page as their target, decided or not.
PageCounts suggestionsToPages(const Miner& miner, Selection selection, const Job& job = {});

/// Where to begin: of the pages with candidates, the one that most paths lead to, or else the one
/// with the most candidates. noPage if no page has any.
PageId firstTargetToReview(const Miner& miner, Selection selection, const Job& job = {});

/// How hard visitors worked to reach each page.
struct VisitorEffort {
    /// Paths that reached it through the site's search.
    PageCounts searches;
    /// The most paths that took the long way from one page that needs a shortcut.
    PageCounts detours;
    /// How many pages have either.
    std::size_t soughtPages = 0;

    bool isKnown() const { return !searches.empty(); }
    bool isSought(PageId page) const { return isKnown() && searches[page] + detours[page] > 0; }
};

VisitorEffort effortToReachPages(const Miner& miner, const Job& job = {});

} // namespace desirepath
