#include "ui/site/depth_chart.h"

#include "ui/site/site_wording.h"
#include "ui/widgets/qt_text.h"

#include <qcustomplot.h>

namespace desirepath {
namespace {

void drawDepths(QCustomPlot& plot, const Colours& colours, const DepthChart::Bars& bars) {
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    const std::vector<std::size_t>& used = bars.drawn;
    for (std::size_t index = 0; index < used.size(); ++index) {
        const std::size_t bar = used[index];
        const auto place = double(index);
        const bool isListed = bars.chosen.value_or(bar) == bar;
        names->addTick(place, bar == outOfReachBar
                                  ? "no way"
                                  : QString::number(bar) + (bar == lastDepthBar ? "+" : ""));
        const QColor colour = bar > mostClicksToFind ? colours.candidateMark : colours.link;
        auto* shape = new QCPBars(plot.yAxis, plot.xAxis);
        shape->addData(place, double(bars.pages[bar]));
        shape->setWidth(0.62);
        shape->setPen(isListed ? QPen(Qt::NoPen) : QPen(colours.strongLine));
        shape->setBrush(isListed ? QBrush(colour) : QBrush());
        auto* label = new QCPItemText(&plot);
        label->position->setCoords(double(bars.pages[bar]), place);
        label->setPositionAlignment(Qt::AlignLeft | Qt::AlignVCenter);
        label->setPadding({5, 0, 0, 0});
        label->setClipToAxisRect(false);
        label->setText(toQt(grouped(bars.pages[bar])) + (bar == bars.current ? " ◂" : ""));
        label->setFont(plot.yAxis->tickLabelFont());
        label->setColor(isListed && bars.pages[bar] > 0 ? colours.text : colours.muted);
    }
    plot.yAxis->setTicker(names);
    plot.yAxis->setRangeReversed(true);
    plot.yAxis->setRange(-0.5, double(used.size()) - 0.5);
    plot.yAxis->grid()->setVisible(false);
    plot.xAxis->setVisible(false);
    plot.xAxis->setRange(0, 1.36 * double(std::max<std::size_t>(1, std::ranges::max(bars.pages))));
    plot.axisRect()->setMinimumMargins({0, 2, 2, 2});
}

} // namespace

DepthChart::DepthChart() : Chart("Depth") {
    plot().setCursor(Qt::PointingHandCursor);
    setToolTip("Click a bar to list only its pages. ◂ marks the selected page's depth.");
    connect(&plot(), &QCustomPlot::mousePress, this, [this](const QMouseEvent* event) {
        const std::vector<std::size_t>& used = bars_.drawn;
        const auto index =
            std::size_t(std::lround(plot().yAxis->pixelToCoord(event->position().y())));
        if (event->button() == Qt::LeftButton && index < used.size()) {
            emit barClicked(used[index]);
        }
    });
}

void DepthChart::setBars(const Bars& bars) {
    if (std::exchange(bars_, bars) == bars) {
        return;
    }
    ChartContent content{
        .title = "Pages by clicks from the front page",
        .draw = [bars](QCustomPlot& plot,
                       const Colours& colours) { drawDepths(plot, colours, bars); },
        .table = {{"depth", "pages"}}};
    for (const std::size_t bar : bars.drawn) {
        content.table.push_back(
            {nameOfDepthBar(bar).toStdString(), std::to_string(bars.pages[bar])});
    }
    setFixedHeight(int(content.table.size() - 1) * (fontMetrics().height() + 7) + 6);
    plot().setMinimumHeight(0);
    setContent(std::move(content));
}

} // namespace desirepath
