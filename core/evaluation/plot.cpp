#include "core/evaluation/plot.h"

#include "core/base/error.h"
#include "core/base/unicode.h"

#include <cmath>

namespace desirepath {

void writePlotCsv(const Plot& plot, const TextSink& sink) {
    CsvWriter csv(sink);
    csv.textRow({"series", plot.xLabel, plot.yLabel, "low", "high", "count"});
    for (const PlotSeries& series : plot.series) {
        for (const PlotPoint& point : series.points) {
            csv.text(series.name);
            for (const double number : {point.x, point.y.value, point.y.low, point.y.high}) {
                csv.number(std::isnan(number) ? "" : fmt::format("{:.6g}", number));
            }
            csv.number(std::to_string(point.count)).endRow();
        }
    }
    csv.flush();
}

void writePairsCsv(const PairList& pairs, const TextSink& sink) {
    CsvWriter csv(sink);
    csv.text("source").text("target").textRow(pairs.columns);
    for (const PairRow& row : pairs.rows) {
        csv.text(row.source).text(row.target).textRow(row.cells);
    }
    csv.flush();
}

void saveCsv(const fs::path& path, const std::function<void(const TextSink&)>& write) {
    AtomicFile file(path);
    file.write(byteOrderMark);
    write([&](std::string_view text) { file.write(text); });
    file.commit();
}

} // namespace desirepath
