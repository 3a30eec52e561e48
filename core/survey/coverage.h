#pragma once

#include "core/site/site.h"

namespace desirepath {

/// What a site's inputs can tell of its links. A reason is empty where they can.
struct Coverage {
    std::string whyLinksAreUnknown;
    std::string whyDepthIsUnknown;
    /// noPage exactly where depth is unknown.
    PageId frontPage = noPage;
};

Coverage coverageOf(const Site& site);

} // namespace desirepath
