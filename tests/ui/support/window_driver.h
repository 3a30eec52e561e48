#pragma once

#include "tests/support/temp_folder.h"
#include "ui/shell/main_window.h"

#include <QAbstractItemView>
#include <QTest>

namespace desirepath {

/// Works the real window with key and mouse events, under settings of its own.
class WindowDriver {
public:
    /// With an empty path, at the start screen.
    explicit WindowDriver(const fs::path& project = {});
    ~WindowDriver();

    MainWindow& window() const { return *window_; }
    Session& session() const { return *window_->session(); }
    /// Closes the window, and starts the program again with no arguments.
    void restart();
    /// Waits until every answer has arrived and every change is saved.
    void settle() const;

    /// The topmost dialog, or else the window.
    QWidget* top() const;
    /// The visible widget of that accessible name or caption in top(); null if there is none.
    QWidget* findOrNull(const QString& name) const;
    /// As findOrNull, but the test is aborted if there is none.
    template <class Widget = QWidget>
    Widget& find(const QString& name) const {
        return dynamic_cast<Widget&>(require(name));
    }

    // Each of these settles afterwards. Keys go to the widget that has the focus.
    void press(const QKeySequence& keys) const;
    void type(const QString& text) const;
    void click(const QString& name) const;
    void clickRow(const QString& view, int row, Qt::KeyboardModifiers modifiers = {}) const;
    /// Runs a command, or goes to a page, through Ctrl+K.
    void goTo(const QString& name) const;
    /// Types a path into the open file dialog, and confirms.
    void chooseFile(const fs::path& file) const;
    void drop(const std::vector<fs::path>& files) const;

    /// The texts of one column of an item view.
    QStringList column(const QString& view, int column = 0) const;
    QString currentRow(const QString& view) const;
    /// All that the visible labels of top() say, a line each.
    std::string labels() const;
    /// The failure that is shown, or empty.
    std::string failure() const;

private:
    void start();
    QWidget& require(const QString& name) const;

    TempFolder home_;
    std::unique_ptr<MainWindow> window_;
};

/// "Soybean>Bean accepted", a line for each decision in the project's file.
std::string decisionsOnDisk(const fs::path& project);

} // namespace desirepath
