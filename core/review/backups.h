#pragma once

#include "core/review/database.h"

// Backups of review.sqlite lie in the folder `backups` beside it.

namespace desirepath {

/// Takes a backup if the last is ten minutes old, or if the `newDecisions` just saved complete a
/// batch: twenty, or a hundredth of a long history. Drops old ones: the latest five are kept, and
/// the last one of each of the latest seven days of work.
void backUpIfDue(const Database& database, std::size_t newDecisions = 0);
/// This one is never dropped.
void backUpBeforeMigration(const Database& database, int version);

/// Whether the file is a review database that passes SQLite's integrity check.
/// Throws LockedDatabase where that cannot be told.
bool isSoundDatabase(const fs::path& file);
/// The newest backup that is sound.
std::optional<fs::path> latestBackupOf(const fs::path& databaseFile);

struct Restored {
    fs::path backup;
    /// Where the replaced database now lies; empty if there was none.
    fs::path keptAs;
};

/// Puts the latest backup in the database's place. Call it only with the user's consent.
Restored restoreReviewBackup(const fs::path& databaseFile);

} // namespace desirepath
