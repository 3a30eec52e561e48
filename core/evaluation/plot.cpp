#include "core/evaluation/plot.h"

#include "core/base/error.h"
#include "core/base/output_file.h"
#include "core/base/unicode.h"
#include "core/storage/bytes.h"

#include <cmath>

namespace desirepath {

std::string packPlot(const Plot& plot) {
    ByteWriter bytes;
    bytes.text(plot.title).text(plot.xLabel).text(plot.yLabel).value(plot.kind);
    for (const PlotSeries& series : plot.series) {
        bytes.text(series.name)
            .value(series.look)
            .value(series.isDashed)
            .value(series.points.size());
        for (const PlotPoint& point : series.points) {
            bytes.value(point.x)
                .value(point.y.value)
                .value(point.y.low)
                .value(point.y.high)
                .value(point.count);
        }
    }
    return bytes.take();
}

Plot unpackPlot(std::string_view bytes) {
    ByteReader reader(bytes);
    Plot plot{.title = std::string(reader.text()),
              .xLabel = std::string(reader.text()),
              .yLabel = std::string(reader.text()),
              .kind = reader.value<PlotKind>()};
    while (!reader.atEnd()) {
        PlotSeries series{
            std::string(reader.text()), {}, reader.value<std::size_t>(), reader.value<bool>()};
        for (auto left = reader.value<std::size_t>(); left > 0; --left) {
            series.points.push_back(
                {reader.value<double>(),
                 {reader.value<double>(), reader.value<double>(), reader.value<double>()},
                 reader.value<std::uint64_t>()});
        }
        plot.series.push_back(std::move(series));
    }
    if (plot.series.empty() || plot.series.front().points.empty()) {
        throw Error("The chart has no points.");
    }
    return plot;
}

std::vector<std::vector<std::string>> tableOf(const Plot& plot) {
    const auto text = [](double number) {
        return std::isnan(number) ? "" : fmt::format("{:.6g}", number);
    };
    std::vector<std::vector<std::string>> table{
        {"series", plot.xLabel, plot.yLabel, "low", "high", "count"}};
    for (const PlotSeries& series : plot.series) {
        for (const PlotPoint& point : series.points) {
            table.push_back({series.name, text(point.x), text(point.y.value), text(point.y.low),
                             text(point.y.high), std::to_string(point.count)});
        }
    }
    return table;
}

void writePlotCsv(const Plot& plot, const TextSink& sink) {
    CsvWriter csv(sink);
    for (const auto& cells : tableOf(plot)) {
        csv.textRow(cells);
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
    writeOutputFile(path, [&](const TextSink& sink) {
        sink(byteOrderMark);
        write(sink);
    });
}

} // namespace desirepath
