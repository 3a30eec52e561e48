#pragma once

#include <QWidget>

class QCheckBox;
class QDateEdit;

namespace desirepath {

/// A date that may be switched off. Its value is that of a setting: 20250314, or 0.
class DayField : public QWidget {
    Q_OBJECT
    Q_PROPERTY(double value READ value WRITE setValue)

public:
    explicit DayField(const QString& name);

    double value() const;
    void setValue(double value);
    /// The date from which to start, while it is switched off.
    void suggest(QDate date);

private:
    QCheckBox* limits_;
    QDateEdit* date_;
};

} // namespace desirepath
