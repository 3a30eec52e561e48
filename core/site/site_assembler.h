#pragma once

#include "core/base/job.h"
#include "core/import/parts/part.h"

namespace desirepath {

/// Puts the parts, oldest first, together into the file that Site opens.
/// `address` is the site's address where the user gave one.
void assembleSite(std::span<const Part> parts, const std::string& address, const fs::path& output,
                  const Job& job);

} // namespace desirepath
