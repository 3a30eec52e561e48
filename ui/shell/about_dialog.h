#pragma once

class QWidget;

namespace desirepath {

/// The version, the licence and the credits.
void showAbout(QWidget* window);

} // namespace desirepath
