#pragma once

#include "core/edits/page_edit.h"
#include "core/project/project.h"

namespace desirepath {

/// What `apply` would do with each accepted link, by its presentKeys; empty unless the site's
/// folder is at hand. A link that it would not write has the markup to paste, as those files write
/// theirs.
std::map<PairKeys, LinkEdit> linksInFiles(const Project& project, const Site& site,
                                          std::span<const Decision> accepted, const Job& job);

} // namespace desirepath
