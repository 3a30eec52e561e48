#include "core/evaluation/experiment.h"

#include <map>
#include <set>

namespace desirepath {
namespace {

constexpr std::size_t shallowDepth = 5;
constexpr std::size_t deepDepth = 10;

std::vector<double> alphasAround(double alpha, Protocol protocol) {
    std::set<double> alphas{alpha};
    if (protocol == Protocol::Stricter || protocol == Protocol::Standard) {
        alphas.insert({0.1, 0.3, 0.5, 0.7});
    }
    return {alphas.begin(), alphas.end()};
}

std::vector<MethodResult> runMethods(const ExperimentSetup& setup, const Job& job) {
    const Miner& miner = setup.context.miner;
    std::map<std::string, std::unique_ptr<Ranker>> rankers;
    std::vector<MethodResult> results;
    for (const Method& method : methodsFor(miner)) {
        if (!setup.labels && method.selection != Selection::Paths) {
            continue;
        }
        std::unique_ptr<Ranker>& ranker = rankers[method.ranking];
        if (!ranker) {
            ranker = rankingNamed(method.ranking).create(setup.context, job);
        }
        results.push_back({runMethod(miner, method, *ranker, setup.labels.get(), setup.alpha,
                                     setup.depth == 0 ? deepDepth : setup.depth, job)});
    }
    return results;
}

std::size_t depthFor(const std::vector<MethodResult>& results) {
    constexpr std::size_t targetsOfLargeSet = 200;
    const bool isLarge = !results.empty() && results[0].run.method.selection == Selection::Paths &&
                         results[0].run.targetsWith(deepDepth).size() >= targetsOfLargeSet;
    return isLarge ? deepDepth : shallowDepth;
}

std::vector<PageId> commonTargetsOf(const Experiment& experiment) {
    std::vector<PageId> common;
    for (const MethodResult& result : experiment.methods) {
        const std::vector<PageId> own = result.run.targetsWith(experiment.depth);
        if (&result == &experiment.methods.front()) {
            common = own;
        }
        std::erase_if(common, [&](PageId page) { return !std::ranges::binary_search(own, page); });
    }
    return common;
}

std::vector<Hits> hitsOn(const Experiment& experiment, const MethodRun& run,
                         const std::vector<PageId>& targets) {
    std::vector<Hits> all;
    for (const PageId target : targets) {
        Hits& hits = all.emplace_back();
        for (const RatedPair& pair : run.firstOf(target, experiment.depth)) {
            hits.push_back(pair.rate > experiment.alpha);
        }
    }
    return all;
}

std::vector<Estimate> finalClicksOf(const Experiment& experiment, const MethodRun& run) {
    std::vector<std::vector<double>> byRank(experiment.depth);
    for (const PageId target : run.targetsWith(experiment.depth)) {
        const std::vector<PageId> clicked = finalClickSources(experiment.miner.paths(), target);
        std::size_t rank = 0;
        for (const RatedPair& pair : run.firstOf(target, experiment.depth)) {
            byRank[rank++].push_back(std::ranges::binary_search(clicked, pair.source) ? 1 : 0);
        }
    }
    std::vector<Estimate> shares;
    shares.reserve(byRank.size());
    for (const std::vector<double>& values : byRank) {
        shares.push_back(estimateOf(values));
    }
    return shares;
}

void measure(Experiment& experiment, const Job& job) {
    std::vector<std::vector<Hits>> common;
    std::size_t leader = 0;
    for (MethodResult& result : experiment.methods) {
        job.report("Measuring", common.size(), experiment.methods.size());
        const MethodRun& run = result.run;
        result.own = precisionCurveOf(hitsOn(experiment, run, run.targetsWith(experiment.depth)));
        common.push_back(hitsOn(experiment, run, experiment.commonTargets));
        result.common = precisionCurveOf(common.back());
        if (result.common.area.value > experiment.methods[leader].common.area.value) {
            leader = common.size() - 1;
        }
        if (run.method.selection == Selection::Paths) {
            result.finalClicks = finalClicksOf(experiment, run);
        }
    }
    for (std::size_t i = 0; i < common.size(); ++i) {
        experiment.methods[i].behindLeader = areaLead(common[leader], common[i]);
    }
}

} // namespace

std::string_view nameOf(Protocol protocol) {
    constexpr std::array names{"stricter", "standard", "decisions", "paths"};
    return names.at(std::size_t(protocol));
}

const MethodResult* Experiment::find(const Method& method) const {
    const auto found = std::ranges::find(
        methods, method, [](const MethodResult& result) { return result.run.method; });
    return found == methods.end() ? nullptr : &*found;
}

Experiment runExperiment(ExperimentSetup setup, const Job& job) {
    if (setup.protocol == Protocol::Decisions) {
        // A ranking that had learned from the decisions would be marking its own answers.
        setup.context.labels.clear();
        setup.alpha = 0.5;
    }
    Experiment experiment{setup.protocol,      setup.description,
                          setup.context.miner, setup.labels,
                          setup.alpha,         alphasAround(setup.alpha, setup.protocol)};
    experiment.methods = runMethods(setup, job);
    experiment.depth = setup.depth != 0 ? setup.depth : depthFor(experiment.methods);
    experiment.commonTargets = commonTargetsOf(experiment);
    measure(experiment, job);
    experiment.profile =
        pathProfileOf(experiment.miner, setup.labels.get(), experiment.alphas, job);
    return experiment;
}

} // namespace desirepath
