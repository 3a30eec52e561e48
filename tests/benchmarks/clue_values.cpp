// Prints every clue of every candidate of a project, for website_weights.py. The column `own` is
// what the site's own links add to the log-odds.

#include "core/project/project.h"
#include "core/ranking/best/link_model.h"
#include "core/ranking/best/website_weights.h"

#include <fmt/ranges.h>

using namespace desirepath;

int main(int argc, char** argv) try {
    if (argc != 2) {
        throw Error("Usage: clue_values PROJECT");
    }
    const Project project(argv[1]);
    const Miner miner = project.load({});
    const FactFinder finder(miner, project.cache(), {});
    const LinkModel model = LinkModel::fetch(finder, ~EvidenceSet(), project.cache(), {});
    fmt::print("source\ttarget\town");
    for (const Clue& clue : allClues()) {
        fmt::print("\t{}", clue.name);
    }
    const Site& site = miner.site();
    for (PageId target = 0; target < site.pageCount(); ++target) {
        const auto print = [&](std::size_t, const PairFacts& facts) {
            const ClueValues values = valuesOf(facts);
            double own = 0;
            for (std::size_t i = 0; i < clueCount; ++i) {
                const Clue& clue = allClues()[i];
                const double start =
                    websiteWeightOf(clue.name).value_or(clue.givenWeight.value_or(0));
                own += (model.weights[i] / model.spread[i] - start) * values[i];
            }
            fmt::print("\n{}\t{}\t{:.4f}\t{:.4f}", site.key(facts.source), site.key(target), own,
                       fmt::join(values, "\t"));
        };
        finder.describe(miner.candidatesTo(target, Selection::Any), print);
    }
    fmt::print("\n");
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
