#pragma once

#include "ui/shell/view.h"

#include <QStackedWidget>

namespace desirepath {

/// Makes each view when it is first wanted, and keeps its state between runs.
class ViewStack : public QStackedWidget {
public:
    explicit ViewStack(Session& session);

    const std::vector<ViewKind>& kinds() const { return kinds_; }
    View* bringUp(std::size_t index);
    /// Also stores which view is up, and the session's selection and ranking.
    void saveState() const;
    /// Returns the index of the view that was up.
    std::size_t restoreSession();
    /// Saves the views' state and deletes them.
    void discardViews();

private:
    Session& session_;
    std::vector<ViewKind> kinds_;
    std::vector<View*> views_;
    std::size_t current_ = 0;
};

} // namespace desirepath
