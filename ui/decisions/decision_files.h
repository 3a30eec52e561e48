#pragma once

#include "ui/session/session.h"

class QWidget;

namespace desirepath {

/// Takes decisions out of the project and into it, each way through a dialog.
class DecisionFiles : public QObject {
public:
    DecisionFiles(Session& session, QWidget* parent);

    void exportAccepted();
    void exportThese(std::vector<Decision> decisions, const QString& suggestedName);
    void merge();
    void writeReport();
    void makeLinks();

private:
    Session& session_;
    QWidget* window_;
    Request exporting_;
    Request merging_;
    Request reporting_;
    Request guessing_;
};

} // namespace desirepath
