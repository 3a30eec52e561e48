#pragma once

#include "core/evaluation/method_run.h"
#include "core/evaluation/path_profile.h"
#include "core/evaluation/precision.h"

namespace desirepath {

/// Where an experiment's candidates and labels come from.
enum class Protocol {
    /// The site as visitors saw it, and link rates from later dates.
    Stricter,
    /// The latest links, and link rates from the whole history.
    Standard,
    Decisions,
    /// No labels: only what the paths show.
    PathsOnly,
};

/// "stricter", "standard", "decisions" or "paths".
std::string_view nameOf(Protocol protocol);

struct ExperimentSetup {
    Protocol protocol = Protocol::PathsOnly;
    /// A sentence on where the candidates and labels come from.
    std::string description;
    RankingContext context;
    /// Null for Protocol::PathsOnly.
    std::shared_ptr<const PairLabels> labels;
    double alpha = 0.3;
    /// K. With 0, it is 10 where 200 targets have that many labelled path candidates, or else 5.
    std::size_t depth = 0;
};

struct MethodResult {
    MethodRun run;
    /// On every target for which this method has K labelled candidates.
    PrecisionCurve own;
    /// On the targets for which every method has.
    PrecisionCurve common;
    /// How far its area on the common targets lies below the greatest.
    Estimate behindLeader;
    /// By rank, the share of its own targets' suggestions that were a path's last click.
    std::vector<Estimate> finalClicks;

    double positiveShare() const { return shareOf(double(run.positives), double(run.labelled)); }
};

/// Every method, held against one set of labels.
struct Experiment {
    Protocol protocol;
    std::string description;
    /// The site with the links that the candidates were taken from.
    Miner miner;
    std::shared_ptr<const PairLabels> labels;
    double alpha = 0;
    /// The thresholds that are compared, ascending, `alpha` among them.
    std::vector<double> alphas;
    std::size_t depth = 0;
    std::vector<MethodResult> methods;
    std::vector<PageId> commonTargets;
    PathProfile profile;

    /// Null if it was not run.
    const MethodResult* find(const Method& method) const;
};

Experiment runExperiment(ExperimentSetup setup, const Job& job);

struct Evaluation {
    /// Never empty. The first is the one closest to the project's own suggestions.
    std::vector<std::shared_ptr<const Experiment>> experiments;
    /// What was read, in a line; empty where no history was.
    std::string history;
    Account account;
    /// What could not be done, and why.
    std::vector<std::string> notes;
};

} // namespace desirepath
