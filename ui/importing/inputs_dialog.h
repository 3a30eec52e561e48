#pragma once

#include "ui/session/session.h"

#include <QDialog>

class QLabel;
class QStandardItemModel;
class QTreeView;

namespace desirepath {

/// What each input gave and what was skipped. Inputs can be removed here.
class InputsDialog : public QDialog {
public:
    InputsDialog(Session& session, QWidget* parent);

private:
    struct Report;
    void load(const std::vector<std::int64_t>& toRemove);
    void showReport(const Report& report);
    void askToRemove();

    Session& session_;
    QLabel* summary_;
    QLabel* advice_;
    QLabel* warnings_;
    QStandardItemModel* model_;
    QTreeView* tree_;
    Request request_;
};

} // namespace desirepath
