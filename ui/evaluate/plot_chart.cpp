#include "ui/evaluate/plot_chart.h"

#include "core/evaluation/findings.h"
#include "ui/widgets/qt_text.h"

#include <qcustomplot.h>

namespace desirepath {
namespace {

constexpr double bucketWidth = 0.2;

QColor colourOfLook(std::size_t look, const Colours& colours) {
    const QColor violet = colours.text.lightness() > 128 ? 0xC3A1F2 : 0x7A4BBF;
    const std::array all{colours.link, colours.candidateMark, colours.accepted,
                         violet,       colours.rejected,      colours.muted};
    return all.at(look % all.size());
}

QCPScatterStyle markerOf(const PlotSeries& series, const Colours& colours) {
    constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare,
                                QCPScatterStyle::ssDiamond, QCPScatterStyle::ssTriangle,
                                QCPScatterStyle::ssTriangleInverted};
    const QColor colour = colourOfLook(series.look, colours);
    return {shapes.at(series.look % shapes.size()), QPen(colour, 1.4),
            series.isDashed ? colours.surface : colour, 7};
}

/// The series of a rank stand side by side, so that their intervals do not hide each other.
double shownX(const Plot& plot, PlotSpot spot) {
    const auto count = double(plot.series.size());
    const double shift = (double(spot.series) - (count - 1) / 2) * std::min(0.05, 0.4 / count);
    return plot.series[spot.series].points[spot.point].x +
           (plot.kind == PlotKind::ByRank ? shift : 0);
}

QString bucketText(double middle) {
    return QString("%1–%2%")
        .arg(qRound(100 * (middle - bucketWidth / 2)))
        .arg(qRound(100 * (middle + bucketWidth / 2)));
}

void drawCurve(QCustomPlot& canvas, const Colours& colours, const Plot& plot, std::size_t index) {
    const PlotSeries& series = plot.series[index];
    const QColor colour = colourOfLook(series.look, colours);
    QCPGraph* graph = canvas.addGraph();
    graph->setName(toQt(series.name));
    graph->setPen(
        QPen(colour, series.isDashed ? 1.5 : 2.2, series.isDashed ? Qt::DashLine : Qt::SolidLine));
    graph->setScatterStyle(markerOf(series, colours));
    auto* intervals = new QCPErrorBars(canvas.xAxis, canvas.yAxis);
    intervals->removeFromLegend();
    intervals->setLayer("grid");
    intervals->setPen(QPen(withAlpha(colour, 90), 1.4));
    intervals->setWhiskerWidth(0);
    for (std::size_t point = 0; point < series.points.size(); ++point) {
        const Estimate& y = series.points[point].y;
        graph->addData(shownX(plot, {index, point}), y.value);
        intervals->addData(y.value - y.low, y.high - y.value);
    }
    intervals->setDataPlottable(graph);
}

void drawBars(QCustomPlot& canvas, const Colours& colours, const PlotSeries& series) {
    auto* bars = new QCPBars(canvas.xAxis, canvas.yAxis);
    for (const PlotPoint& point : series.points) {
        bars->addData(point.x, point.y.value);
    }
    bars->setWidth(0.85 * bucketWidth);
    bars->setPen(Qt::NoPen);
    bars->setBrush(colours.link);
}

void setUpXAxis(QCPAxis& axis, const Plot& plot) {
    const auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    const std::vector<PlotPoint>& points = plot.series.front().points;
    axis.setScaleType(plot.kind == PlotKind::ByVolume ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    if (plot.kind == PlotKind::ByRank) {
        for (std::size_t k = 1; k <= points.size(); k += 1 + points.size() / 16) {
            ticks->addTick(double(k), QString::number(k));
        }
        axis.setRange(0.6, double(points.size()) + 0.4);
    } else if (plot.kind == PlotKind::ByVolume) {
        double last = 0;
        for (const PlotPoint& point : points) {
            if (point.x > last * (points.size() > 6 ? 3 : 1.4)) {
                ticks->addTick(last = point.x, toQt(grouped(point.count)));
            }
        }
        axis.setRange(points.front().x / 1.25, points.back().x * 1.25);
    } else {
        for (int bucket = 0; bucket < 5; ++bucket) {
            const double middle = (bucket + 0.5) * bucketWidth;
            ticks->addTick(middle, bucketText(middle));
        }
        axis.setRange(0, 1);
    }
    axis.setTicker(ticks);
    axis.setLabel(toQt(plot.xLabel));
}

void setUpYAxis(QCPAxis& axis, const Plot& plot) {
    const bool counts = plot.kind == PlotKind::Histogram;
    double top = counts ? 5 : 0.1;
    for (const PlotSeries& series : plot.series) {
        for (const PlotPoint& point : series.points) {
            top = std::fmax(top, std::fmax(point.y.value, point.y.high));
        }
    }
    const auto ticks = QSharedPointer<QCPAxisTickerText>::create();
    const int step = top > 0.6 ? 20 : top > 0.25 ? 10 : 5;
    for (int percent = 0; percent <= 100; percent += step) {
        ticks->addTick(percent / 100.0, QString("%1%").arg(percent));
    }
    axis.setTicker(counts ? QSharedPointer<QCPAxisTicker>::create() : ticks);
    axis.setRange(0, top * 1.07);
    axis.setLabel(toQt(plot.yLabel));
}

/// Under the axes, where it covers no curve.
void placeLegend(QCustomPlot& canvas, const Plot& plot) {
    QCPLegend* legend = canvas.legend;
    if (canvas.plotLayout()->rowCount() == 1) {
        canvas.plotLayout()->addElement(1, 0, legend);
        canvas.plotLayout()->setRowStretchFactor(1, 0.001);
        canvas.plotLayout()->setRowSpacing(0);
    }
    legend->setVisible(plot.kind != PlotKind::Histogram);
    legend->setBrush(Qt::NoBrush);
    legend->setMargins({16, 0, 12, 8});
    legend->setIconSize(24, 18);
    legend->setIconTextPadding(11);
    const bool hasLongNames = std::ranges::any_of(
        plot.series, [](const PlotSeries& series) { return series.name.size() > 20; });
    legend->setWrap(hasLongNames ? 3 : 4);
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
}

void drawRing(QCustomPlot& canvas, const Colours& colours, const Plot& plot, PlotSpot spot) {
    auto* ring = new QCPItemTracer(&canvas);
    ring->position->setCoords(shownX(plot, spot),
                              plot.series[spot.series].points[spot.point].y.value);
    ring->setStyle(QCPItemTracer::tsCircle);
    ring->setSize(17);
    ring->setPen(QPen(colours.text, 1.6));
    ring->setClipToAxisRect(false);
}

std::optional<PlotSpot> spotAt(const QCustomPlot& canvas, const Plot* plot, QPointF position) {
    std::optional<PlotSpot> nearest;
    double least = 18;
    for (std::size_t series = 0; plot != nullptr && series < plot->series.size(); ++series) {
        for (std::size_t point = 0; point < plot->series[series].points.size(); ++point) {
            const double x = shownX(*plot, {series, point});
            const QPointF place(
                canvas.xAxis->coordToPixel(x),
                canvas.yAxis->coordToPixel(plot->series[series].points[point].y.value));
            const bool inBar =
                plot->kind == PlotKind::Histogram &&
                std::abs(canvas.xAxis->pixelToCoord(position.x()) - x) < bucketWidth / 2;
            if (const double distance = inBar ? 0 : QLineF(place, position).length();
                distance < least) {
                least = distance;
                nearest = {series, point};
            }
        }
    }
    return nearest;
}

} // namespace

ChartContent chartOf(const Plot& plot, std::optional<PlotSpot> marked) {
    const auto draw = [plot, marked](QCustomPlot& canvas, const Colours& colours) {
        for (std::size_t series = 0; series < plot.series.size(); ++series) {
            plot.kind == PlotKind::Histogram ? drawBars(canvas, colours, plot.series[series])
                                             : drawCurve(canvas, colours, plot, series);
        }
        setUpXAxis(*canvas.xAxis, plot);
        setUpYAxis(*canvas.yAxis, plot);
        placeLegend(canvas, plot);
        if (marked) {
            drawRing(canvas, colours, plot, *marked);
        }
    };
    return {toQt(plot.title), draw, tableOf(plot)};
}

void watchPoints(Chart& chart, const std::function<const Plot*()>& shown,
                 const std::function<void(PlotSpot)>& clicked) {
    QCustomPlot* canvas = &chart.plot();
    QObject::connect(canvas, &QCustomPlot::mouseRelease, &chart, [=](const QMouseEvent* event) {
        const auto spot = spotAt(*canvas, shown(), event->position());
        if (spot && event->button() == Qt::LeftButton) {
            clicked(*spot);
        }
    });
    QObject::connect(canvas, &QCustomPlot::mouseMove, &chart, [=](const QMouseEvent* event) {
        const auto spot = spotAt(*canvas, shown(), event->position());
        canvas->setCursor(spot ? Qt::PointingHandCursor : Qt::ArrowCursor);
        const PlotSeries* series = spot ? &shown()->series[spot->series] : nullptr;
        canvas->setToolTip(spot ? plainToolTip(toQt(series->name) + ", " +
                                               pointText(*shown(), series->points[spot->point]))
                                : "");
    });
}

QString pointText(const Plot& plot, const PlotPoint& point) {
    const QString place = plot.kind == PlotKind::ByRank     ? QString("at %1").arg(point.x)
                          : plot.kind == PlotKind::ByVolume ? "top " + toQt(grouped(point.count))
                                                            : "at " + bucketText(point.x);
    return place + ": " +
           toQt(plot.kind == PlotKind::Histogram ? grouped(point.count) : estimateText(point.y));
}

} // namespace desirepath
