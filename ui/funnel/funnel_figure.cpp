#include "core/base/text.h"
#include "core/site/page_search.h"
#include "ui/figures/figure_kind.h"
#include "ui/funnel/funnel_painter.h"
#include "ui/funnel/shown_funnel.h"

namespace desirepath {

/// Options: target, and optionally source, depth and per-row.
FigureKind funnelFigure() {
    return {"funnel", [](const Project& project, FigureOptions options, const fs::path& file) {
                const Miner miner = project.load();
                const Site& site = miner.site();
                // Past this a drawing cannot be read, and ordering its rows takes long.
                constexpr std::int64_t widestRow = 16;
                const std::int64_t perRow =
                    parseInteger(options["per-row"]).value_or(defaultPagesPerRow);
                const FunnelOptions shape{
                    .depth =
                        std::size_t(parseInteger(options["depth"]).value_or(FunnelOptions().depth)),
                    .perRow = std::size_t(perRow <= 0 ? widestRow : std::min(perRow, widestRow)),
                    .pinned =
                        options["source"].empty() ? noPage : requirePage(site, options["source"])};
                saveFunnel(site, shownFunnel(miner, requirePage(site, options["target"]), shape),
                           shape.pinned, file);
            }};
}

} // namespace desirepath
