#pragma once

#include "ui/importing/import_dialog.h"
#include "ui/session/session.h"

namespace desirepath {

/// Opens, creates and imports into projects on the worker, asking the user where it has to.
class ProjectOpener : public QObject {
    Q_OBJECT

public:
    ProjectOpener(Worker& worker, QWidget* window);

    void open(const fs::path& folder);
    void openSample();
    /// `project` is empty for a new one. Returns the dialog, which is already shown.
    ImportDialog* askToImport(const fs::path& project, const QStringList& locations = {});
    bool isBusy() const { return request_.isRunning(); }

signals:
    void started();
    void opened(const desirepath::OpenedProject& project, bool afterImport);
    /// The message is empty if the user cancelled, or has been told in a dialog.
    void stopped(const QString& message);

private:
    void import(const ImportPlan& plan, const fs::path& project);
    void explainFailure(ImportPlan plan, const fs::path& project, std::size_t request,
                        const std::exception_ptr& failure);
    void offerRestore(const fs::path& folder, const QString& problem);

    QWidget* window_;
    Request request_;
};

} // namespace desirepath
