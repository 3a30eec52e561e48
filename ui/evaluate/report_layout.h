#pragma once

#include "ui/widgets/controls.h"

namespace desirepath {

/// A table that is as tall as its rows, for a pane that scrolls as a whole.
void fitToRows(QTableView& table);

/// Findings in a scrolling pane on the left, and their charts on the right.
QSplitter* reportBeside(QLayout* findings, QWidget* charts);

} // namespace desirepath
