#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/project/report/report.h"

namespace desirepath {
namespace {

void runReport(const Arguments& arguments, Console& console) {
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    Report report = reportOn(project, miner, console.job());
    if (arguments.has("--no-notes")) {
        report.removePrivateParts();
    }
    if (const std::string output = arguments.text("--output", "-"); output == "-") {
        console.write(reportHtml(report));
    } else {
        saveReport(project, report, output);
        console.remark(fmt::format("Wrote a report with {} to {}",
                                   counted(report.linkCount, "accepted link"), output));
    }
    if (const std::string parts = report.privateParts(); !parts.empty()) {
        console.remark(fmt::format("It includes {}. --no-notes leaves that out.", parts));
    }
}

} // namespace

Command reportCommand() {
    return {
        .name = "report",
        .summary = "Write the site's state and the accepted links as one HTML file",
        .examples = {"report wikispeedia --output links.html"},
        .parameters = {projectParameter(),
                       {"--output", "Where to write it. Default: standard output", "FILE"},
                       {.name = "--no-notes",
                        .help = "Leave out your notes, and the words that visitors searched for",
                        .arity = Arity::Flag}},
        .run = runReport};
}

} // namespace desirepath
