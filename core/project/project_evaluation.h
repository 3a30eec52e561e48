#pragma once

#include "core/evaluation/experiment.h"
#include "core/evaluation/history/link_history.h"
#include "core/project/project.h"

namespace desirepath {

struct EvaluationOptions {
    /// The date of the site that the visitors saw, where that is not the project's own copy.
    std::optional<Moment> seen;
    /// By default the project's setting.
    std::optional<double> alpha;
    /// See ExperimentSetup::depth.
    std::size_t depth = 0;
};

/// See readLinkHistory. The result belongs to this miner's site.
LinkHistory readHistoryFor(const Project& project, const Miner& miner,
                           const std::vector<std::string>& locations, const Job& job);

/// The link rates that the project's own suggestions are held against.
PairLabels ratesForSuggestions(const Site& site, const LinkHistory& history);

/// Runs every experiment that there are labels for: stricter and standard on a history, which may
/// be null, and one on the analyst's decisions. With no labels it tells what the paths show.
Evaluation evaluateProject(const Project& project, const Miner& miner, const LinkHistory* history,
                           const EvaluationOptions& options, const Job& job);

} // namespace desirepath
