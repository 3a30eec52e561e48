#pragma once

#include "ui/session/worker.h"

#include <QTimer>
#include <QWidget>

namespace desirepath {

/// The worker's progress with a Cancel button. It appears only for work that takes a while.
class ProgressStrip : public QWidget {
public:
    explicit ProgressStrip(Worker& worker);

private:
    QTimer delay_;
};

} // namespace desirepath
