#pragma once

#include <QFrame>

class QLabel;

namespace desirepath {

/// A failure, across the top of the window until it is dismissed.
class Banner : public QFrame {
public:
    Banner();
    void showFailure(const QString& message);

private:
    QLabel* text_;
};

} // namespace desirepath
