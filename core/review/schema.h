#pragma once

#include "core/review/database.h"

namespace desirepath {

/// The `user_version` that this program writes.
int reviewSchemaVersion();
/// The database's own; 0 for an empty one. Throws Error if it is from a newer version.
int knownVersionOf(const Database& database);

/// Creates the tables, or brings older ones up to date after taking a backup. A database from a
/// newer version is an Error, and is not touched. A read-only one of format 4 or 5 can be read.
void migrate(Database& database);

} // namespace desirepath
