#pragma once

#include "ui/importing/import_dialog.h"
#include "ui/session/session.h"
#include "ui/widgets/window_wording.h"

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
    /// Asks for consent, mends the project in that folder, and opens it.
    void offer(const Remedy& remedy, const fs::path& folder);
    bool isBusy() const { return request_.isRunning(); }

signals:
    void started();
    void opened(const desirepath::OpenedProject& project, bool afterImport);
    /// The message is empty if the user cancelled, or has been told in a dialog. `folder` is the
    /// project that could not be opened.
    void stopped(const QString& message, const std::filesystem::path& folder = {});
    /// Whoever has that project open must close it.
    void aboutToMend(const std::filesystem::path& folder);

private:
    void import(const ImportPlan& plan, const fs::path& project);
    void explainFailure(ImportPlan plan, const fs::path& project, std::size_t request,
                        const std::exception_ptr& failure);
    void offerRestore(const fs::path& folder);
    void offerToRemove(const fs::path& folder, std::int64_t input);
    void mendAndOpen(const fs::path& folder, const std::function<void()>& mend);

    QWidget* window_;
    Request request_;
};

} // namespace desirepath
