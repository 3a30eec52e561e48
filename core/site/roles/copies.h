#pragma once

#include "core/site/roles/passages.h"

namespace desirepath {

/// The pages that repeat others: a manual's old and coming versions, a mirror, a page for print,
/// or a whole book on one page. Of the pages that are alike, the current one is no copy.
std::vector<bool> findCopies(const Site& site, const Passages& passages, const Job& job);

} // namespace desirepath
