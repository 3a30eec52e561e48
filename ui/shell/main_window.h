#pragma once

#include "ui/importing/project_opener.h"

#include <QWidget>

class QStackedWidget;

namespace desirepath {

class Banner;
class ElidedLabel;
class Placeholder;
class ProjectPane;
class SiteTotals;
class StartScreen;

/// The start screen or one open project, with failures above and progress below.
class MainWindow : public QWidget {
public:
    MainWindow();
    ~MainWindow() override;

    /// `target` names the page to show, or is empty.
    void openProject(const fs::path& folder, const QString& target = {});
    /// As if they were dropped on the window.
    void openOrImport(const QStringList& locations);
    /// Opens the project that was open when the window was last closed, if there was one.
    void resume();
    /// For an exception that nothing else has caught.
    void showFailure(const std::exception_ptr& failure);

    /// Null while no project is open.
    Session* session() const { return session_.get(); }
    /// Whether every answer has arrived and every change is saved.
    bool isIdle() const;

protected:
    bool focusNextPrevChild(bool next) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addCommands();
    void connectStartScreen();
    void askForProject();
    bool refuseIfImporting();
    void take(const OpenedProject& opened, bool afterImport);
    void openSession(const OpenedProject& opened);
    void showWantedTarget();
    void closeProject();
    /// Offers a button where the message names a command. `folder` is the project that it is about,
    /// if that is not the open one.
    void showProblem(const QString& message, const fs::path& folder = {});

    Worker worker_;
    ProjectOpener opener_;
    std::unique_ptr<Session> session_;
    Request showing_;
    QString wantedTarget_;
    QList<QAction*> menuActions_;
    Banner* banner_;
    StartScreen* start_;
    Placeholder* startPlace_;
    QStackedWidget* pages_;
    ProjectPane* pane_ = nullptr;
    SiteTotals* totals_;
    ElidedLabel* remark_;
};

} // namespace desirepath
