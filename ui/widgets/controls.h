#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QKeySequence>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTableView>
#include <QToolButton>

#include <functional>

// Widgets in the window's style, each with an accessible name. A role picks a look from window.qss.
// What these return is to be put into a layout, which then owns it.

namespace desirepath {

void setRole(QWidget* widget, const char* role);

/// Never reads its text as HTML.
QLabel* plainLabel(const QString& text = {}, const char* role = nullptr);
QLabel* wrappedLabel(const QString& text = {}, const char* role = nullptr);
QPushButton* pushButton(const QString& text, QObject* receiver,
                        const std::function<void()>& clicked, const char* role = nullptr);
/// Looks like a link, for what need not catch the eye. Its text may end in its key, after two
/// spaces.
QToolButton* linkButton(const QString& text);
QToolButton* linkButton(const QString& text, QObject* receiver,
                        const std::function<void()>& clicked);
/// A flat button with an icon from resources/icons.
QToolButton* iconButton(const QString& icon, const QString& name);
QToolButton* iconButton(const QString& icon, QAction* action);
QLineEdit* searchField(const QString& name);
/// Whole rows are selected, and Tab leaves the table.
QTableView* rowTable(const QString& name, QAbstractItemModel* model);
QSplitter* splitter(Qt::Orientation orientation, std::initializer_list<QWidget*> panes);

/// A command that works, and is listed by Ctrl+K and ?, while `owner` is visible.
QAction* addCommand(QWidget* owner, const QString& text, const QList<QKeySequence>& keys,
                    const std::function<void()>& run);

/// A widget, a layout, or `stretch`.
struct LayoutItem {
    LayoutItem(QWidget* item, int share = 0) : widget(item), stretch(share) {}
    LayoutItem(QLayout* item, int share = 0) : layout(item), stretch(share) {}
    explicit constexpr LayoutItem(int share) : stretch(share) {}

    QWidget* widget = nullptr;
    QLayout* layout = nullptr;
    int stretch = 0;
};
inline constexpr LayoutItem stretch(1);

QBoxLayout* row(std::initializer_list<LayoutItem> items, const QMargins& margins = {},
                int spacing = 6);
QBoxLayout* column(std::initializer_list<LayoutItem> items, const QMargins& margins = {},
                   int spacing = 6);
QFrame* frame(QLayout* layout, const char* role = nullptr);

} // namespace desirepath
