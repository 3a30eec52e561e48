#pragma once

#include "ui/session/session.h"

#include <QPointer>
#include <QWidget>

namespace desirepath {

struct Report;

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
    /// A report may be asked for in the dialog that makes the links, which stays open.
    QWidget* foremost() const;
    void save(const Report& report, const fs::path& file);

    Session& session_;
    QWidget* window_;
    QPointer<QWidget> making_;
    Request exporting_;
    Request merging_;
    Request reporting_;
    Request guessing_;
};

} // namespace desirepath
