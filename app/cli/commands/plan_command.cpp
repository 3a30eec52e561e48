#include "app/cli/ranking_choice.h"
#include "app/cli/row_printer.h"
#include "core/ranking/plan.h"
#include "core/review/suggestions.h"

namespace desirepath {
namespace {

void printPlan(const Plan& plan, const Miner& miner, std::string_view format, Console& console) {
    const auto printer = RowPrinter::create(format,
                                            {{"rank", true},
                                             {"target"},
                                             {"source"},
                                             {"clicks_saved", true},
                                             {"total", true},
                                             {"alone", true},
                                             {"paths", true},
                                             {"anchor"},
                                             {"snippet"}},
                                            console);
    const Site& site = miner.site();
    const std::vector<Snippet> snippets = snippetsFor(miner, plan.candidates());
    for (std::size_t row = 0; row < plan.links.size(); ++row) {
        const auto& [candidate, clicksSaved, total] = plan.links[row];
        printer->add({std::to_string(row + 1), std::string(site.key(candidate.target)),
                      std::string(site.key(candidate.source)), std::to_string(clicksSaved),
                      std::to_string(total), std::to_string(candidate.evidence.clicksSaved),
                      std::to_string(candidate.evidence.paths), std::string(snippets[row].words()),
                      site.hasText() ? snippets[row].text : std::string(textNotChecked)});
    }
    printer->finish();
}

void runPlan(const Arguments& arguments, Console& console) {
    PlanOptions options;
    options.budget = arguments.count("--budget").value_or(options.budget);
    options.perSource = arguments.count("--per-source").value_or(0);
    options.selection = selectionNamed(arguments.text("--select", "paths"));
    const Project project(arguments.text("PROJECT"));
    const Miner miner = project.load(console.job());
    const DecisionBook decisions(miner.site(), project.openReview().decisions());
    const Plan plan = planLinks(miner, decisions.labels(), options, console.job());
    printPlan(plan, miner, arguments.text("--format", "table"), console);
    console.flush();
    console.remark(summaryOf(plan, miner));
    if (!plan.links.empty()) {
        console.remark(planCaveat);
    }
}

} // namespace

Command planCommand() {
    return {.name = "plan",
            .summary = "Choose the links that save the most clicks together",
            .examples = {"plan wikispeedia --budget 100",
                         "plan wikispeedia --budget 20 --per-source 2 --format csv"},
            .parameters = {projectParameter(),
                           {"--budget", "How many links there is time for. Default: 100", "N"},
                           {"--per-source",
                            "At most this many new links on a page, accepted ones included", "N"},
                           selectParameter(),
                           {.name = "--format",
                            .help = "Default: table",
                            .choices = {"table", "csv", "json"}}},
            .run = runPlan};
}

} // namespace desirepath
