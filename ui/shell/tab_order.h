#pragma once

class QWidget;

namespace desirepath {

/// Moves the focus to the next or previous control below `root`, in the order of the layouts, and
/// round at the end. Qt's own order is that in which the widgets were made.
bool moveFocusByLayout(QWidget* root, bool forward);

} // namespace desirepath
