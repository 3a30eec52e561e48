#include "ui/decisions/outcome_chart.h"

#include "core/project/project_outcomes.h"
#include "ui/widgets/qt_text.h"

#include <qcustomplot.h>

namespace desirepath {
namespace {

struct OutcomeBar {
    double place;
    bool isLongWay;
    bool isAfter;
    std::optional<double> share;
};

void drawOutcomeBar(QCustomPlot& plot, const Colours& colours, const OutcomeBar& bar) {
    const QColor colour = bar.isLongWay ? colours.candidateMark : colours.link;
    auto* bars = new QCPBars(plot.xAxis, plot.yAxis);
    bars->addData(bar.place, 100 * bar.share.value_or(0));
    bars->setWidth(0.72);
    bars->setPen(Qt::NoPen);
    bars->setBrush(bar.isAfter ? colour : withAlpha(colour, 120));
    auto* label = new QCPItemText(&plot);
    label->position->setCoords(bar.place, 100 * bar.share.value_or(0));
    label->setPositionAlignment(Qt::AlignBottom | Qt::AlignHCenter);
    label->setPadding({0, 0, 0, 2});
    label->setText(bar.share ? toQt(visitShareText(*bar.share)) : "too few\nvisits");
    label->setFont(bar.share ? plot.font() : plot.xAxis->tickLabelFont());
    label->setColor(bar.share ? colours.text : colours.muted);
    label->setClipToAxisRect(false);
}

void drawOutcome(QCustomPlot& plot, const Colours& colours, const LinkOutcome& outcome) {
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    double top = 0;
    for (const OutcomeBar& bar : {OutcomeBar{0, true, false, outcome.before.longWayShare()},
                                  OutcomeBar{1, true, true, outcome.after.longWayShare()},
                                  OutcomeBar{2.4, false, false, outcome.before.clickShare()},
                                  OutcomeBar{3.4, false, true, outcome.after.clickShare()}}) {
        drawOutcomeBar(plot, colours, bar);
        names->addTick(bar.place, QString(bar.isLongWay ? "Long way\n" : "Directly\n") +
                                      (bar.isAfter ? "after" : "before"));
        top = std::max(top, 100 * bar.share.value_or(0));
    }
    plot.xAxis->setTicker(names);
    plot.xAxis->setRange(-0.6, 4);
    plot.yAxis->ticker()->setTickCount(3);
    plot.yAxis->setRange(0, top > 0 ? top * 1.18 : 100);
    plot.yAxis->setLabel("% of the source's views");
}

} // namespace

ChartContent outcomeChart(const QString& title, const LinkOutcome& outcome) {
    const auto cells = [](const char* period, const LinkUse& use) {
        return std::vector<std::string>{period, std::to_string(use.views),
                                        std::to_string(use.longWay), std::to_string(use.clicks)};
    };
    return {.title = title,
            .draw = [outcome](QCustomPlot& plot,
                              const Colours& colours) { drawOutcome(plot, colours, outcome); },
            .table = {{"period", "views", "long_way", "clicks"},
                      cells("before", outcome.before),
                      cells("after", outcome.after)}};
}

} // namespace desirepath
