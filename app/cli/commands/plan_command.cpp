#include "app/cli/figure_export.h"
#include "app/cli/ranking_choice.h"
#include "app/cli/row_printer.h"
#include "core/base/text.h"
#include "core/project/project_plan.h"
#include "core/review/plan_table.h"
#include "core/review/suggestions.h"

namespace desirepath {
namespace {

void printPlan(const Plan& plan, const Miner& miner, std::string_view format, Console& console) {
    // In a terminal the sentence takes the rest of the line, and leaves no room for the markup.
    const auto arranged = [&](auto cells) {
        if (format == "table") {
            const auto markup = cells.begin() + planColumns.size() - 1;
            std::rotate(markup - 1, markup + 1, cells.end());
            cells.pop_back();
        }
        return cells;
    };
    std::vector<OutputColumn> columns;
    for (const auto& [name, isNumber] : arranged(columnsOf(plan))) {
        columns.push_back({std::string(name), isNumber});
    }
    const auto printer = RowPrinter::create(format, columns, console);
    for (const auto& cells : planRows(plan, miner.site(), snippetsFor(miner, plan.candidates()))) {
        printer->add(arranged(cells));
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
                      {"by", arguments.text("--by")},
                      {"select", std::string(nameOf(options.selection))}},
                     arguments.text("--chart"), console.job());
        console.remark("Wrote " + arguments.text("--chart"));
    }
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const DecisionBook decisions(miner.site(), project.openReview().decisions());
    const Plan plan = planInProject(project, miner, decisions.labels(), options,
                                    arguments.text("--by") == "worth", console.job());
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
    return {
        .name = "plan",
        .summary = "Choose the links that save the most clicks together",
        .examples = {"plan wikispeedia --budget 100", "plan wikispeedia --by worth",
                     "plan wikispeedia --budget 20 --per-source 2 --format csv"},
        .parameters = {projectParameter(),
                       {"--budget", "How many links there is time for. Default: 100", "N"},
                       {"--per-source",
                        "At most this many new links on a page, accepted ones included", "N"},
                       select,
                       {.name = "--by",
                        .help = "The most clicks saved, or the most worth: links that are likely "
                                "to be wanted, and no long path counting in full. Default: clicks",
                        .choices = {"clicks", "worth"}},
                       {"--chart", "Plot clicks saved against links into a .png, .svg or .pdf",
                        "FILE"},
                       formatParameter({"table", "csv", "json"})},
        .run = runPlan};
}

} // namespace desirepath
