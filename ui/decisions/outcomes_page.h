#pragma once

#include "core/project/project_outcomes.h"
#include "ui/session/session.h"

#include <QWidget>

class QLabel;
class QTableView;

namespace desirepath {

class Chart;
class ElidedLabel;
class Placeholder;
class TextTableModel;

/// Whether visitors use the links that were made. It is worked out only while it is shown.
class OutcomesPage : public QWidget {
public:
    OutcomesPage(Session& session, std::function<void()> makeLinks);

protected:
    void showEvent(QShowEvent* /*event*/) override { measureIfStale(); }

private:
    void measureIfStale();
    void showOutcomes();
    void showCurrent();

    Session& session_;
    std::function<void()> makeLinks_;
    bool isStale_ = true;
    Outcomes outcomes_;
    QLabel* summary_;
    QLabel* notes_;
    TextTableModel* model_;
    QTableView* table_;
    Chart* together_;
    ElidedLabel* currentName_;
    Chart* current_;
    Placeholder* place_ = nullptr;
    Request request_;
};

} // namespace desirepath
