#pragma once

#include "ui/session/session.h"

#include <QFrame>

namespace desirepath {

class ElidedLabel;
class MarkedLabel;
class TextTableModel;

/// One decision's sentence and history.
class DecisionDetails : public QFrame {
public:
    explicit DecisionDetails(Session& session);

    /// Null for none.
    void showDecision(const Decision* decision);

private:
    Session& session_;
    ElidedLabel* heading_;
    MarkedLabel* sentence_;
    ElidedLabel* facts_;
    TextTableModel* history_;
    Request request_;
};

} // namespace desirepath
