#include "core/project/project_outcomes.h"
#include "ui/decisions/outcome_chart.h"
#include "ui/figures/figure_kind.h"

namespace desirepath {

FigureKind outcomesFigure() {
    return {"outcomes", [](const Project& project, const FigureOptions&, const fs::path& file) {
                saveChart(outcomeChart("How visitors reached the targets of the new links",
                                       outcomesOf(project, project.load()).comparable),
                          file);
            }};
}

} // namespace desirepath
