#include "app/cli/account_output.h"
#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/project/traffic_dates.h"

#include <algorithm>

namespace desirepath {
namespace {

struct InfoFigure {
    std::string_view name;
    std::uint64_t value;
    bool shownWhenZero = true;
};

std::vector<InfoFigure> infoFigures(const Project& project, const Miner& miner) {
    const PathTotals& totals = miner.paths().totals();
    const std::vector<Decision> decisions = project.openReview().decisions();
    const auto accepted =
        std::uint64_t(std::ranges::count(decisions, Verdict::Accepted, &Decision::verdict));
    return {{"pages", miner.site().pageCount()},
            {"links", miner.site().linkCount()},
            {"redirects", miner.site().aliases().size(), false},
            {"paths", totals.finished},
            {"unfinished_paths", totals.unfinished},
            {"observed_paths", totals.observed, false},
            {"searched_paths", totals.searched, false},
            {"estimated_paths", totals.estimated, false},
            {"targets", totals.targets},
            {"accepted", accepted},
            {"rejected", decisions.size() - accepted}};
}

void runInfo(const Arguments& arguments, Console& console) {
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const std::vector<InputSummary> inputs = project.inputs();

    if (arguments.text("--format") == "json") {
        JsonWriter json(console.sink());
        json.beginObject();
        for (const InfoFigure& figure : infoFigures(project, miner)) {
            json.field(figure.name, figure.value);
        }
        json.field("site", miner.site().facts().address).field("has_text", miner.site().hasText());
        json.field("simulated", miner.site().facts().simulated);
        if (const Period period = periodOf(inputs); !period.isEmpty()) {
            json.field("first_day", dayText(period.first)).field("last_day", dayText(period.last));
        }
        Account all;
        for (const InputSummary& input : inputs) {
            all.merge(input.account);
        }
        all.merge(assemblyAccountOf(miner));
        writeTallies(all.read(), json.key("read"));
        writeTallies(all.skipped(), json.key("skipped"));
        writeInputs(inputs, json.key("inputs"));
        json.end();
        return;
    }
    for (const InfoFigure& figure : infoFigures(project, miner)) {
        if (figure.value > 0 || figure.shownWhenZero) {
            console.print(fmt::format("{:<18}{:>12}", replaced(figure.name, "_", " "),
                                      grouped(figure.value)));
        }
    }
    console.print("");
    for (const InputSummary& input : inputs) {
        printInput(input, console);
    }
    printAssembly("Together", miner, console);
}

} // namespace

Command infoCommand() {
    return {.name = "info",
            .summary = "Show what a project holds, and what its imports skipped",
            .examples = {"info wikispeedia --format json"},
            .parameters = {projectParameter(), formatParameter({"table", "json"})},
            .run = runInfo};
}

} // namespace desirepath
