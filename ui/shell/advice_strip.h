#pragma once

#include "ui/session/session.h"

#include <QFrame>

class QLabel;

namespace desirepath {

/// What the project lacks and what would add it, above the views until it is dismissed. It comes
/// back only with other advice.
class AdviceStrip : public QFrame {
public:
    explicit AdviceStrip(Session& session);

    /// Also for when the advice has been shown elsewhere.
    void dismiss();

private:
    void follow();

    Session& session_;
    QLabel* text_;
};

} // namespace desirepath
