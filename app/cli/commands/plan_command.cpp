#include "app/cli/figure_export.h"
#include "app/cli/ranking_choice.h"
#include "app/cli/row_printer.h"
#include "core/base/text.h"
#include "core/review/plan_table.h"
#include "core/review/suggestions.h"

namespace desirepath {
namespace {

void printPlan(const Plan& plan, const Miner& miner, std::string_view format, Console& console) {
    std::vector<OutputColumn> columns;
    columns.reserve(planColumns.size());
    for (const auto& [name, isNumber] : planColumns) {
        columns.push_back({std::string(name), isNumber});
    }
    // In a terminal the sentence takes the rest of the line, and leaves no room for the markup.
    columns.resize(columns.size() - (format == "table" ? 1 : 0));
    const auto printer = RowPrinter::create(format, columns, console);
    for (auto& cells : planRows(plan, miner.site(), snippetsFor(miner, plan.candidates()))) {
        cells.resize(columns.size());
        printer->add(cells);
    }
    printer->finish();
}

void runPlan(const Arguments& arguments, Console& console) {
    PlanOptions options;
    options.budget = arguments.count("--budget").value_or(options.budget);
    options.perSource = arguments.count("--per-source").value_or(0);
    options.selection = selectionNamed(arguments.text("--select", "paths"));
    if (arguments.has("--chart")) {
        exportFigure(arguments.text("PROJECT"), "plan",
                     {{"budget", std::to_string(options.budget)},
                      {"per-source", std::to_string(options.perSource)},
                      {"select", std::string(nameOf(options.selection))}},
                     arguments.text("--chart"), console.job());
        console.remark("Wrote " + arguments.text("--chart"));
    }
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const DecisionBook decisions(miner.site(), project.openReview().decisions());
    const Plan plan = planLinks(miner, decisions.labels(), options, console.job());
    printPlan(plan, miner, arguments.text("--format", "table"), console);
    console.flush();
    console.remark(trimmed(summaryOf(plan, miner) + " " + detailsOf(plan, options)));
    if (!plan.links.empty()) {
        console.remark(planCaveat);
    }
}

} // namespace

Command planCommand() {
    Parameter select = selectParameter();
    select.help = "Mentions on the target's paths, all mentions, or any candidate. Default: paths";
    return {.name = "plan",
            .summary = "Choose the links that save the most clicks together",
            .examples = {"plan wikispeedia --budget 100",
                         "plan wikispeedia --budget 20 --per-source 2 --format csv"},
            .parameters = {projectParameter(),
                           {"--budget", "How many links there is time for. Default: 100", "N"},
                           {"--per-source",
                            "At most this many new links on a page, accepted ones included", "N"},
                           select,
                           {"--chart", "Plot clicks saved against links into a .png, .svg or .pdf",
                            "FILE"},
                           formatParameter({"table", "csv", "json"})},
            .run = runPlan};
}

} // namespace desirepath
