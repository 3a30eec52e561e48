#pragma once

#include "core/evaluation/experiment.h"
#include "ui/evaluate/history_bar.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;
class QTableView;

namespace desirepath {

class Placeholder;
class PlotBrowser;
class TextTableModel;

/// Every method against the link history and the analyst's decisions.
class RankingsPage : public QWidget {
public:
    RankingsPage(Session& session, const HistoryBar& history);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* optionBar();
    void markStale();
    void evaluate();
    void take(Evaluation evaluation);
    void showExperiment();
    void followMethod();
    const std::shared_ptr<const Experiment>& current() const;

    Session& session_;
    const HistoryBar& history_;
    Evaluation evaluation_;
    bool isStale_ = true;
    QComboBox* protocol_;
    QSpinBox* depth_;
    QSpinBox* alpha_;
    QLineEdit* seen_;
    QLabel* verdict_;
    QLabel* legend_;
    QLabel* details_;
    TextTableModel* methods_;
    QTableView* table_;
    PlotBrowser* browser_;
    Placeholder* place_;
    Request running_;
};

} // namespace desirepath
