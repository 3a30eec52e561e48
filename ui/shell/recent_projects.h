#pragma once

#include <QStringList>

namespace desirepath {

/// The folders of projects that were opened and still exist, the latest first.
QStringList recentProjects();
void noteRecentProject(const QString& folder);

} // namespace desirepath
