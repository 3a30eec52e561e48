#pragma once

#include "core/project/written_links.h"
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

    /// Either is null for none.
    void showDecision(const Decision* decision, const WrittenLink* made = nullptr);

private:
    Session& session_;
    ElidedLabel* heading_;
    MarkedLabel* sentence_;
    ElidedLabel* facts_;
    ElidedLabel* made_;
    TextTableModel* history_;
    Request request_;
};

} // namespace desirepath
