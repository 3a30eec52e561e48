#pragma once

#include "core/import/account.h"
#include "core/import/visits/viewed_pages.h"

namespace desirepath {

inline constexpr std::string_view repeatedViewsReason = "views that were imported more than once";
inline constexpr std::string_view otherDatesReason = "views outside the chosen dates";

/// What became of the views as they were made into visits.
struct VisitTotals {
    std::uint64_t visits = 0;
    std::uint64_t onePageVisits = 0;
    /// Of several pages, none of which led to another.
    std::uint64_t clicklessVisits = 0;
    std::uint64_t paths = 0;
    std::uint64_t viewsKept = 0;
    std::uint64_t searches = 0;
    std::uint64_t repeats = 0;
    std::uint64_t reloads = 0;
    std::uint64_t botViews = 0;
    std::uint64_t background = 0;
    /// Views with a referrer on the site, and those of them whose visit holds no such page.
    std::uint64_t referred = 0;
    std::uint64_t parentless = 0;
    /// Pages to show in the account.
    std::uint32_t fetchedInBackground = noId;
    std::uint32_t reloaded = noId;
    std::uint32_t viewedByBot = noId;

    void add(const VisitTotals& other);
    void writeTo(Account& account, const ViewedPages& pages) const;
};

} // namespace desirepath
