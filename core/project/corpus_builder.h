#pragma once

#include "core/base/job.h"
#include "core/import/visits/derive_visits.h"
#include "core/mining/corpus.h"
#include "core/mining/rule.h"
#include "core/review/settings.h"
#include "core/storage/cache.h"

namespace desirepath {

struct CorpusRecipe {
    /// Oldest first.
    std::vector<Part> parts;
    /// The site's address, where the user gave one.
    std::string address;
    Settings settings;
    std::vector<Rule> rules;
};

VisitSettings visitSettingsOf(const Settings& settings);
/// The texts of the rules' PathPatterns.
std::vector<std::string> pathsLeftOutBy(const std::vector<Rule>& rules);

PathSettings pathSettingsOf(const Settings& settings);

/// Opens the site, its paths and its mentions from the cache, first building whichever is stale.
Corpus buildCorpus(CorpusRecipe recipe, const Cache& cache, const Job& job);

} // namespace desirepath
