#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/play/game_export.h"

namespace desirepath {
namespace {

void runGames(const Arguments& arguments, Console& console) {
    const Project project(arguments.text("PROJECT"));
    const std::string output = arguments.text("--output", "-");
    if (output == "-") {
        ReviewStore review = project.openReview();
        return writeGamesCsv(GameStore(review.database()).games(), console.sink());
    }
    console.remark(
        fmt::format("Wrote {} to {}", counted(exportGames(project, output), "game"), output));
}

} // namespace

Command gamesCommand() {
    return {.name = "games",
            .summary = "Write the games played in a project as a path table",
            .examples = {"games wikispeedia --output games.csv"},
            .parameters = {projectParameter(), {"--output", "Default: standard output", "FILE"}},
            .run = runGames};
}

} // namespace desirepath
