#pragma once

#include "app/cli/row_printer.h"
#include "core/review/suggestions.h"

namespace desirepath {

/// All that a cell of a suggestion can be made from.
struct SuggestionRow {
    const Miner& miner;
    const Ranker& ranker;
    const DecisionBook& decisions;
    const Candidate& candidate;
    std::size_t rank;
    /// Empty unless a column needsSnippet.
    const Snippet& snippet;
};

struct SuggestionColumn {
    OutputColumn output;
    std::string (*cell)(const SuggestionRow&);
    bool needsSnippet = false;
};

/// The columns in a list such as "target,source,score". Throws UsageError for an unknown one.
std::vector<SuggestionColumn> suggestionColumns(std::string_view names);
/// The list used where the user gives none.
std::string defaultSuggestionColumns(const Miner& miner, bool forTable,
                                     Selection selection = Selection::All);
std::string allSuggestionColumns();

} // namespace desirepath
