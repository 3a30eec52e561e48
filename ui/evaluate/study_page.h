#pragma once

#include "core/evaluation/study/study_report.h"
#include "ui/evaluate/history_bar.h"

#include <QStackedWidget>

class QComboBox;
class QLabel;
class QTableView;

namespace desirepath {

class Placeholder;
class PlotBrowser;
class TextTableModel;
struct Sitting;

/// Draws studies, has them rated here or by sheet, and reports on them.
class StudyPage : public QStackedWidget {
    Q_OBJECT

public:
    StudyPage(Session& session, const HistoryBar& history);

signals:
    /// While someone rates, nothing else of the view should be in sight.
    void ratingChanged(bool isRating);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Loaded {
        std::vector<Study> studies;
        /// Null where there is no study.
        std::shared_ptr<const StudyReport> report;
    };

    QLayout* toolbar();
    void refresh();
    void take(const Loaded& loaded);
    void askToDraw();
    void askToRate();
    void seat(Sitting sitting);
    void askToSaveSheet();
    void askToReadSheets();

    Session& session_;
    const HistoryBar& history_;
    /// 0 for the latest.
    std::int64_t wanted_ = 0;
    std::shared_ptr<const StudyReport> report_;
    QComboBox* chooser_;
    QList<QWidget*> needStudy_;
    QLabel* headline_;
    QLabel* findings_;
    QLabel* legend_;
    TextTableModel* raters_;
    QTableView* table_;
    PlotBrowser* browser_;
    Placeholder* place_;
    Request loading_;
    Request drawing_;
    Request seating_;
    Request writing_;
    Request reading_;
};

} // namespace desirepath
