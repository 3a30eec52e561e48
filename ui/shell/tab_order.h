#pragma once

class QWidget;

namespace desirepath {

/// Makes Tab follow the layouts below `root`. Qt's own order is that in which widgets were made.
void orderTabsByLayout(QWidget* root);

} // namespace desirepath
