#pragma once

#include "core/evaluation/history/dates.h"
#include "core/evaluation/pair_labels.h"

namespace desirepath {

/// A time during which a source linked to `target` or, with noPage, during which it existed.
/// It includes `from` and not `to`.
struct LinkSpan {
    PageId target = noPage;
    Moment from = 0;
    Moment to = 0;

    auto operator<=>(const LinkSpan&) const = default;
};

struct Snapshot {
    std::string name;
    std::optional<Moment> date;
};

/// When each page of a Site existed, and when it linked to which others.
struct LinkHistory {
    /// By source. Each row is ascending, and spans of one target neither overlap nor touch.
    RowTable<LinkSpan> spans;
    /// Oldest first. Empty for a history of edits, whose moments are seconds.
    std::vector<Snapshot> snapshots;
    /// The first moment, and the one just past the last.
    Moment begin = 0;
    Moment end = 0;
    Account account;

    bool isOfEdits() const { return snapshots.empty(); }
    std::size_t sourceCount() const;
    /// "7 snapshots, 2008-01-01 to 2014-01-01, of 1,627 source pages".
    std::string summary() const;

    /// The share of each source's life from `since` on for which it held each link.
    PairLabels ratesFrom(Moment since) const;
    /// Every page's links as last known at a moment. A page of which the history says nothing up
    /// to then keeps the site's, unless a history of edits shows that it was not yet written.
    RowTable<PageId> linksAt(const Site& site, Moment moment) const;
    /// The start of the last period in which the history differs least from the site's links.
    Moment momentMostLike(const Site& site) const;
};

bool hasSameLinks(const Site& site, const RowTable<PageId>& links);

} // namespace desirepath
