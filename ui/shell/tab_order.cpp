#include "ui/shell/tab_order.h"

#include <QLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace desirepath {
namespace {

class FocusChain {
public:
    void add(QWidget* widget) {
        if (auto* tabs = qobject_cast<QTabWidget*>(widget)) {
            add(tabs->tabBar());
            addEach(*tabs);
        } else if (auto* split = qobject_cast<QSplitter*>(widget)) {
            addEach(*split);
        } else if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
            if (last_ != nullptr) {
                QWidget::setTabOrder(last_, widget);
            }
            last_ = widget;
        } else if (widget->layout() != nullptr) {
            add(widget->layout());
        }
    }

private:
    void add(QLayout* layout) {
        for (int i = 0; i < layout->count(); ++i) {
            if (QWidget* widget = layout->itemAt(i)->widget()) {
                add(widget);
            } else if (QLayout* inner = layout->itemAt(i)->layout()) {
                add(inner);
            }
        }
    }

    template <class Container>
    void addEach(const Container& container) {
        for (int i = 0; i < container.count(); ++i) {
            add(container.widget(i));
        }
    }

    QWidget* last_ = nullptr;
};

} // namespace

void orderTabsByLayout(QWidget* root) {
    FocusChain().add(root);
}

} // namespace desirepath
