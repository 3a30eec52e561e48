#pragma once

#include "core/review/database.h"

namespace desirepath {

/// The `user_version` that this program writes.
int reviewSchemaVersion();

/// Creates the tables, or brings older ones up to date after taking a backup. A database from a
/// newer version is an Error, and is not touched.
void migrate(Database& database);

} // namespace desirepath
