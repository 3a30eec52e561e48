#pragma once

#include "core/project/project_import.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QListView;
class QStringListModel;

namespace desirepath {

struct ImportPlan {
    fs::path folder;
    std::vector<ImportRequest> requests;
    /// What the user chose for all of them, before any question about one.
    ImportOptions shared;
};

/// Gathers the inputs of one import, and for a new project its folder.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `project` is empty for a new one.
    ImportDialog(fs::path project, QWidget* parent);

    void addInputs(const QStringList& locations);
    void askForAddress();
    /// Puts back a plan that failed, with the reason.
    void retry(const ImportPlan& plan, const QString& problem);
    ImportPlan plan() const;
    void accept() override;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* inputButtons();
    QWidget* optionsForm();
    void removeSelected();

    fs::path project_;
    QStringListModel* locations_;
    QListView* inputs_;
    QLineEdit* folder_;
    QLineEdit* site_;
    QLabel* problem_;
    /// By option name: line edits and combo boxes.
    std::map<std::string, QWidget*> options_;
};

/// The local files and web addresses in a drag.
QStringList droppedLocations(const QDropEvent& event);

} // namespace desirepath
