#include "ui/plan/shown_plan.h"

#include "core/review/plan_table.h"
#include "core/review/suggestions.h"
#include "ui/widgets/qt_text.h"

#include <qcustomplot.h>

namespace desirepath {
namespace {

/// Whole numbers only, with their digits grouped.
class CountTicker : public QCPAxisTicker {
protected:
    double getTickStep(const QCPRange& range) override {
        const double step = QCPAxisTicker::getTickStep(range);
        return step < 10 ? std::max(1.0, std::floor(step)) : step;
    }
    QString getTickLabel(double tick, const QLocale&, QChar, int) override {
        return toQt(grouped(std::uint64_t(std::llround(std::max(tick, 0.0)))));
    }
};

void drawSavings(QCustomPlot& plot, const Colours& colours,
                 const std::vector<std::uint64_t>& totals, bool afterAccepted) {
    QCPGraph* planned = plot.addGraph();
    planned->setPen(QPen(colours.link, 2));
    planned->setBrush(withAlpha(colours.link, 28));
    planned->addData(0, 0);
    for (std::size_t link = 0; link < totals.size(); ++link) {
        planned->addData(double(link + 1), double(totals[link]));
    }
    plot.xAxis->setRange(0, std::max(1.0, double(totals.size())) * 1.03);
    plot.yAxis->setRange(0, (totals.empty() ? 1 : double(totals.back())) * 1.08);
    plot.xAxis->setLabel(afterAccepted ? "links added to those you have accepted" : "links added");
    plot.yAxis->setLabel(afterAccepted ? "further clicks saved, at most" : "clicks saved, at most");
    plot.xAxis->setTicker(QSharedPointer<CountTicker>::create());
    plot.yAxis->setTicker(QSharedPointer<CountTicker>::create());

    auto* mark = new QCPItemTracer(&plot);
    mark->setGraph(planned);
    mark->setStyle(QCPItemTracer::tsCircle);
    mark->setSize(10);
    mark->setPen(QPen(colours.surface, 1.5));
    mark->setBrush(colours.link);
    mark->setVisible(false);
}

} // namespace

ShownPlan ShownPlan::of(Plan plan, const PlanOptions& options, const Miner& miner) {
    ShownPlan shown{std::move(plan), options};
    shown.snippets = snippetsFor(miner, shown.plan.candidates());
    std::vector<std::uint64_t> totals(shown.plan.links.size());
    std::ranges::transform(shown.plan.links, totals.begin(), &PlannedLink::total);
    shown.chart = {
        .title = "Clicks saved by a plan of " + toQt(counted(totals.size(), "link")),
        .draw = [totals, afterAccepted = shown.plan.acceptedLinks > 0](
                    QCustomPlot& plot,
                    const Colours& colours) { drawSavings(plot, colours, totals, afterAccepted); },
        .table = planRows(shown.plan, miner.site(), shown.snippets)};
    std::vector<std::string>& header = *shown.chart.table.emplace(shown.chart.table.begin());
    for (const PlanColumn& column : columnsOf(shown.plan)) {
        header.emplace_back(column.name);
    }
    return shown;
}

void markPlannedLink(QCustomPlot& plot, int link) {
    if (auto* mark = qobject_cast<QCPItemTracer*>(plot.item())) {
        mark->setGraphKey(link);
        mark->setVisible(link > 0);
        plot.replot(QCustomPlot::rpQueuedReplot);
    }
}

void onPlannedLinkClicked(QCustomPlot& plot, QObject* receiver,
                          const std::function<void(int)>& chosen) {
    QObject::connect(&plot, &QCustomPlot::mousePress, receiver,
                     [&plot, chosen](QMouseEvent* event) {
                         if (event->button() == Qt::LeftButton) {
                             chosen(qRound(plot.xAxis->pixelToCoord(event->position().x())));
                         }
                     });
}

} // namespace desirepath
