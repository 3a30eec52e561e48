#include "ui/rules/day_field.h"

#include "ui/widgets/controls.h"

#include <QCheckBox>
#include <QDateEdit>

namespace desirepath {

DayField::DayField(const QString& name)
    : limits_(new QCheckBox), date_(new QDateEdit(QDate::currentDate())) {
    limits_->setAccessibleName("Set a " + name.toLower());
    date_->setAccessibleName("Date of the " + name.toLower());
    date_->setDisplayFormat("yyyy-MM-dd");
    date_->setDateRange({1970, 1, 1}, {2200, 12, 31});
    date_->setEnabled(false);
    connect(limits_, &QCheckBox::toggled, date_, &QWidget::setEnabled);
    setLayout(row({limits_, {date_, 1}}, {}, 2));
}

double DayField::value() const {
    return limits_->isChecked() ? date_->date().toString("yyyyMMdd").toDouble() : 0;
}

void DayField::setValue(double value) {
    limits_->setChecked(value != 0);
    if (value != 0) {
        date_->setDate(QDate::fromString(QString::number(int(value)), "yyyyMMdd"));
    }
}

void DayField::suggest(QDate date) {
    if (!limits_->isChecked()) {
        date_->setDate(date);
    }
}

} // namespace desirepath
