#pragma once

#include "core/ranking/plan.h"

#include <QFrame>

class QComboBox;
class QSettings;
class QSpinBox;

namespace desirepath {

/// The choices that a plan is made under.
class PlanBar : public QFrame {
    Q_OBJECT

public:
    /// `last` stands at the far end.
    explicit PlanBar(QWidget* last);

    PlanOptions options() const;
    bool isByWorth() const;

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state, Selection usual);

signals:
    void changed();

private:
    QSpinBox* budget_;
    QSpinBox* perSource_;
    QComboBox* goal_;
    QComboBox* selection_;
};

} // namespace desirepath
