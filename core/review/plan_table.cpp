#include "core/review/plan_table.h"

#include "core/review/suggestions.h"

namespace desirepath {

std::vector<PlanColumn> columnsOf(const Plan& plan) {
    std::vector<PlanColumn> columns(planColumns.begin(), planColumns.end());
    if (plan.isByWorth) {
        columns.push_back({"score", true});
        columns.push_back({"worth", true});
    }
    return columns;
}

std::vector<std::vector<std::string>> planRows(const Plan& plan, const Site& site,
                                               std::span<const Snippet> snippets) {
    std::vector<std::vector<std::string>> rows;
    for (const auto& [link, clicksSaved, total] : plan.links) {
        const Snippet& snippet = snippets[rows.size()];
        rows.push_back({std::to_string(rows.size() + 1), std::string(site.key(link.target)),
                        std::string(site.key(link.source)), std::to_string(clicksSaved),
                        std::to_string(total), std::to_string(link.evidence.clicksSaved),
                        std::to_string(link.evidence.paths), std::string(snippet.words()),
                        site.hasText() ? snippet.text : std::string(textNotChecked),
                        linkMarkup(site, site.key(link.target), snippet.words())});
        if (plan.isByWorth) {
            rows.back().push_back(fmt::format("{:.3f}", plan.rankerScores[rows.size() - 1]));
            rows.back().push_back(fmt::format("{:.2f}", link.score));
        }
    }
    return rows;
}

} // namespace desirepath
