#include "ui/shell/tab_order.h"

#include <QLayout>
#include <QScrollArea>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

#include <algorithm>

namespace desirepath {
namespace {

class FocusChain {
public:
    QList<QWidget*> controls;

    void add(QWidget* widget) {
        if (widget == nullptr || !widget->isVisible() || !widget->isEnabled()) {
            return;
        }
        if (auto* tabs = qobject_cast<QTabWidget*>(widget)) {
            add(tabs->tabBar());
            add(tabs->currentWidget());
        } else if (auto* split = qobject_cast<QSplitter*>(widget)) {
            for (int i = 0; i < split->count(); ++i) {
                add(split->widget(i));
            }
        } else if (auto* area = qobject_cast<QScrollArea*>(widget)) {
            add(area->widget());
        } else if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
            controls << widget;
        } else if (widget->layout() != nullptr) {
            add(widget->layout());
        }
    }

private:
    void add(QLayout* layout) {
        for (int i = 0; i < layout->count(); ++i) {
            if (QLayout* inner = layout->itemAt(i)->layout()) {
                add(inner);
            } else {
                add(layout->itemAt(i)->widget());
            }
        }
    }
};

} // namespace

bool moveFocusByLayout(QWidget* root, bool forward) {
    FocusChain chain;
    chain.add(root);
    QList<QWidget*>& controls = chain.controls;
    if (controls.isEmpty()) {
        return false;
    }
    if (!forward) {
        std::ranges::reverse(controls);
    }
    const QWidget* focus = root->focusWidget();
    const auto current = std::ranges::find_if(controls, [&](const QWidget* control) {
        return control == focus || control->isAncestorOf(focus);
    });
    const bool goesRound = current == controls.end() || current + 1 == controls.end();
    (goesRound ? controls.front() : *(current + 1))
        ->setFocus(forward ? Qt::TabFocusReason : Qt::BacktabFocusReason);
    return true;
}

} // namespace desirepath
