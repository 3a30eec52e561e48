#pragma once

#include "ui/session/session.h"

#include <QFrame>

class QLabel;

namespace desirepath {

/// What a new import would add to a project of an earlier release, until it is dismissed.
class AdviceStrip : public QFrame {
public:
    explicit AdviceStrip(Session& session);

private:
    void dismiss();
    void follow();

    Session& session_;
    QLabel* text_;
};

} // namespace desirepath
