#include "ui/shell/banner.h"

#include "ui/widgets/controls.h"

#include <QAccessible>

namespace desirepath {

Banner::Banner()
    : text_(wrappedLabel()), button_(pushButton({}, this, [this] {
          const auto wayOut = wayOut_;
          wayOut();
      })) {
    setRole(this, "failure");
    setAccessibleName("Problem");
    text_->setObjectName("failure");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    QToolButton* close = iconButton("close", "Dismiss");
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    setLayout(row({plainLabel("⚠", "error"), {text_, 1}, button_, close}, {14, 7, 10, 7}, 10));
    hide();
}

void Banner::showFailure(const QString& message) {
    // Several saves may fail in a row, and each must be seen.
    constexpr qsizetype mostShown = 3;
    QStringList lines = isHidden() ? QStringList() : text_->text().split('\n');
    if (isHidden()) {
        button_->hide();
    }
    lines.removeAll(message);
    lines.prepend(message);
    text_->setText(lines.mid(0, mostShown).join('\n'));
    setAccessibleDescription(message);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::offer(const QString& label, std::function<void()> wayOut) {
    wayOut_ = std::move(wayOut);
    button_->setText(label);
    button_->show();
}

} // namespace desirepath
