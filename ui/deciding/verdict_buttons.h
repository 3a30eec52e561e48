#pragma once

class QAction;
class QItemSelectionModel;
class QLayout;
class QMenu;

namespace desirepath {

struct VerdictActions {
    QAction* accept;
    QAction* reject;
    QMenu* reasons;
    QAction* later;
    QAction* skip;
};

/// A row of buttons that name their keys, and say so when they would decide several rows.
QLayout* verdictButtons(const VerdictActions& actions, const QItemSelectionModel* rows);

} // namespace desirepath
