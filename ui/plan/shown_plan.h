#pragma once

#include "core/mentions/snippet.h"
#include "core/ranking/plan.h"
#include "ui/charts/chart.h"

namespace desirepath {

/// A plan with all that is needed to show it. Safe to make on a worker; nothing is drawn yet.
struct ShownPlan {
    Plan plan;
    PlanOptions options;
    /// One for each link.
    std::vector<Snippet> snippets;
    /// Clicks saved against the number of links. Its table is the plan, as `plan` prints it.
    ChartContent chart;

    static ShownPlan of(Plan plan, const PlanOptions& options, const Miner& miner);
};

/// Marks the point of one link on a plot that a ShownPlan's chart has drawn. The first link is 1.
void markPlannedLink(QCustomPlot& plot, int link);
/// Calls `chosen` with the number of the link that is nearest to each click on the plot.
void onPlannedLinkClicked(QCustomPlot& plot, QObject* receiver,
                          const std::function<void(int)>& chosen);

} // namespace desirepath
