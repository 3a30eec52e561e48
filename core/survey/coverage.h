#pragma once

#include "core/site/site.h"

namespace desirepath {

/// What a site's inputs can tell of its links. A reason is empty where they can.
struct Coverage {
    std::string whyLinksAreUnknown;
    std::string whyDepthIsUnknown;
    PageId frontPage = noPage;
    /// Whether the links of a page are known even if the page itself was not read.
    bool hasLinkTable = false;
    std::vector<std::string> caveats;
};

/// noPage if none is among the pages.
PageId frontPageOf(const Site& site);

Coverage coverageOf(const Site& site);

/// For each part, whether some page's present copy or links come from it.
std::vector<bool> partsInUse(const Site& site);

} // namespace desirepath
