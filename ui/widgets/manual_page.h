#pragma once

#include <QWidget>

namespace desirepath {

/// Opens the manual that is built into the program, beside the window. `page` is relative to
/// docs/, and may name a heading: "reviewing.md#keys".
void showManualPage(QWidget* parent, const QString& page);

} // namespace desirepath
