#include "ui/deciding/verdict_buttons.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QAction>

namespace desirepath {

QLayout* verdictButtons(const VerdictActions& actions, const QItemSelectionModel* rows) {
    const auto buttonFor = [](QAction* action, const char* role = nullptr) {
        return pushButton(
            action->text() + "  " + action->shortcut().toString(), action,
            [action] { action->trigger(); }, role);
    };
    QPushButton* accept = buttonFor(actions.accept, "accept");
    auto* reject = new QToolButton;
    reject->setText("Reject  R");
    reject->setToolTip("Reject (R), or with a reason (1 to 4)");
    reject->setPopupMode(QToolButton::MenuButtonPopup);
    reject->setMenu(actions.reasons);
    reject->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    QObject::connect(reject, &QToolButton::clicked, actions.reject, &QAction::trigger);
    QObject::connect(rows, &QItemSelectionModel::selectionChanged, accept, [rows, accept, reject] {
        int selected = 0;
        for (const QItemSelectionRange& range : rows->selection()) {
            selected += range.height();
        }
        const QString count = selected > 1 ? " " + toQt(grouped(std::size_t(selected))) : "";
        accept->setText("Accept" + count + "  A");
        reject->setText("Reject" + count + "  R");
    });
    QPushButton* later = buttonFor(actions.later);
    later->setToolTip("Set it aside with no verdict. The Queue lists what waits.");
    return row({{accept, 1}, {reject, 1}, {later, 1}, {buttonFor(actions.skip), 1}}, {}, 5);
}

} // namespace desirepath
