#include "app/cli/ranking_choice.h"

#include "core/project/overview.h"

namespace desirepath {

Parameter selectParameter() {
    return {.name = "--select",
            .help = "Mentions on the target's paths, all mentions, or any candidate: also detours "
                    "and related pages. Default: paths, if the project has any",
            .choices = {"paths", "all", "any"}};
}

Parameter rankParameter() {
    Parameter parameter{"--rank", "The ranking. Default: the first that suits the project"};
    for (const Ranking& ranking : rankingsInOrder()) {
        parameter.choices.push_back(ranking.name);
    }
    return parameter;
}

Selection chosenSelection(const Arguments& arguments, const Miner& miner, Console& console) {
    if (const std::string advice = adviceFor(miner); !advice.empty()) {
        console.remark(advice);
    }
    return arguments.has("--select") ? selectionNamed(arguments.text("--select"))
                                     : defaultSelection(miner);
}

Ranking chosenRanking(const Arguments& arguments, const Miner& miner, Selection selection) {
    return arguments.has("--rank") ? rankingNamed(arguments.text("--rank"))
                                   : defaultRanking(miner, selection);
}

} // namespace desirepath
