#include "ui/shell/main_window.h"

#include "core/site/page_search.h"
#include "ui/session/selections.h"
#include "ui/shell/about_dialog.h"
#include "ui/shell/banner.h"
#include "ui/shell/command_palette.h"
#include "ui/shell/progress_strip.h"
#include "ui/shell/project_pane.h"
#include "ui/shell/recent_projects.h"
#include "ui/shell/site_totals.h"
#include "ui/shell/start_screen.h"
#include "ui/shell/tab_order.h"
#include "ui/shell/view.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/manual_page.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"

#include <QAction>
#include <QApplication>
#include <QDropEvent>
#include <QScreen>
#include <QSettings>

namespace desirepath {

namespace {

/// New views would take the focus and close the dialogs of the old, and the next letters typed
/// would decide links.
bool isInTheMiddleOfInput() {
    for (const QWidget* owner = QApplication::activeModalWidget(); owner != nullptr;
         owner = owner->parentWidget()) {
        if (dynamic_cast<const View*>(owner) != nullptr) {
            return true;
        }
    }
    const auto* field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    return field != nullptr && field->isModified();
}

} // namespace

MainWindow::MainWindow()
    : opener_(worker_, this),
      showing_(worker_),
      banner_(new Banner),
      start_(new StartScreen),
      startPlace_(new Placeholder(start_)),
      pages_(new QStackedWidget),
      totals_(new SiteTotals),
      remark_(new ElidedLabel) {
    setWindowTitle("Desire Path");
    setWindowIcon(QIcon(":/icons/desirepath.svg"));
    setStyleSheet(themeStyleSheet());
    setAcceptDrops(true);
    pages_->addWidget(startPlace_);
    remark_->setObjectName("remark");
    QFrame* status = frame(row({totals_,
                                {remark_, 1},
                                {new ProgressStrip(worker_), 1},
                                plainLabel("Ctrl+K go to · ? keys · F1 manual", "muted")},
                               {12, 1, 12, 0}, 22),
                           "bottom");
    status->setMinimumHeight(fontMetrics().height() + 14);
    setLayout(column({banner_, {pages_, 1}, status}, {}, 0));
    addCommands();
    connectStartScreen();
    connect(&worker_, &Worker::failed, this, &MainWindow::showFailure);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        const QSize comfortable(1500, 920);
        const QSize room = screen()->availableSize();
        resize(comfortable.boundedTo(room * 0.92));
        if (size() != comfortable) {
            setWindowState(Qt::WindowMaximized);
        }
    }
    start_->setFocus();
}

