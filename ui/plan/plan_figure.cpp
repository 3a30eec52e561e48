#include "core/base/text.h"
#include "core/project/project_plan.h"
#include "core/review/decision_book.h"
#include "ui/figures/figure_kind.h"
#include "ui/plan/shown_plan.h"

namespace desirepath {

/// Options: budget, per-source, select, by.
FigureKind planFigure() {
    return {"plan", [](const Project& project, FigureOptions given, const fs::path& file) {
                PlanOptions options{.selection = selectionNamed(given["select"])};
                options.budget =
                    std::size_t(parseInteger(given["budget"]).value_or(options.budget));
                options.perSource = std::size_t(parseInteger(given["per-source"]).value_or(0));
                const Miner miner = project.load();
                const DecisionBook book(miner.site(), project.openReview().decisions());
                Plan plan = planInProject(project, miner, book.labels(), options,
                                          given["by"] == "worth", {});
                saveChart(ShownPlan::of(std::move(plan), options, miner).chart, file);
            }};
}

} // namespace desirepath
