#include "ui/widgets/placeholder.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/manual_page.h"
#include "ui/widgets/window_wording.h"

namespace desirepath {

Placeholder::Placeholder(QWidget* content)
    : title_(wrappedLabel({}, "strong")),
      advice_(wrappedLabel({}, "muted")),
      // An action may replace itself, so a copy is run.
      button_(pushButton({}, this, [this] { EmptyState(state_).action(); })),
      other_(pushButton({}, this, [this] { EmptyState(state_).other(); })),
      manual_(linkButton({}, this, [this] { showManualPage(this, state_.manualPage); })) {
    for (QLabel* label : {title_, advice_}) {
        label->setAlignment(Qt::AlignCenter);
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    QFrame* message = frame(
        column({stretch, title_, advice_, row({stretch, button_, other_, stretch}, {0, 6, 0, 0}),
                row({stretch, manual_, stretch}), stretch}));
    message->setMaximumWidth(420);
    addWidget(content);
    addWidget(frame(row({stretch, {message, 20}, stretch}, {16, 0, 16, 0}), "surface"));
    button_->hide();
    other_->hide();
    manual_->hide();
}

void Placeholder::showContent() {
    setCurrentIndex(0);
}

void Placeholder::showEmpty(const EmptyState& state) {
    title_->setText(state.title);
    advice_->setText(withoutCommands(state.advice));
    button_->setText(state.actionText);
    button_->setVisible(bool(state.action));
    other_->setText(state.otherText);
    other_->setVisible(bool(state.other));
    manual_->setText(state.manualText);
    manual_->setVisible(!state.manualPage.isEmpty());
    state_ = state;
    setCurrentIndex(1);
}

} // namespace desirepath
