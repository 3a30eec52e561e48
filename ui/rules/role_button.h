#pragma once

#include "ui/session/session.h"

#include <QToolButton>

namespace desirepath {

/// Says what a page is for, and has a menu that overrules it.
class RoleButton : public QToolButton {
public:
    RoleButton(Session& session, const QString& name);

    /// Hidden for noPage.
    void setPage(PageId page);

private:
    void fillMenu();

    Session& session_;
    PageId page_ = noPage;
};

/// Saves the rule that gives the page a role, in place of any that it had of its own.
/// With no role, it only removes those.
void giveRole(Session& session, PageId page, std::optional<PageRole> role);

/// What the page's role means for its suggestions, and whether a rule gave it.
QString roleExplanation(const Session& session, PageId page);

} // namespace desirepath
