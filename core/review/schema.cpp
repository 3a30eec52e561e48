#include "core/review/schema.h"

#include "core/base/text.h"
#include "core/review/backups.h"

#include <array>

namespace desirepath {
namespace {

/// `schema` is "main" or "temp".
std::string tablesOfFormat6(std::string_view schema) {
    return fmt::format(R"sql(
    -- Append-only: the links that were written into a site's pages.
    CREATE TABLE {0}.made_links (
        id INTEGER PRIMARY KEY,
        source TEXT NOT NULL,
        target TEXT NOT NULL,
        anchor TEXT NOT NULL,
        markup TEXT NOT NULL,
        destination TEXT NOT NULL,
        location TEXT NOT NULL,
        original TEXT NOT NULL,
        made_at TEXT NOT NULL
    );

    -- What was written for a link that has no verdict.
    CREATE TABLE {0}.drafts (
        source TEXT NOT NULL,
        target TEXT NOT NULL,
        note TEXT NOT NULL,
        anchor TEXT NOT NULL,
        snippet TEXT NOT NULL,
        place INTEGER NOT NULL,
        sentence TEXT NOT NULL,
        section TEXT NOT NULL,
        PRIMARY KEY (target, source)
    );
    CREATE TABLE {0}.later (
        source TEXT NOT NULL,
        target TEXT NOT NULL,
        set_aside_at TEXT NOT NULL,
        PRIMARY KEY (target, source)
    );
)sql",
                       schema);
}

constexpr int currentVersion = 6;

/// Step n takes a database from version n to n + 1. A released step never changes.
std::array<std::string, currentVersion> migrations() {
    return {R"sql(
    -- Append-only: the newest row of a pair is its decision, and a verdict of '' withdraws it.
    CREATE TABLE decision_history (
        id INTEGER PRIMARY KEY,
        source TEXT NOT NULL,
        target TEXT NOT NULL,
        verdict TEXT NOT NULL CHECK (verdict IN ('accepted', 'rejected', '')),
        reason TEXT NOT NULL,
        note TEXT NOT NULL,
        reviewer TEXT NOT NULL,
        anchor TEXT NOT NULL,
        snippet TEXT NOT NULL,
        place INTEGER NOT NULL,
        method TEXT NOT NULL,
        score REAL,
        paths INTEGER NOT NULL,
        decided_at TEXT NOT NULL,
        action TEXT NOT NULL,
        recorded_at TEXT NOT NULL
    );
    CREATE INDEX decision_history_by_pair ON decision_history (target, source, id);
    CREATE VIEW decisions AS
        SELECT * FROM decision_history
        WHERE id IN (SELECT max(id) FROM decision_history GROUP BY target, source) AND verdict != '';

    CREATE TABLE rules (
        id INTEGER PRIMARY KEY,
        kind TEXT NOT NULL,
        value TEXT NOT NULL,
        target TEXT NOT NULL,
        added_at TEXT NOT NULL,
        removed_at TEXT
    );

    CREATE TABLE settings (name TEXT PRIMARY KEY, value REAL NOT NULL);
)sql",
            R"sql(
    CREATE TABLE studies (
        id INTEGER PRIMARY KEY,
        seed INTEGER NOT NULL,
        first_method TEXT NOT NULL,
        second_method TEXT NOT NULL,
        depth INTEGER NOT NULL,
        drawn_at TEXT NOT NULL
    );
    -- In the order that raters see. A rank of 0 means that the method did not suggest the pair.
    CREATE TABLE study_items (
        study INTEGER NOT NULL REFERENCES studies,
        number INTEGER NOT NULL,
        source TEXT NOT NULL,
        target TEXT NOT NULL,
        role TEXT NOT NULL CHECK (role IN ('suggested', 'linked', 'random')),
        first_rank INTEGER NOT NULL,
        second_rank INTEGER NOT NULL,
        PRIMARY KEY (study, number)
    );
    -- Append-only: a rater's newest row on an item holds, and an answer of '' withdraws it.
    CREATE TABLE rating_history (
        id INTEGER PRIMARY KEY,
        study INTEGER NOT NULL REFERENCES studies,
        item INTEGER NOT NULL,
        rater TEXT NOT NULL,
        answer TEXT NOT NULL CHECK (answer IN ('yes', 'no', '')),
        rated_at TEXT NOT NULL
    );
    CREATE INDEX rating_history_by_study ON rating_history (study, id);
)sql",
            R"sql(
    -- Append-only. `clicks` has a line for each page opened, with its key, and '<' for a back click.
    CREATE TABLE games (
        id INTEGER PRIMARY KEY,
        clicks TEXT NOT NULL,
        target TEXT NOT NULL,
        outcome TEXT NOT NULL CHECK (outcome IN ('finished', 'given up', 'left')),
        ended_at TEXT NOT NULL
    );
)sql",
            R"sql(
    -- A discarded game counts for nothing, and stays so that it can be brought back.
    ALTER TABLE games ADD COLUMN discarded_at TEXT;
)sql",
            R"sql(
    -- A sentence to add after `snippet`, with the link's words in [brackets].
    ALTER TABLE decision_history ADD COLUMN sentence TEXT NOT NULL DEFAULT '';
)sql",
            R"sql(
    ALTER TABLE decision_history ADD COLUMN section TEXT NOT NULL DEFAULT '';
)sql" + tablesOfFormat6("main")};
}

