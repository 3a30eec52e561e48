#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/project/report/report.h"

namespace desirepath {
namespace {

void runReport(const Arguments& arguments, Console& console) {
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const std::string output = arguments.text("--output", "-");
    if (output == "-") {
        return console.write(reportHtml(reportOn(project, miner, console.job())));
    }
    const std::size_t links = saveReport(project, miner, output, console.job());
    console.remark(
        fmt::format("Wrote a report with {} to {}", counted(links, "accepted link"), output));
}

} // namespace

Command reportCommand() {
    return {.name = "report",
            .summary = "Write the site's state and the accepted links as one HTML file",
            .examples = {"report wikispeedia --output links.html"},
            .parameters = {projectParameter(),
                           {"--output", "Where to write it. Default: standard output", "FILE"}},
            .run = runReport};
}

} // namespace desirepath
