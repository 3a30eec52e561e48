#include "ui/shell/project_pane.h"

#include "core/project/likely_destination.h"
#include "ui/decisions/decision_files.h"
#include "ui/importing/inputs_dialog.h"
#include "ui/rules/rules_dialog.h"
#include "ui/rules/settings_dialog.h"
#include "ui/shell/advice_strip.h"
#include "ui/shell/ranking_choosers.h"
#include "ui/shell/view_stack.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/qt_text.h"

#include <QMenu>
#include <QTabBar>

namespace desirepath {

ProjectPane::ProjectPane(Session& session, const QList<QAction*>& windowActions)
    : session_(session),
      views_(new ViewStack(session)),
      tabs_(new QTabBar),
      files_(new DecisionFiles(session, this)),
      ruleEffect_(session.worker()) {
    const int firstView = int(views_->restoreSession());
    choosers_ = new RankingChoosers(session);
    setRole(tabs_, "views");
    tabs_->setAccessibleName("Views");
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setUsesScrollButtons(false);
    // Explore is Ctrl+1, whatever stands before it.
    int digit = views_->kinds().front().name == "explore" ? 1 : 0;
    for (const ViewKind& kind : views_->kinds()) {
        const int index = tabs_->addTab(kind.label);
        addCommand(this, kind.label, {QKeySequence(Qt::CTRL | Qt::Key(Qt::Key_0 + digit++))},
                   [this, index] { showView(index); });
    }
    setLayout(column({frame(topBar(windowActions), "top"), new AdviceStrip(session), {views_, 1}},
                     {}, 0));

    connect(tabs_, &QTabBar::currentChanged, this, &ProjectPane::showView);
    connect(&session, &Session::viewWanted, this, &ProjectPane::showPages);
    connect(&session, &Session::siteAboutToChange, views_, &ViewStack::discardViews);
    connect(&session, &Session::siteChanged, this, [this] { showView(tabs_->currentIndex()); });
    connect(&session, &Session::rulesChanged, this, &ProjectPane::reportNewRule);
    connect(&session.saver(), &ReviewSaver::saved, this, &ProjectPane::followUndoHistory);
    followUndoHistory({});
    showView(firstView);
}

QLayout* ProjectPane::topBar(const QList<QAction*>& windowActions) {
    undo_ = addCommand(this, "Undo", {QKeySequence::Undo, Qt::Key_Z},
                       [this] { session_.saver().undo(); });
    redo_ =
        addCommand(this, "Redo",
                   {Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y, Qt::SHIFT | Qt::Key_Z},
                   [this] { session_.saver().redo(); });
    QAction* exportCsv =
        addCommand(this, "Export the accepted links…", {QKeySequence::Save, Qt::CTRL | Qt::Key_E},
                   [this] { files_->exportAccepted(); });
    addCommand(this, "Leave the field", {Qt::Key_Escape},
               [this] { views_->currentWidget()->setFocus(); });

    auto* menu = new QMenu(this);
    menu->addAction(addCommand(this, "Add data…", {Qt::CTRL | Qt::Key_I},
                               [this] { emit session_.importWanted(); }));
    menu->addAction(addCommand(this, "Inputs and what was skipped…", {}, [this] { showInputs(); }));
    menu->addAction(exportCsv);
    QAction* makeLinks = addCommand(this, "Make the links…", {Qt::CTRL | Qt::Key_M},
                                    [this] { files_->makeLinks(); });
    menu->addAction(makeLinks);
    menu->addAction(addCommand(this, "Write a report…", {}, [this] { files_->writeReport(); }));
    menu->addSeparator();
    menu->addAction(addCommand(this, "Rules…", {Qt::CTRL | Qt::Key_R},
                               [this] { present(new RulesDialog(session_, this)); }));
    menu->addAction(addCommand(this, "Settings…", {Qt::CTRL | Qt::Key_Comma},
                               [this] { present(new SettingsDialog(session_, this)); }));
    menu->addSeparator();
    for (QAction* action : windowActions) {
        action != nullptr ? menu->addAction(action) : void(menu->addSeparator());
    }
    QToolButton* menuButton = iconButton("menu", "Menu");
    menuButton->setMenu(menu);
    addCommand(this, "Open the menu", {Qt::Key_F10}, [menuButton] { menuButton->showMenu(); });
    const auto lastStep = [this](const QString& label, QAction* action, bool edits) {
        QPushButton* button = pushButton(label, this, [action] { action->trigger(); });
        button->setToolTip(action->toolTip());
        button->setParent(this);
        const auto offer = [this, button, edits] {
            button->setVisible(hasPagesToEdit(session_.site()) == edits);
        };
        connect(&session_, &Session::siteChanged, button, offer);
        offer();
        return button;
    };
    return row({menuButton, tabs_, stretch, choosers_, iconButton("undo", undo_),
                iconButton("redo", redo_), lastStep("Make the links…", makeLinks, true),
                lastStep("Export CSV…", exportCsv, false)},
               {8, 0, 10, 1}, 6);
}

void ProjectPane::showView(int index) {
    const bool byArrowKey = tabs_->hasFocus();
    {
        const QSignalBlocker quiet(tabs_);
        tabs_->setCurrentIndex(index);
    }
    View* view = views_->bringUp(std::size_t(index));
    choosers_->setVisible(views_->kinds()[std::size_t(index)].usesRanking);

    setFocusProxy(view);
    if (!byArrowKey) {
        view->setFocus();
    }
}

void ProjectPane::showPages(const QString& view, PageId target, PageId source) {
    const auto kind = std::ranges::find(views_->kinds(), view, &ViewKind::name);
    if (kind != views_->kinds().end()) {
        const auto index = std::size_t(kind - views_->kinds().begin());
        showView(int(index));
        views_->bringUp(index)->showPages(target, source);
    }
}

/// The commands stay enabled: a key pressed right after a decision may beat its commit.
void ProjectPane::followUndoHistory(const SavedChange& saved) {
    undo_->setToolTip(saved.undoAction.empty() ? "Nothing to undo"
                                               : "Undo: " + toQt(saved.undoAction) + " (Ctrl+Z)");
    redo_->setToolTip(saved.redoAction.empty()
                          ? "Nothing to redo"
                          : "Redo: " + toQt(saved.redoAction) + " (Ctrl+Shift+Z)");
    if (!saved.change.addedRules.empty()) {
        newRule_ = saved.change.addedRules.front();
    }
}

void ProjectPane::reportNewRule() {
    if (const auto rule = std::exchange(newRule_, std::nullopt)) {
        ruleEffect_.start([miner = session_.miner(),
                           rule](const Job& job) { return effectOf(*rule, miner, job); },
                          [this, rule](const QString& effect) {
                              emit session_.remarked("The rule " + effect + " · " +
                                                     toQt(describe(*rule)));
                          });
    }
}

void ProjectPane::showInputs() {
    present(new InputsDialog(session_, this));
}

void ProjectPane::saveState() const {
    views_->saveState();
}

} // namespace desirepath
