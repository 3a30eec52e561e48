#pragma once

#include "core/base/job.h"
#include "core/site/site.h"

namespace desirepath {

/// A link to an address of the site where there is no page.
struct BrokenLink {
    PageId source = noPage;
    /// The key that the page would have.
    std::string address;
    /// Empty where the words are unknown.
    std::string anchor;

    auto operator<=>(const BrokenLink&) const = default;
};

struct BrokenLinks {
    /// Ascending, and free of repeats.
    std::vector<BrokenLink> links;
    /// How many different addresses they lead to.
    std::size_t addressCount = 0;
    /// False where the inputs cannot tell a missing page from one that was not imported.
    bool areKnown = true;
    /// A sentence for people on what could not be checked; empty if all was.
    std::string caveat;
};

BrokenLinks brokenLinksOf(const Site& site, const Job& job = {});

} // namespace desirepath
