#include "ui/shell/recent_projects.h"

#include "core/project/project.h"

#include <QSettings>

namespace desirepath {

QStringList recentProjects() {
    QStringList folders = QSettings().value("recentProjects").toStringList();
    folders.removeIf(
        [](const QString& folder) { return !Project::existsAt(folder.toStdString()); });
    return folders;
}

void noteRecentProject(const QString& folder) {
    constexpr qsizetype mostRecent = 8;
    QStringList folders = recentProjects();
    folders.removeAll(folder);
    folders.prepend(folder);
    QSettings().setValue("recentProjects", folders.mid(0, mostRecent));
}

} // namespace desirepath
