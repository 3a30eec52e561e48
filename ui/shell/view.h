#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QSettings;

namespace desirepath {

/// One tab of the window. It is made when first shown, and made anew when the site's pages change.
class View : public QWidget {
public:
    /// Answers Session::viewWanted. Either page may be noPage.
    virtual void showPages(PageId /*target*/, PageId /*source*/) {}
    /// The settings are in a group of the view's own for this project. Store keys, not PageIds.
    virtual void saveState(QSettings& /*state*/) const {}
    /// Called once, right after the view is made.
    virtual void restoreState(const QSettings& /*state*/) {}
};

/// To add a view, write NAME_view.cpp with a function `ViewKind nameView()`.
struct ViewKind {
    /// For Session::viewWanted.
    QString name;
    QString label;
    /// Explore is 10, Queue 20 and Decisions 30.
    int order = 0;
    /// Whether it follows the session's selection and ranking, whose choosers are then shown.
    bool usesRanking = false;
    /// The window takes the result into Qt's parent tree.
    std::function<View*(Session&)> create;
};

std::vector<ViewKind> viewKinds();

} // namespace desirepath
