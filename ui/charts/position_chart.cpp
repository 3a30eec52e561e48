#include "ui/charts/position_chart.h"

#include "core/mining/path_details.h"
#include "ui/widgets/qt_text.h"

#include <qcustomplot.h>

namespace desirepath {
namespace {

constexpr std::size_t positionBuckets = 10;

void drawMean(QCustomPlot& plot, const Colours& colours, double mean, double top) {
    auto* line = new QCPItemLine(&plot);
    line->start->setCoords(mean, 0);
    line->end->setCoords(mean, top * 1.08);
    line->setPen(QPen(colours.text, 1.2, Qt::DashLine));
    auto* label = new QCPItemText(&plot);
    label->position->setParentAnchor(line->end);
    label->position->setCoords(0, -1);
    label->setPositionAlignment(Qt::AlignBottom | (mean > 0.8   ? Qt::AlignRight
                                                   : mean < 0.2 ? Qt::AlignLeft
                                                                : Qt::AlignHCenter));
    label->setText(percentText(mean) + " of the way");
    label->setFont(plot.xAxis->tickLabelFont());
    label->setColor(colours.text);
    label->setClipToAxisRect(false);
}

void drawPositions(QCustomPlot& plot, const Colours& colours, const std::vector<double>& counts,
                   double mean) {
    auto* bars = new QCPBars(plot.xAxis, plot.yAxis);
    for (std::size_t bucket = 0; bucket < counts.size(); ++bucket) {
        bars->addData((double(bucket) + 0.5) / positionBuckets, counts[bucket]);
    }
    bars->setWidth(0.84 / positionBuckets);
    bars->setPen(Qt::NoPen);
    bars->setBrush(colours.candidateMark);
    const auto ends = QSharedPointer<QCPAxisTickerText>::create();
    ends->addTicks({{0, "start"}, {0.5, "halfway"}, {1, "target"}});
    plot.xAxis->setTicker(ends);
    plot.xAxis->setRange(-0.04, 1.06);
    const double top = std::max(1.0, *std::ranges::max_element(counts));
    const auto whole = QSharedPointer<QCPAxisTickerFixed>::create();
    whole->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    whole->setTickCount(3);
    plot.yAxis->setTicker(whole);
    plot.yAxis->setRange(0, top * 1.2);
    plot.yAxis->setLabel("times opened");
    drawMean(plot, colours, mean, top);
}

} // namespace

ChartContent positionChart(const Miner& miner, PageId page, PageId target) {
    const std::vector<double> counts = positionHistogram(miner, page, target, positionBuckets);
    const double mean = miner.pair(page, target).evidence.meanPosition;
    ChartContent content{
        .title = QString("Where %1 stands on the paths to %2")
                     .arg(isolated(miner.site().title(page)), isolated(miner.site().title(target))),
        .draw = [counts,
                 mean](QCustomPlot& plot,
                       const Colours& colours) { drawPositions(plot, colours, counts, mean); },
        .table = {{"position_from", "position_below", "appearances"}}};
    for (std::size_t bucket = 0; bucket < counts.size(); ++bucket) {
        content.table.push_back({fmt::format("{}", double(bucket) / positionBuckets),
                                 fmt::format("{}", double(bucket + 1) / positionBuckets),
                                 fmt::format("{}", counts[bucket])});
    }
    return content;
}

} // namespace desirepath
