#pragma once

#include <QLineEdit>

namespace desirepath {

/// A field that asks for the width of its text. Where it gets less, the text ends in an ellipsis
/// until it is edited.
class FittedField : public QLineEdit {
public:
    FittedField(const QString& name, const QString& placeholder);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QSize sizeFor(const QString& words) const;
};

} // namespace desirepath
