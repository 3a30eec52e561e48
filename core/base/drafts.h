#pragma once

#include "core/base/file.h"

namespace desirepath {

/// Removes the drafts that killed programs left among the folder's first `mostEntries`. Every
/// AtomicFile does so for a small folder; whoever writes into a large one calls this once.
void removeAbandonedDrafts(const fs::path& folder, std::size_t mostEntries = SIZE_MAX);

} // namespace desirepath
