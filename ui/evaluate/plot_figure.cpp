#include "ui/evaluate/plot_chart.h"
#include "ui/figures/figure_kind.h"

namespace desirepath {

/// Option: plot, which is packPlot's result in Base64. So an evaluation runs once for all charts.
FigureKind plotFigure() {
    return {"plot", [](const Project&, FigureOptions options, const fs::path& file) {
                if (options["plot"].empty()) {
                    throw Error(
                        "This figure is drawn by: desirepath-cli evaluate --figures FOLDER");
                }
                const QByteArray packed =
                    QByteArray::fromBase64(QByteArray::fromStdString(options["plot"]));
                saveChart(chartOf(unpackPlot(packed.toStdString())), file);
            }};
}

} // namespace desirepath
