#include "ui/evaluate/plot_browser.h"

#include "ui/evaluate/plain_terms.h"
#include "ui/figures/figure_file.h"
#include "ui/session/save_and_tell.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTabBar>

namespace desirepath {

PlotBrowser::PlotBrowser(Session& session)
    : session_(session),
      tabs_(new QTabBar),
      caption_(new ElidedLabel("muted")),
      save_(pushButton("Save chart…", this, [this] { askToSaveChart(); })),
      chart_(new Chart("Chart")),
      series_(new QComboBox),
      point_(new QComboBox),
      count_(plainLabel({}, "muted")),
      table_(rowTable("Pairs behind the point", nullptr)),
      listing_(session.worker()),
      saving_(session.worker()) {
    tabs_->setAccessibleName("Charts");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    series_->setAccessibleName("Series");
    point_->setAccessibleName("Point");
    for (QComboBox* chooser : {series_, point_}) {
        chooser->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    }
    // The chart's own command would save the ring around the chosen point too.
    qDeleteAll(chart_->actions());
    addCommand(chart_, "Save the chart…", {}, [this] { askToSaveChart(); });
    table_->setToolTip("Double-click a pair to explore it");

    QFrame* above = frame(column({row({caption_}, {12, 8, 12, 0}), {chart_, 1}}, {}, 0), "surface");
    QPushButton* savePairs = pushButton("Save pairs…", this, [this] { askToSavePairs(); });
    QFrame* pointBar =
        frame(row({plainLabel("Behind", "strong"), series_, point_, count_, stretch, savePairs},
                  {12, 6, 10, 6}, 8),
              "top");
    QSplitter* split =
        splitter(Qt::Vertical, {above, frame(column({pointBar, {table_, 1}}, {}, 0))});
    split->setSizes({400, 200});
    place_ = new Placeholder(split);
    setLayout(column({frame(row({{tabs_, 1}, save_}, {4, 4, 10, 4}), "top"), {place_, 1}}, {}, 0));

    connect(tabs_, &QTabBar::currentChanged, this, &PlotBrowser::showPlot);
    for (QComboBox* chooser : {series_, point_}) {
        connect(chooser, &QComboBox::activated, this, [this] {
            choose({std::size_t(series_->currentIndex()), std::size_t(point_->currentIndex())});
        });
    }
    connect(table_, &QTableView::activated, this, &PlotBrowser::explore);
    watchPoints(
        *chart_, [this] { return shown(); }, [this](PlotSpot spot) { choose(spot); });
}

const Plot* PlotBrowser::shown() const {
    const auto index = std::size_t(tabs_->currentIndex());
    return index < plots_.size() ? &plots_[index] : nullptr;
}

void PlotBrowser::setPlots(std::vector<Plot> plots) {
    const std::string before =
        plots.size() == plots_.size() && shown() != nullptr ? shown()->name : "";
    plots_ = std::move(plots);
    const QSignalBlocker quiet(tabs_);
    while (tabs_->count() > 0) {
        tabs_->removeTab(0);
    }
    for (const Plot& plot : plots_) {
        tabs_->addTab(inPlainTerms(plot.label));
    }
    // A hidden tab bar does not tell its layout that it has grown.
    tabs_->updateGeometry();
    auto wanted = std::ranges::find(plots_, before, &Plot::name);
    if (wanted == plots_.end()) {
        wanted =
            std::ranges::find_if(plots_, [](const Plot& plot) { return !plot.series.empty(); });
    }
    tabs_->setCurrentIndex(wanted == plots_.end() ? 0 : int(wanted - plots_.begin()));
    showPlot();
}

void PlotBrowser::showPlot() {
    listing_.drop();
    series_->clear();
    const Plot* plot = shown();
    save_->setEnabled(plot != nullptr && !plot->series.empty());
    if (!save_->isEnabled()) {
        return place_->showEmpty(plot != nullptr
                                     ? EmptyState{toQt(plot->title), inPlainTerms(plot->shortfall)}
                                     : EmptyState{});
    }
    const bool hasIntervals = plot->kind == PlotKind::ByRank;
    caption_->setText(inPlainTerms(plot->caption) +
                      (hasIntervals ? " Bars are 95% intervals." : ""));
    for (const PlotSeries& series : plot->series) {
        addInPlainTerms(*series_, series.name);
    }
    place_->showContent();
    choose({});
}

void PlotBrowser::chooseSeries(const std::string& name) {
    if (const int index = series_->findData(toQt(name)); index >= 0) {
        choose({std::size_t(index), std::size_t(point_->currentIndex())});
    }
}

void PlotBrowser::choose(PlotSpot spot) {
    const Plot& plot = *shown();
    const std::vector<PlotPoint>& points = plot.series.at(spot.series).points;
    spot.point = std::min(spot.point, points.size() - 1);
    series_->setCurrentIndex(int(spot.series));
    point_->clear();
    for (const PlotPoint& point : points) {
        point_->addItem(pointText(plot, point));
    }
    point_->setCurrentIndex(int(spot.point));
    chart_->setContent(chartOf(inPlainTerms(plot), spot));
    listing_.start([list = plot.pairsBehind,
                    spot](const Job& job) { return list(spot.series, spot.point, job); },
                   [this](PairList pairs) { showPairs(std::move(pairs)); });
}

void PlotBrowser::showPairs(PairList pairs) {
    pairs_ = std::move(pairs);
    QStringList header{"Source", "Target"};
    for (const std::string& name : pairs_.columns) {
        const QString plain = inPlainTerms(name);
        header << plain.left(1).toUpper() + plain.mid(1);
    }
    QList<QStringList> rows;
    for (const PairRow& pair : pairs_.rows) {
        QStringList& cells = rows.emplace_back(QStringList{toQt(pair.source), toQt(pair.target)});
        for (const std::string& cell : pair.cells) {
            cells << toQt(cell).replace("positive (", "yes (").replace("negative (", "no (");
        }
    }
    auto* model = new TextTableModel(header, {}, table_);
    model->setRows(std::move(rows));
    const std::unique_ptr<QAbstractItemModel> replaced(table_->model());
    table_->setModel(model);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    count_->setText(toQt(pairs_.total > pairs_.rows.size()
                             ? fmt::format("the first {} of {}", grouped(pairs_.rows.size()),
                                           counted(pairs_.total, "pair"))
                             : counted(pairs_.total, "pair")));
}

void PlotBrowser::explore(const QModelIndex& index) {
    const PairRow& pair = pairs_.rows.at(std::size_t(index.row()));
    emit session_.viewWanted("explore", session_.site().pageOfKey(pair.target),
                             session_.site().pageOfKey(pair.source));
}

void PlotBrowser::askToSaveChart() {
    askSavePath(this, "Save the chart", toQt(shown()->title),
                figureFilters() << "CSV table (*.csv)",
                [this, content = chartOf(*shown())](const fs::path& file) {
                    saveAndTell(session_, file, [&] { saveChart(content, file); });
                });
}

void PlotBrowser::askToSavePairs() {
    askSavePath(this, "Save the pairs", "pairs", {"CSV (*.csv)"}, [this](const fs::path& file) {
        saving_.start(
            [project = session_.project(), pairs = pairs_, file](const Job&) {
                project.refuseToOverwrite(file);
                saveCsv(file, [&](const TextSink& sink) { writePairsCsv(pairs, sink); });
                return toQt("Saved " + counted(pairs.rows.size(), "pair") + " in " + file.native());
            },
            [this](const QString& remark) { emit session_.remarked(remark); });
    });
}

} // namespace desirepath
