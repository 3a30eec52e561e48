#pragma once

#include <QWidget>

namespace desirepath {

/// Opens a page of docs/ that is built into the program, in a dialog.
void showManualPage(QWidget* parent, const QString& page);

} // namespace desirepath
