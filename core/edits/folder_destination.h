#pragma once

#include "core/edits/destination.h"

namespace desirepath {

/// A folder of HTML or Markdown. Throws Error if there is no such folder. Cheap: the folder is read
/// when the first page is opened.
std::unique_ptr<Destination> folderDestination(const Site& site, const fs::path& folder);

} // namespace desirepath
