#include "core/evaluation/method.h"

#include "core/ranking/ranker.h"

namespace desirepath {

std::string Method::name() const {
    return fmt::format("{} {}", nameOf(selection), ranking);
}

Method methodNamed(std::string_view name) {
    const std::size_t gap = name.find_first_of(" -:/");
    const std::string_view selection = name.substr(0, gap);
    if (gap == name.npos || (selection != "paths" && selection != "all")) {
        throw Error("\"{}\" is not a method. Write a selection and a ranking, such as paths-mw or "
                    "all-svd.",
                    name);
    }
    return {selectionNamed(selection), rankingNamed(name.substr(gap + 1)).name};
}

std::vector<Method> methodsFor(const Miner& miner) {
    std::vector<Method> methods;
    for (const Selection selection : {Selection::Paths, Selection::All}) {
        for (const Ranking& ranking : rankingsInOrder()) {
            if (selection == Selection::Paths ? miner.paths().totals().finished > 0
                                              : !ranking.needsPaths) {
                methods.push_back({selection, ranking.name});
            }
        }
    }
    return methods;
}

} // namespace desirepath
