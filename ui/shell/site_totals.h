#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QLabel;

namespace desirepath {

/// For the status line: the project's size and decisions, and what to know of its paths.
class SiteTotals : public QWidget {
public:
    SiteTotals();

    /// Shows it, for as long as the session lasts.
    void follow(const Session& session);

private:
    void showFigures(const Session& session);

    QLabel* figures_;
    QLabel* badge_;
};

} // namespace desirepath
