#include "core/review/saving.h"

#include "core/review/backups.h"
#include "core/review/schema.h"

#include <algorithm>
#include <bit>

namespace desirepath {
namespace {

std::uint64_t recordCountOf(const Database& database) {
    return std::uint64_t(database.queryInteger(
        "SELECT total(last) FROM (SELECT max(id) AS last FROM decision_history UNION ALL "
        "SELECT max(id) FROM rating_history UNION ALL SELECT max(id) FROM games)"));
}

/// A backup takes longer as the history grows, so batches grow too.
bool completesBatch(std::uint64_t before, std::uint64_t after) {
    const std::uint64_t batch = std::max<std::uint64_t>(20, std::bit_floor(after / 100));
    return before / batch != after / batch;
}

} // namespace

void saveChange(Database& database, const std::function<void()>& work) {
    if (knownVersionOf(database) < reviewSchemaVersion()) {
        // It was read-only when it was opened.
        database.requireWritable();
        migrate(database);
    }
    bool isBackupDue = !hasRecentBackup(database.path());
    if (isBackupDue) {
        // A damaged database gets no backups, so work must not pile up in it unnoticed.
        database.verify();
    }
    database.transact([&] {
        // A newer version may have migrated it while this one had it open.
        knownVersionOf(database);
        const std::uint64_t before = recordCountOf(database);
        work();
        isBackupDue = isBackupDue || completesBatch(before, recordCountOf(database));
    });
    try {
        if (isBackupDue) {
            backUp(database);
        }
    } catch (const Error&) {
        // The change is saved, and must not look failed. A later one tries the backup again.
    }
}

} // namespace desirepath
