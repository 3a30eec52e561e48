#include "tests/support/old_formats.h"

#include "core/review/schema.h"

#include <array>

namespace desirepath {

void turnIntoFormat(int version, const fs::path& databaseFile) {
    // Each takes back the step that led to the format of its number, from 2 on.
    constexpr std::array stepsBack{
        "DROP TABLE rating_history; DROP TABLE study_items; DROP TABLE studies", "DROP TABLE games",
        "ALTER TABLE games DROP COLUMN discarded_at",
        "ALTER TABLE decision_history DROP COLUMN sentence",
        "ALTER TABLE decision_history DROP COLUMN section; DROP TABLE made_links; "
        "DROP TABLE drafts; DROP TABLE later"};
    Database database(databaseFile);
    for (int format = reviewSchemaVersion(); format > version; --format) {
        database.execute(stepsBack.at(std::size_t(format - 2)));
    }
    database.execute(fmt::format("PRAGMA user_version = {}", version));
}

} // namespace desirepath
