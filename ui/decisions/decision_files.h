#pragma once

#include "ui/session/session.h"

class QWidget;

namespace desirepath {

/// Exports and merges files of decisions, each through a file dialog.
class DecisionFiles : public QObject {
public:
    DecisionFiles(Session& session, QWidget* parent);

    void exportAccepted();
    void exportThese(std::vector<Decision> decisions, const QString& suggestedName);
    void merge();

private:
    Session& session_;
    QWidget* window_;
    Request exporting_;
    Request merging_;
};

} // namespace desirepath
