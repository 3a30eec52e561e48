#pragma once

#include "core/import/visits/derive_visits.h"
#include "core/site/site.h"

// What became of a link: how the visitors of its source got to its target, before and after.

namespace desirepath {

/// A share of fewer views says too little to be shown.
inline constexpr std::uint64_t leastViewsForAShare = 20;

struct DatedLink {
    PageId source = noPage;
    PageId target = noPage;
    /// Seconds since 1970, UTC.
    std::int64_t madeAt = 0;
};

/// The views of a link's source in some period. Each counts once, for its shortest way.
struct LinkUse {
    std::uint64_t views = 0;
    /// Those that went straight on to the target.
    std::uint64_t clicks = 0;
    /// Those that reached it through other pages or the site's search.
    std::uint64_t longWay = 0;
    /// The clicks that the long ways took, less the one that a link takes.
    double extraClicks = 0;

    /// Empty with too few views.
    std::optional<double> clickShare() const { return shareOf(clicks); }
    std::optional<double> longWayShare() const { return shareOf(longWay); }
    void add(const LinkUse& other);

private:
    std::optional<double> shareOf(std::uint64_t part) const;
};

struct LinkOutcome {
    LinkUse before;
    LinkUse after;
    /// Whether any long way was worked out from counts of single clicks.
    bool isEstimated = false;

    /// The clicks since, less those that the old share would bring anyway (as through a menu),
    /// times the mean extra clicks of the long way: as it was before, or else as it is now.
    std::uint64_t clicksSaved() const;
};

struct TrafficSource {
    /// All inputs, those with views included.
    std::vector<Part> parts;
    /// The site's address, where the user gave one.
    std::string address;
    VisitSettings settings;
    /// The texts of PathPatterns. A visit with such a path is left out.
    std::vector<std::string> leftOut;
    fs::path scratchFolder;
};

struct MeasuredLinks {
    /// One for each link, in their order.
    std::vector<LinkOutcome> outcomes;
    /// The days of the traffic that has dates.
    Period period;
    std::uint64_t viewsOutsideTheDates = 0;
    /// Views in tables of counts that have no dates.
    std::uint64_t undatedViews = 0;
    /// Views of sources, once for each link, in counts that span the day when it was made.
    std::uint64_t unsplitViews = 0;
};

/// A view of the source counts as after if it is later than the link. It goes by the clicks that
/// were recorded, so the site's pages need not have the link yet. Each pair is given once.
MeasuredLinks measureLinks(const Site& site, std::span<const DatedLink> links,
                           const TrafficSource& source, const Job& job = {});

} // namespace desirepath
