#include "app/cli/suggestion_columns.h"

#include "app/cli/command.h"
#include "core/base/text.h"
#include "core/mining/path_details.h"

#include <algorithm>

namespace desirepath {
namespace {

using Row = const SuggestionRow&;

std::string searchesCell(Row row) {
    std::vector<std::string> searches;
    if (row.candidate.evidence.searched > 0) {
        for (const SearchCount& search :
             row.miner.searchesBetween(row.candidate.source, row.candidate.target)) {
            searches.push_back(fmt::format("{} ({})", search.words, search.count));
        }
    }
    return joined(searches, "; ");
}

std::string positionCell(Row row) {
    const PathEvidence& evidence = row.candidate.evidence;
    return evidence.paths == 0 ? "" : fmt::format("{:.4f}", evidence.meanPosition);
}

std::vector<SuggestionColumn> everyColumn() {
    return {
        {{"target"},
         [](Row row) { return std::string(row.miner.site().key(row.candidate.target)); }},
        {{"source"},
         [](Row row) { return std::string(row.miner.site().key(row.candidate.source)); }},
        {{"rank", true}, [](Row row) { return std::to_string(row.rank); }},
        {{"score", true}, [](Row row) { return fmt::format("{:.6f}", row.candidate.score); }},
        {{"paths", true}, [](Row row) { return std::to_string(row.candidate.evidence.paths); }},
        {{"target_paths", true}, [](Row row) { return std::to_string(row.candidate.targetPaths); }},
        {{"mean_position", true}, positionCell},
        {{"anchor"}, [](Row row) { return std::string(row.snippet.words()); }, true},
        {{"snippet"},
         [](Row row) {
             return row.miner.site().hasText() ? row.snippet.text : std::string(textNotChecked);
         },
         true},
        {{"verdict"},
         [](Row row) {
             return std::string(
                 nameOf(row.decisions.verdictOn(row.candidate.source, row.candidate.target)));
         }},
        {{"clicks_saved", true},
         [](Row row) { return std::to_string(row.candidate.evidence.clicksSaved); }},
        {{"searched", true},
         [](Row row) { return std::to_string(row.candidate.evidence.searched); }},
        {{"searches"}, searchesCell},
        {{"estimated"},
         [](Row row) { return std::string(row.candidate.evidence.estimated ? "yes" : "no"); }},
        {{"in_menu"},
         [](Row row) {
             return std::string(
                 row.miner.site().linksInNavigation(row.candidate.source, row.candidate.target)
                     ? "yes"
                     : "no");
         }},
        {{"explanation"}, [](Row row) { return explain(row.miner, row.candidate); }},
        {{"reasons"}, [](Row row) { return joined(row.ranker.reasons(row.candidate), "; "); }},
        {{"source_url"}, [](Row row) { return row.miner.site().url(row.candidate.source); }},
        {{"target_url"}, [](Row row) { return row.miner.site().url(row.candidate.target); }},
        {{"kind"}, [](Row row) { return std::string(nameOf(row.miner.kindOf(row.candidate))); }},
        {{"source_file"},
         [](Row row) { return std::string(row.miner.site().file(row.candidate.source)); }},
        {{"target_file"},
         [](Row row) { return std::string(row.miner.site().file(row.candidate.target)); }},
    };
}

} // namespace

std::string allSuggestionColumns() {
    std::vector<std::string> names;
    for (const SuggestionColumn& column : everyColumn()) {
        names.push_back(column.output.name);
    }
    return joined(names, ", ");
}

std::string defaultSuggestionColumns(const Miner& miner, bool forTable, Selection selection) {
    const PathTotals& totals = miner.paths().totals();
    const std::string extra = std::string(totals.searched > 0 ? ",searches" : "") +
                              (totals.estimated > 0 ? ",estimated" : "");
    const bool hasKinds = selection == Selection::Any;
    return forTable ? "target,source,rank,score,paths,target_paths,mean_position,verdict" + extra +
                          (miner.site().hasNavigation() ? ",in_menu" : "") +
                          (hasKinds ? ",kind" : "") + ",anchor,snippet"
                    : "target,source,rank,score,paths,target_paths,mean_position,anchor,snippet,"
                      "verdict" +
                          extra + (hasKinds ? ",kind,source_file,target_file" : "");
}

std::vector<SuggestionColumn> suggestionColumns(std::string_view names) {
    const std::vector<SuggestionColumn> all = everyColumn();
    std::vector<SuggestionColumn> chosen;
    for (const std::string_view name : split(names, ',')) {
        const auto found = std::ranges::find_if(all, [&](const SuggestionColumn& column) {
            return column.output.name == trimmed(name);
        });
        if (found == all.end()) {
            throw UsageError(fmt::format("\"{}\" is not a column. The columns are: {}.", name,
                                         allSuggestionColumns()));
        }
        chosen.push_back(*found);
    }
    return chosen;
}

} // namespace desirepath