MainWindow::~MainWindow() {
    // Views and dialogs hold requests and the session, so they must go before the members do.
    closeProject();
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::addCommands() {
    const auto theme = [this](const QString& text, const QString& name) {
        return addCommand(this, text, {}, [this, name] {
            QSettings().setValue("theme", name);
            applyTheme(name);
            setStyleSheet(themeStyleSheet());
        });
    };
    menuActions_ = {
        addCommand(this, "New project…", {QKeySequence::New},
                   [this] {
                       if (!refuseIfImporting()) {
                           opener_.askToImport({});
                       }
                   }),
        addCommand(this, "Open a project…", {QKeySequence::Open}, [this] { askForProject(); }),
        addCommand(this, "Close the project", {Qt::CTRL | Qt::Key_W},
                   [this] {
                       closeProject();
                       startPlace_->showContent();
                       QSettings().remove("openProject");
                   }),
        nullptr,
        theme("Light theme", "light"),
        theme("Dark theme", "dark"),
        theme("Theme of the desktop", "desktop"),
        nullptr,
        addCommand(this, "Go to a page or command…", {Qt::CTRL | Qt::Key_K},
                   [this] { present(new CommandPalette(session(), this)); }),
        addCommand(this, "List the keys", {Qt::Key_Question}, [this] { showKeys(this); }),
        addCommand(this, "Help: the manual", {Qt::Key_F1},
                   [this] { showManualPage(this, session_ ? "reviewing.md" : "../README.md"); }),
        addCommand(this, "About Desire Path", {}, [this] { showAbout(this); }),
        nullptr,
        addCommand(this, "Quit", {Qt::CTRL | Qt::Key_Q}, [this] { close(); })};
}

void MainWindow::connectStartScreen() {
    connect(start_, &StartScreen::sampleWanted, &opener_, &ProjectOpener::openSample);
    connect(start_, &StartScreen::openWanted, this,
            [this](const QString& folder) { openProject(folder.toStdString()); });
    connect(start_, &StartScreen::chooseProjectWanted, this, &MainWindow::askForProject);
    connect(start_, &StartScreen::newProjectWanted, this,
            [this](const QStringList& locations) { opener_.askToImport({}, locations); });
    connect(start_, &StartScreen::crawlWanted, this,
            [this] { opener_.askToImport({})->askForAddress(); });
    connect(&opener_, &ProjectOpener::started, this, [this] {
        banner_->hide();
        startPlace_->showEmpty({"Getting the project ready…",
                                "Progress is shown below. Cancelling leaves everything as it was.",
                                "Cancel", [this] { worker_.cancelLabelled(); }});
    });
    connect(&opener_, &ProjectOpener::opened, this, &MainWindow::take);
    connect(&opener_, &ProjectOpener::stopped, this,
            [this](const QString& message, const fs::path& folder) {
                if (!showing_.isRunning()) {
                    startPlace_->showContent();
                }
                showProblem(message, folder);
            });
    connect(&opener_, &ProjectOpener::aboutToMend, this, [this](const fs::path& folder) {
        std::error_code unknown;
        if (session_ && fs::equivalent(session_->project().folder(), folder, unknown)) {
            closeProject();
        }
    });
}

bool MainWindow::refuseIfImporting() {
    if (opener_.isBusy()) {
        banner_->showFailure("An import is running. Wait for it to end, or cancel it below.");
    }
    return opener_.isBusy();
}

void MainWindow::askForProject() {
    if (!refuseIfImporting()) {
        askFolder(this, "Open a project's folder",
                  [this](const fs::path& folder) { openProject(folder); });
    }
}

void MainWindow::openProject(const fs::path& folder, const QString& target) {
    wantedTarget_ = target;
    opener_.open(folder);
}

void MainWindow::resume() {
    const fs::path folder = QSettings().value("openProject").toString().toStdString();
    if (!folder.empty() && Project::existsAt(folder)) {
        openProject(folder);
    }
}

void MainWindow::take(const OpenedProject& opened, bool afterImport) {
    std::vector<std::function<void()>> steps;
    std::error_code unknown;
    if (afterImport && pane_ != nullptr &&
        fs::equivalent(session_->project().folder(), opened.project.folder(), unknown)) {
        session_->reload();
    } else {
        closeProject();
        openSession(opened);
        steps = {[this] { pane_ = new ProjectPane(*session_, menuActions_); },
                 [this] { pages_->addWidget(pane_); }, [this] { pane_->ensurePolished(); },
                 [this, afterImport] {
                     pages_->setCurrentWidget(pane_);
                     pane_->setFocus();
                     // Only a wiki's paths point to a target to begin with.
                     if (afterImport && openingSelection(session_->miner()) != Selection::Paths) {
                         emit session_->viewWanted("site");
                     }
                     showWantedTarget();
                 }};
    }
    steps.emplace_back([this] { startPlace_->showContent(); });
    if (afterImport) {
        steps.emplace_back([this] { pane_->showInputs(); });
    }
    // Together they would keep the window from answering for a tenth of a second.
    showing_.inTurns(std::move(steps));
}

void MainWindow::openSession(const OpenedProject& opened) {
    session_ = std::make_unique<Session>(worker_, opened);
    connect(session(), &Session::failed, this,
            [this](const QString& message) { showProblem(message); });
    connect(session(), &Session::failed, remark_, &QLabel::clear);
    connect(session(), &Session::remarked, remark_, &QLabel::setText);
    connect(session(), &Session::importWanted, this, [this](const QStringList& locations) {
        if (!refuseIfImporting()) {
            opener_.askToImport(session_->project().folder(), locations);
        }
    });
    totals_->follow(*session_);
    session_->holdSiteWhile(isInTheMiddleOfInput);
    const QString folder = pathText(opened.project.folder());
    noteRecentProject(folder);
    QSettings().setValue("openProject", folder);
    setWindowTitle(toQt(opened.project.name()) + " – Desire Path");
}

void MainWindow::showWantedTarget() {
    if (const QString target = std::exchange(wantedTarget_, {}); !target.isEmpty()) {
        try {
            emit session_->viewWanted("explore",
                                      requirePage(session_->site(), target.toStdString()));
        } catch (const Error& error) {
            banner_->showFailure(error.what());
        }
    }
}

void MainWindow::closeProject() {
    showing_.drop();
    banner_->hide();
    if (pane_ != nullptr) {
        // Leaving a field saves what was typed in it.
        setFocus();
        pane_->saveState();
        delete std::exchange(pane_, nullptr);
    }
    if (session_) {
        // A save that is still under way might fail, and that must be seen.
        session_->saver().finish();
    }
    session_.reset();
    setWindowTitle("Desire Path");
    totals_->hide();
    remark_->clear();
}

void MainWindow::showFailure(const std::exception_ptr& failure) {
    if (!opener_.isBusy() && !showing_.isRunning()) {
        startPlace_->showContent();
    }
    try {
        std::rethrow_exception(failure);
    } catch (const DamagedFile& damage) {
        if (session_ && session_->project().discardIfCached(damage)) {
            remark_->setText("A damaged cache file is being rebuilt");
            return pane_ != nullptr ? session_->reload()
                                    : openProject(session_->project().folder());
        }
        try {
            if (session_) {
                session_->project().reportIfImported(damage);
            }
        } catch (const Error& withWayOut) {
            return showProblem(withWayOut.what());
        }
    } catch (const std::exception&) {
        // Shown below.
    }
    showProblem(messageOf(failure));
}

void MainWindow::showProblem(const QString& message, const fs::path& folder) {
    if (message.isEmpty()) {
        return;
    }
    banner_->showFailure(withoutCommands(message));
    const Remedy remedy = remedyIn(message);
    const fs::path project = folder.empty() && session_ ? session_->project().folder() : folder;
    if (remedy.kind != Remedy::Kind::None && !project.empty()) {
        banner_->offer(remedy.label(), [this, remedy, project] {
            if (!refuseIfImporting()) {
                opener_.offer(remedy, project);
            }
        });
    }
}

bool MainWindow::isIdle() const {
    return worker_.isIdle() && (!session_ || session_->saver().isIdle());
}

bool MainWindow::focusNextPrevChild(bool next) {
    return moveFocusByLayout(this, next);
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // As in closeProject, but a window that has closed could not show the failure.
    setFocus();
    if (session_ && !session_->saver().isIdle()) {
        event->ignore();
        QTimer::singleShot(30, this, [this, failedBefore = banner_->isVisible()] {
            if (failedBefore || !banner_->isVisible()) {
                close();
            }
        });
        return;
    }
    QSettings().setValue("geometry", saveGeometry());
    worker_.cancelLabelled();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!droppedLocations(*event).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    openOrImport(droppedLocations(*event));
}

void MainWindow::openOrImport(const QStringList& locations) {
    if (locations.isEmpty() || refuseIfImporting()) {
        return;
    }
    if (locations.size() == 1 && Project::existsAt(locations.front().toStdString())) {
        openProject(locations.front().toStdString());
    } else {
        opener_.askToImport(session_ ? session_->project().folder() : fs::path(), locations);
    }
}

} // namespace desirepath
