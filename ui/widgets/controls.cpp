#include "ui/widgets/controls.h"

#include <QAction>
#include <QHeaderView>
#include <QStyle>

#include "ui/widgets/row_delegate.h"

namespace desirepath {
namespace {

QBoxLayout* boxOf(QBoxLayout::Direction direction, std::initializer_list<LayoutItem> items,
                  const QMargins& margins, int spacing) {
    auto* box = new QBoxLayout(direction);
    box->setContentsMargins(margins);
    box->setSpacing(spacing);
    for (const LayoutItem& item : items) {
        if (item.widget != nullptr) {
            box->addWidget(item.widget, item.stretch);
        } else if (item.layout != nullptr) {
            box->addLayout(item.layout, item.stretch);
        } else {
            box->addStretch(item.stretch);
        }
    }
    return box;
}

/// In a QTableView, Home and End keep to the current row.
class RowTableView : public QTableView {
protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override {
        if (action != MoveHome && action != MoveEnd) {
            return QTableView::moveCursor(action, modifiers);
        }
        return QTableView::moveCursor(action, Qt::ControlModifier)
            .siblingAtColumn(std::max(currentIndex().column(), 0));
    }
};

QIcon iconNamed(const QString& name) {
    return QIcon(":/icons/" + name + ".svg");
}

} // namespace

void setRole(QWidget* widget, const char* role) {
    if (widget->property("role").toString() == role) {
        return;
    }
    widget->setProperty("role", role);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

QLabel* plainLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setRole(label, role);
    return label;
}

QLabel* wrappedLabel(const QString& text, const char* role) {
    QLabel* label = plainLabel(text, role);
    label->setWordWrap(true);
    return label;
}

QPushButton* pushButton(const QString& text, QObject* receiver,
                        const std::function<void()>& clicked, const char* role) {
    auto* button = new QPushButton(text);
    button->setAutoDefault(false);
    setRole(button, role);
    QObject::connect(button, &QPushButton::clicked, receiver, clicked);
    return button;
}

QToolButton* linkButton(const QString& text) {
    auto* button = new QToolButton;
    button->setText(text);
    button->setAccessibleName(text.section("  ", 0, 0));
    setRole(button, "link");
    return button;
}

QToolButton* linkButton(const QString& text, QObject* receiver,
                        const std::function<void()>& clicked) {
    QToolButton* button = linkButton(text);
    QObject::connect(button, &QToolButton::clicked, receiver, clicked);
    return button;
}

QToolButton* iconButton(const QString& icon, const QString& name) {
    auto* button = new QToolButton;
    setRole(button, "flat");
    button->setIcon(iconNamed(icon));
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QToolButton* iconButton(const QString& icon, QAction* action) {
    QToolButton* button = iconButton(icon, action->text());
    action->setIcon(iconNamed(icon));
    action->setIconVisibleInMenu(false);
    button->setDefaultAction(action);
    return button;
}

QLineEdit* searchField(const QString& name) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    field->addAction(iconNamed("search"), QLineEdit::LeadingPosition);
    field->setClearButtonEnabled(true);
    return field;
}

QTableView* rowTable(const QString& name, QAbstractItemModel* model) {
    auto* table = new RowTableView;
    table->setAccessibleName(name);
    table->setModel(model);
    table->setItemDelegate(new RowDelegate(table));
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 10);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    return table;
}

QSplitter* splitter(Qt::Orientation orientation, std::initializer_list<QWidget*> panes) {
    auto* split = new QSplitter(orientation);
    split->setHandleWidth(1);
    split->setChildrenCollapsible(false);
    for (QWidget* pane : panes) {
        split->addWidget(pane);
    }
    return split;
}

QAction* addCommand(QWidget* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& run) {
    auto* action = new QAction(text, owner);
    action->setShortcuts(keys);
    action->setProperty("isCommand", true);
    action->setShortcutVisibleInContextMenu(true);
    if (!keys.isEmpty()) {
        action->setToolTip(text + " (" + keys.front().toString(QKeySequence::NativeText) + ")");
    }
    owner->addAction(action);
    QObject::connect(action, &QAction::triggered, owner, run);
    return action;
}

QBoxLayout* row(std::initializer_list<LayoutItem> items, const QMargins& margins, int spacing) {
    return boxOf(QBoxLayout::LeftToRight, items, margins, spacing);
}

QBoxLayout* column(std::initializer_list<LayoutItem> items, const QMargins& margins, int spacing) {
    return boxOf(QBoxLayout::TopToBottom, items, margins, spacing);
}

QFrame* frame(QLayout* layout, const char* role) {
    auto* box = new QFrame;
    box->setLayout(layout);
    setRole(box, role);
    return box;
}

} // namespace desirepath
