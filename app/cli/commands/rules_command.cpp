#include "app/cli/command.h"
#include "app/cli/row_printer.h"
#include "core/project/project.h"
#include "core/review/rule_checking.h"

namespace desirepath {
namespace {

void runRules(const Arguments& arguments, Console& console) {
    if (arguments.has("KIND") != arguments.has("VALUE")) {
        throw UsageError("Give a kind of rule together with its page, phrase or pattern.");
    }
    arguments.forbidWithout("--target", "KIND");
    const Project project(arguments.text("PROJECT"));
    ReviewStore review = project.openReview();
    Change change{"Change rules"};
    if (const auto number = arguments.count("--remove")) {
        const std::vector<Rule> rules = review.rules();
        if (*number > rules.size()) {
            throw Error("There is no rule {}. Run the command without --remove to list the rules.",
                        *number);
        }
        change.removedRules.push_back(rules[*number - 1]);
    }
    if (const auto kind = ruleKindNamed(arguments.text("KIND"))) {
        change.addedRules.push_back(
            checkedRule(project.load(console.job()).site(),
                        {*kind, arguments.text("VALUE"), arguments.text("--target")}));
    }
    if (!change.addedRules.empty() || !change.removedRules.empty()) {
        review.apply(change);
        console.noteProjectChanged();
    }

    const Miner miner = project.load(console.job());
    const auto table = RowPrinter::create(
        arguments.text("--format", "table"),
        {{"number", true}, {"kind"}, {"value"}, {"target"}, {"candidates", true}}, console);
    std::size_t number = 0;
    for (const Rule& rule : review.rules()) {
        table->add({std::to_string(++number), std::string(nameOf(rule.kind)), rule.value,
                    rule.target, std::to_string(candidatesAffectedBy(rule, miner, console.job()))});
    }
    table->finish();
}

} // namespace

Command rulesCommand() {
    return {.name = "rules",
            .summary =
                "List, add or remove the rules that hide or bring candidates, or give pages a role",
            .examples = {"rules wikispeedia never-target \"United States\"",
                         "rules wikispeedia add-anchor soya --target Soybean",
                         "rules wikispeedia leave-out-path \"* > Soybean > Bean\"",
                         "rules wikispeedia --remove 1"},
            .parameters = {projectParameter(),
                           {.name = "KIND",
                            .help = "The kind of rule to add",
                            .choices = ruleKindNames()},
                           {"VALUE", "Its page, phrase, path, or pattern such as /blog/*"},
                           {"--target", "The page that an anchor stands for", "PAGE"},
                           {"--remove", "Remove the rule with this number", "N"},
                           formatParameter({"table", "csv", "json"})},
            .run = runRules};
}

} // namespace desirepath
