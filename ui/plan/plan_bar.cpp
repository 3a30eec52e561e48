#include "ui/plan/plan_bar.h"

#include "ui/session/selections.h"
#include "ui/widgets/controls.h"

#include <QComboBox>
#include <QSettings>
#include <QSpinBox>

namespace desirepath {
namespace {

QSpinBox* countField(const QString& name, int least, int most, int value) {
    auto* field = new QSpinBox;
    field->setAccessibleName(name);
    field->setRange(least, most);
    field->setValue(value);
    field->setKeyboardTracking(false);
    return field;
}

} // namespace

PlanBar::PlanBar(QWidget* last)
    : budget_(countField("Links to plan", 1, 5000, int(PlanOptions().budget))),
      perSource_(countField("New links per page", 0, 100, 0)),
      goal_(new QComboBox),
      selection_(new QComboBox) {
    setRole(this, "top");
    perSource_->setSpecialValueText("no limit");
    perSource_->setToolTip("Accepted links that are not yet made count towards it");
    goal_->setAccessibleName("Choose links by");
    goal_->addItems({"Expected worth", "Clicks saved alone"});
    goal_->setToolTip("Expected worth prefers links that are likely to be wanted, and lets no "
                      "single long path decide");
    selection_->setAccessibleName("Candidates to plan with");
    selection_->addItems(
        {labelOf(Selection::Paths), labelOf(Selection::All), labelOf(Selection::Any)});
    setLayout(row({row({plainLabel("I have time for"), budget_, plainLabel("links")}),
                   row({plainLabel("New links per page"), perSource_}),
                   row({plainLabel("Choose by"), goal_}), row({plainLabel("Sources"), selection_}),
                   stretch, last},
                  {12, 8, 12, 8}, 24));
    for (const QSpinBox* field : {budget_, perSource_}) {
        connect(field, &QSpinBox::valueChanged, this, &PlanBar::changed);
    }
    for (const QComboBox* box : {goal_, selection_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &PlanBar::changed);
    }
}

PlanOptions PlanBar::options() const {
    return {std::size_t(budget_->value()), std::size_t(perSource_->value()),
            Selection(selection_->currentIndex())};
}

bool PlanBar::isByWorth() const {
    return goal_->currentIndex() == 0;
}

void PlanBar::saveState(QSettings& state) const {
    state.setValue("budget", budget_->value());
    state.setValue("perSource", perSource_->value());
    state.setValue("selection", selection_->currentIndex());
    state.setValue("byClicks", !isByWorth());
}

void PlanBar::restoreState(const QSettings& state, Selection usual) {
    budget_->setValue(state.value("budget", budget_->value()).toInt());
    perSource_->setValue(state.value("perSource").toInt());
    selection_->setCurrentIndex(
        std::clamp(state.value("selection", int(usual)).toInt(), 0, selection_->count() - 1));
    goal_->setCurrentIndex(state.value("byClicks").toBool() ? 1 : 0);
}

} // namespace desirepath
