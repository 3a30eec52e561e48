#pragma once

#include "ui/decisions/decision_details.h"
#include "ui/decisions/decision_files.h"
#include "ui/decisions/decision_model.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QSettings;
class QSplitter;
class QTableView;

namespace desirepath {

class Placeholder;

/// Every decision: searchable, changeable one by one or in bulk, with its history.
class DecisionList : public QWidget {
public:
    DecisionList(Session& session, DecisionFiles& files);

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

private:
    void setUpTable();
    QLayout* toolbar();
    const Decision* current() const;
    void showCurrent();
    void change(const std::string& action, Verdict verdict);
    void readMadeLinks();
    /// Keeps the current and the selected links, wherever their rows move.
    void relist();
    void refresh();

    Session& session_;
    DecisionFiles& files_;
    DecisionModel* model_;
    QLineEdit* search_;
    QComboBox* shown_;
    QLabel* count_;
    QTableView* table_;
    DecisionDetails* details_;
    QSplitter* split_;
    Placeholder* place_;
    Request madeLinks_;
};

} // namespace desirepath
