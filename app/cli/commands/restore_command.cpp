#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/project/project.h"
#include "core/review/backups.h"

namespace desirepath {
namespace {

void runRestore(const Arguments& arguments, Console& console) {
    const Project project(arguments.text("PROJECT"));
    const fs::path file = Project::reviewFileIn(project.folder());
    if (isSoundDatabase(file) && !arguments.has("--force")) {
        throw Error("{} is sound, and a backup may lack its latest decisions. To go back all the "
                    "same, add --force.",
                    file.string());
    }
    const Restored restored = restoreReviewBackup(file);
    console.print(fmt::format("Restored {} from {}",
                              counted(project.openReview().decisions().size(), "decision"),
                              restored.backup.string()));
    if (!restored.keptAs.empty()) {
        console.print("The replaced database is kept as " + restored.keptAs.string());
    }
}

} // namespace

Command restoreCommand() {
    return {.name = "restore",
            .summary = "Replace a damaged review.sqlite with its latest backup",
            .examples = {"restore wikispeedia"},
            .parameters = {projectParameter(),
                           {.name = "--force",
                            .help = "Even if it is not damaged",
                            .arity = Arity::Flag}},
            .run = runRestore};
}

} // namespace desirepath
