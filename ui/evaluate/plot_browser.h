#pragma once

#include "ui/evaluate/plot_chart.h"
#include "ui/session/session.h"

class QComboBox;
class QLabel;
class QPushButton;
class QTabBar;
class QTableView;

namespace desirepath {

class ElidedLabel;
class Placeholder;

/// A tab for each plot, and under its chart the pairs behind the chosen point.
class PlotBrowser : public QWidget {
public:
    explicit PlotBrowser(Session& session);

    /// Stays on its tab if the tabs are the same, and otherwise goes to the first with a chart.
    void setPlots(std::vector<Plot> plots);
    /// Moves to that series, if the chart has it.
    void chooseSeries(const std::string& name);

private:
    const Plot* shown() const;
    void showPlot();
    void choose(PlotSpot spot);
    void showPairs(PairList pairs);
    void explore(const QModelIndex& index);
    void askToSaveChart();
    void askToSavePairs();

    Session& session_;
    std::vector<Plot> plots_;
    PairList pairs_;
    QTabBar* tabs_;
    ElidedLabel* caption_;
    QPushButton* save_;
    Chart* chart_;
    QComboBox* series_;
    QComboBox* point_;
    QLabel* count_;
    QTableView* table_;
    Placeholder* place_;
    Request listing_;
    Request saving_;
};

} // namespace desirepath
