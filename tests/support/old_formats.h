#pragma once

#include "core/base/file.h"

namespace desirepath {

/// Takes from a review database all that later formats added.
void turnIntoFormat(int version, const fs::path& databaseFile);

} // namespace desirepath
