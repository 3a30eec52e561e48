#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QTabBar;

namespace desirepath {

class DecisionFiles;
class ViewStack;

/// An open project in the window: the tabs and their views, and the project's commands.
class ProjectPane : public QWidget {
public:
    /// `session` must outlive it. `windowActions` end its menu; a null one is a separator.
    ProjectPane(Session& session, const QList<QAction*>& windowActions);

    void saveState() const;
    void showInputs();

private:
    QLayout* topBar(const QList<QAction*>& windowActions);
    void showView(int index);
    void showPages(const QString& view, PageId target, PageId source);
    void followUndoHistory(const SavedChange& saved);
    void reportNewRule();

    Session& session_;
    std::optional<Rule> newRule_;
    ViewStack* views_;
    QTabBar* tabs_;
    QWidget* choosers_;
    DecisionFiles* files_;
    QAction* undo_ = nullptr;
    QAction* redo_ = nullptr;
    Request ruleEffect_;
};

} // namespace desirepath
