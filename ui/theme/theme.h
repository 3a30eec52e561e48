#pragma once

#include <QString>

namespace desirepath {

/// Gives the application the look "light" or "dark"; any other name follows the desktop.
void applyTheme(const QString& name);

} // namespace desirepath