/// The first format that can be read where it cannot be migrated.
constexpr int oldestReadOnlyVersion = 4;

/// Shows an older database as one of today's, without a change to its file: what it lacks is
/// made among the connection's temporary tables, which hide those of the file.
void showAsCurrent(Database& database, int version) {
    static_assert(currentVersion == 6, "A new format needs its stand-ins here");
    const std::string_view added = version < 5 ? "'' AS sentence, '' AS section" : "'' AS section";
    for (const std::string_view table : {"decision_history", "decisions"}) {
        database.execute(
            fmt::format("CREATE TEMP VIEW {0} AS SELECT *, {1} FROM main.{0}", table, added));
    }
    database.execute(tablesOfFormat6("temp"));
}

} // namespace

int knownVersionOf(const Database& database) {
    const auto version = database.queryInteger("PRAGMA user_version");
    if (version > reviewSchemaVersion()) {
        throw Error("{} was saved by a newer version of Desire Path (format {}; this one reads up "
                    "to {}). Update Desire Path to open it.",
                    database.path().string(), version, reviewSchemaVersion());
    }
    if (version < 0) {
        throw DamagedDatabase("{} is damaged: it names no format. To go back to the latest backup, "
                              "run: desirepath-cli restore {}",
                              database.path().string(), database.path().parent_path().string());
    }
    return int(version);
}

int reviewSchemaVersion() {
    return currentVersion;
}

void migrate(Database& database) {
    const int found = knownVersionOf(database);
    if (found == reviewSchemaVersion()) {
        // A backup that was put in its place is in another mode.
        return database.useWriteAheadLog();
    }
    if (found >= oldestReadOnlyVersion && database.isReadOnly()) {
        return showAsCurrent(database, found);
    }
    if (found > 0) {
        backUpBeforeMigration(database, found);
    } else if (latestBackupOf(database.path())) {
        // Starting afresh would pass for a project in which nothing was ever decided.
        throw DamagedDatabase(
            "{} is missing or empty, but it has backups. To go back to the latest "
            "one, run: desirepath-cli restore {}",
            database.path().string(), database.path().parent_path().string());
    }
    database.useWriteAheadLog();
    database.transact([&] {
        // Another program may have got here first.
        for (int version = knownVersionOf(database); version < reviewSchemaVersion(); ++version) {
            database.execute(migrations().at(std::size_t(version)));
        }
        database.execute(fmt::format("PRAGMA user_version = {}", reviewSchemaVersion()));
    });
}

} // namespace desirepath
