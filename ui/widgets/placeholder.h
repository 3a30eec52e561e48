#pragma once

#include <QStackedWidget>

#include <functional>

class QLabel;
class QPushButton;
class QToolButton;

namespace desirepath {

/// Why a view is empty, and what to do about it.
struct EmptyState {
    QString title;
    QString advice;
    /// Both or neither.
    QString actionText;
    std::function<void()> action;
    /// A page of the manual to offer, such as "visitors.md", and the words on its button.
    QString manualPage;
    QString manualText;
    /// A second way on.
    QString otherText;
    std::function<void()> other;
};

/// Shows its content, or in its place an EmptyState.
class Placeholder : public QStackedWidget {
public:
    explicit Placeholder(QWidget* content);

    void showContent();
    void showEmpty(const EmptyState& state);
    /// Otherwise each change of layout above it wraps its message anew, shown or not.
    bool hasHeightForWidth() const override { return false; }

private:
    QLabel* title_;
    QLabel* advice_;
    QPushButton* button_;
    QPushButton* other_;
    QToolButton* manual_;
    EmptyState state_;
};

} // namespace desirepath
