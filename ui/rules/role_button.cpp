#include "ui/rules/role_button.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QMenu>

namespace desirepath {
namespace {

std::vector<Rule> ownRoleRules(const Session& session, PageId page) {
    std::vector<Rule> rules = session.rules();
    std::erase_if(rules, [&](const Rule& rule) {
        return !roleGivenBy(rule.kind) || session.site().pageOfKey(rule.value) != page;
    });
    return rules;
}

bool hasRoleByRule(const Session& session, PageId page) {
    return !ownRoleRules(session, page).empty() ||
           std::ranges::any_of(session.rules(), [&](const Rule& rule) {
               return roleGivenBy(rule.kind) && rule.value.find('*') != std::string::npos &&
                      matchesPattern(session.site(), page, rule.value);
           });
}

} // namespace

void giveRole(Session& session, PageId page, std::optional<PageRole> role) {
    Change change{.action = role ? "Add rule" : "Remove rule",
                  .removedRules = ownRoleRules(session, page)};
    if (role) {
        change.addedRules.push_back({ruleGiving(*role), std::string(session.site().key(page))});
    }
    session.save(std::move(change));
}

QString roleExplanation(const Session& session, PageId page) {
    const Site& site = session.site();
    const bool byRule = hasRoleByRule(session, page);
    switch (site.role(page)) {
    case PageRole::List:
        return QString(byRule ? "A rule says so. "
                              : "It is made of other pages' titles and openings. ") +
               (site.hasFlag(page, NotATarget)
                    ? "No links are suggested to a list, or from it."
                    : "It has text of its own, so links are suggested to it, but none from it.");
    case PageRole::Copy:
        return QString(byRule
                           ? "A rule says so. "
                           : "It repeats another page, as an old version or a print page does. ") +
               "Links are suggested once, for the original.";
    default:
        return "Links are suggested to an article, and from it.";
    }
}

RoleButton::RoleButton(Session& session, const QString& name) : session_(session) {
    setAccessibleName(name);
    setRole(this, "choice");
    setPopupMode(QToolButton::InstantPopup);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &RoleButton::fillMenu);
}

void RoleButton::setPage(PageId page) {
    page_ = page;
    setVisible(page != noPage);
    if (page != noPage) {
        setText("Role: " + toQt(nameOf(session_.site().role(page))) + " ▾");
        setToolTip(plainToolTip(toQt(session_.site().title(page)) + "\n" +
                                roleExplanation(session_, page)));
    }
}

void RoleButton::fillMenu() {
    menu()->clear();
    const auto offer = [this](const QString& text, std::optional<PageRole> role) {
        return menu()->addAction(text, this, [this, role] { giveRole(session_, page_, role); });
    };
    const QStringList texts{"It is an &article, which takes and gives links",
                            "It is a &list, such as a tag or archive page",
                            "It is a &copy, such as an old version"};
    for (const PageRole role : {PageRole::Article, PageRole::List, PageRole::Copy}) {
        offer(texts[int(role)], role)->setEnabled(role != session_.site().role(page_));
    }
    if (!ownRoleRules(session_, page_).empty()) {
        menu()->addSeparator();
        offer("&Remove my rule for this page", std::nullopt);
    }
}

} // namespace desirepath
