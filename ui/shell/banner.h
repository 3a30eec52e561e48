#pragma once

#include <QFrame>

#include <functional>

class QLabel;
class QPushButton;

namespace desirepath {

/// A failure, across the top of the window until it is dismissed.
class Banner : public QFrame {
public:
    Banner();
    void showFailure(const QString& message);
    /// Adds a button to the failure that is shown.
    void offer(const QString& label, std::function<void()> wayOut);

private:
    QLabel* text_;
    QPushButton* button_;
    std::function<void()> wayOut_;
};

} // namespace desirepath
