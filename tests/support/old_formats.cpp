#include "tests/support/old_formats.h"

#include "core/review/database.h"

namespace desirepath {

void turnIntoFirstFormat(const fs::path& databaseFile) {
    Database database(databaseFile);
    std::string script = "PRAGMA foreign_keys = OFF; PRAGMA user_version = 1; "
                         "ALTER TABLE decision_history DROP COLUMN sentence;";
    Statement later =
        database.prepare("SELECT type, name FROM sqlite_schema WHERE type IN ('table', 'view') "
                         "AND name NOT IN ('decision_history', 'decisions', 'rules', 'settings')");
    while (later.next()) {
        script += fmt::format("DROP {} {};", later.text(0), later.text(1));
    }
    database.execute(script);
}

} // namespace desirepath
