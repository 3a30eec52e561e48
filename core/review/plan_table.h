#pragma once

#include "core/mentions/snippet.h"
#include "core/ranking/plan.h"

#include <array>

namespace desirepath {

struct PlanColumn {
    std::string_view name;
    bool isNumber = false;
};

inline constexpr std::array<PlanColumn, 10> planColumns{{{"rank", true},
                                                         {"target"},
                                                         {"source"},
                                                         {"clicks_saved", true},
                                                         {"total", true},
                                                         {"alone", true},
                                                         {"paths", true},
                                                         {"anchor"},
                                                         {"snippet"},
                                                         {"markup"}}};

/// planColumns, and for a plan by worth also `score` and `worth`.
std::vector<PlanColumn> columnsOf(const Plan& plan);

/// A row of the plan's columns for each link. `snippets` are those of the plan's candidates.
std::vector<std::vector<std::string>> planRows(const Plan& plan, const Site& site,
                                               std::span<const Snippet> snippets);

} // namespace desirepath
