#include "app/cli/command.h"
#include "app/cli/figure_export.h"
#include "app/cli/row_printer.h"
#include "core/project/project_outcomes.h"

namespace desirepath {
namespace {

struct OutcomeCell {
    OutputColumn column;
    std::string text;
    /// A terminal has no room for them all.
    bool isInTable = true;
};

std::vector<OutcomeCell> outcomeCells(const Site& site, const FollowedLink& link, bool isTable) {
    const auto key = [&](PageId page) { return std::string(page == noPage ? "" : site.key(page)); };
    const auto number = [](const char* name, std::uint64_t value, bool isInTable = true) {
        return OutcomeCell{{name, true}, std::to_string(value), isInTable};
    };
    const auto share = [&](const char* name, std::optional<double> value) {
        return OutcomeCell{{name, true},
                           !value    ? ""
                           : isTable ? visitShareText(*value)
                                     : fmt::format("{:.4f}", *value)};
    };
    const auto& [before, after, isEstimated] = link.outcome;
    std::vector<OutcomeCell> cells{{{"source"}, key(link.source)},
                                   {{"target"}, key(link.target)},
                                   {{"since"}, isTable ? link.since.substr(0, 10) : link.since},
                                   {{"made_by"}, link.isMadeByHand ? "hand" : "apply", false},
                                   number("views", after.views),
                                   number("clicks", after.clicks),
                                   number("long_way", after.longWay, false),
                                   number("views_before", before.views, false),
                                   number("clicks_before", before.clicks, false),
                                   number("long_way_before", before.longWay, false),
                                   share("share_before", before.longWayShare()),
                                   share("share_after", after.longWayShare()),
                                   number("clicks_saved", link.outcome.clicksSaved()),
                                   {{"estimated"}, isEstimated ? "yes" : "no", false},
                                   {{"remark"}, std::string(link.remark())}};
    std::erase_if(cells, [&](const OutcomeCell& cell) { return isTable && !cell.isInTable; });
    return cells;
}

void runOutcomes(const Arguments& arguments, Console& console) {
    if (arguments.has("--chart")) {
        exportFigure(arguments.text("PROJECT"), "outcomes", {}, arguments.text("--chart"),
                     console.job());
        console.remark("Wrote " + arguments.text("--chart"));
    }
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const Outcomes outcomes = outcomesOf(project, miner, console.job());
    const std::string format = arguments.text("--format", "table");

    std::vector<OutputColumn> columns;
    std::ranges::transform(outcomeCells(miner.site(), {}, format == "table"),
                           std::back_inserter(columns), &OutcomeCell::column);
    const auto printer = RowPrinter::create(format, columns, console);
    for (const FollowedLink& link : outcomes.links) {
        std::vector<std::string> texts;
        std::ranges::transform(outcomeCells(miner.site(), link, format == "table"),
                               std::back_inserter(texts), &OutcomeCell::text);
        printer->add(texts);
    }
    printer->finish();
    console.flush();
    console.remark(outcomes.summary());
    for (const std::string& note : outcomes.notes) {
        console.remark(note);
    }
    if (outcomes.viewsSince > 0) {
        console.remark(outcomeCaveat);
    }
}

} // namespace

Command outcomesCommand() {
    return {.name = "outcomes",
            .summary = "Show whether visitors use the links that were made",
            .examples = {"outcomes my-site", "outcomes my-site --format csv"},
            .parameters = {projectParameter(),
                           {"--chart", "Plot before and after into a .png, .svg or .pdf", "FILE"},
                           formatParameter({"table", "csv", "json"})},
            .run = runOutcomes};
}

} // namespace desirepath
