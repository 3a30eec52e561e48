#pragma once

#include <QLabel>

namespace desirepath {

/// One line of plain text that ends in an ellipsis where it does not fit, with the whole in a
/// tooltip.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(const char* role = nullptr);
    QSize minimumSizeHint() const override { return {20, QLabel::minimumSizeHint().height()}; }

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace desirepath
