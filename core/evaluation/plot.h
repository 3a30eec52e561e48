#pragma once

#include "core/base/csv_writer.h"
#include "core/base/file.h"
#include "core/base/job.h"
#include "core/evaluation/precision.h"

namespace desirepath {

struct PlotPoint {
    double x = 0;
    Estimate y;
    /// How many targets, pairs or pages it rests on.
    std::uint64_t count = 0;
};

struct PlotSeries {
    std::string name;
    std::vector<PlotPoint> points;
    /// Series with the same number have the same colour and marker.
    std::size_t look = 0;
    bool isDashed = false;
};

/// A pair behind a point. Pages are named by key.
struct PairRow {
    std::string source;
    std::string target;
    /// One for each of the list's columns.
    std::vector<std::string> cells;
};

struct PairList {
    /// A list holds no more rows than this; `total` tells how many there are.
    static constexpr std::size_t mostRows = 5000;

    /// Those after the source and the target.
    std::vector<std::string> columns;
    std::vector<PairRow> rows;
    std::size_t total = 0;

    /// Counts a row, and tells whether there is room for it.
    bool admit() { return total++ < mostRows; }
};

enum class PlotKind {
    /// Shares against whole numbers from 1.
    ByRank,
    /// Shares against a logarithmic axis.
    ByVolume,
    /// Shares against the middles of equal ranges from 0 to 1.
    ByPosition,
    /// Counts against the middles of equal ranges from 0 to 1.
    Histogram,
};

/// A chart as plain values, which the window draws and the command line saves.
struct Plot {
    /// For a file's name: "precision".
    std::string name;
    /// For a tab: "Same targets".
    std::string label;
    std::string title;
    std::string caption;
    std::string xLabel;
    std::string yLabel;
    PlotKind kind = PlotKind::ByRank;
    std::vector<PlotSeries> series;
    /// Why there are no series. It is shown in their place.
    std::string shortfall;
    /// Takes the indexes of a series and of its point. Safe from any thread.
    std::function<PairList(std::size_t, std::size_t, const Job&)> pairsBehind;
};

/// For handing a plot to the program that draws it. The pairs behind it are left out.
std::string packPlot(const Plot& plot);
/// Throws Error unless there is something to draw.
Plot unpackPlot(std::string_view bytes);

/// A header, and a row for each point: series, x, y, low, high and count.
std::vector<std::vector<std::string>> tableOf(const Plot& plot);
void writePlotCsv(const Plot& plot, const TextSink& sink);
void writePairsCsv(const PairList& pairs, const TextSink& sink);
/// Saves what `write` gives its sink, whole or not at all, so that Excel reads it as UTF-8.
void saveCsv(const fs::path& path, const std::function<void(const TextSink&)>& write);

} // namespace desirepath
