#include "core/site/page_search.h"
#include "ui/charts/position_chart.h"
#include "ui/figures/figure_kind.h"

namespace desirepath {

/// Options: target, source.
FigureKind positionsFigure() {
    return {"positions", [](const Project& project, FigureOptions options, const fs::path& file) {
                const Miner miner = project.load();
                saveChart(positionChart(miner, requirePage(miner.site(), options["source"]),
                                        requirePage(miner.site(), options["target"])),
                          file);
            }};
}

} // namespace desirepath
