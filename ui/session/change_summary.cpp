#include "ui/session/change_summary.h"

#include "ui/session/titles_text.h"

#include <algorithm>

namespace desirepath {
namespace {

/// By the pages' keys where there is no site.
template <class Link>
QString linkText(const Link& link, const Site* site) {
    return site == nullptr ? pairText(link.source, link.target)
                           : titlesText(*site, link.source, link.target);
}

template <class Link>
QString linksText(const std::vector<Link>& links, const Site* site) {
    return links.size() == 1 ? linkText(links[0], site) : toQt(counted(links.size(), "link"));
}

QString subjectOf(const Change& change, SavedChange::Kind kind, const Site* site) {
    if (!change.decisions.empty() &&
        (change.action == "Change target" || change.action == "Own link")) {
        const Decision& own =
            kind == SavedChange::Kind::Undone ? change.decisions.front() : change.decisions.back();
        return linkText(own, site);
    }
    const auto& waiting = change.setAside.empty() ? change.broughtBack : change.setAside;
    if (waiting.size() > change.decisions.size()) {
        return linksText(waiting, site);
    }
    if (!change.decisions.empty()) {
        return linksText(change.decisions, site);
    }
    const auto& rules = change.addedRules.empty() ? change.removedRules : change.addedRules;
    return rules.empty() ? QString() : toQt(describe(rules.front()));
}

} // namespace

QString summaryOf(const Change& change, SavedChange::Kind kind, const Site* site) {
    const QString subject = subjectOf(change, kind, site);
    return toQt(change.action) + (subject.isEmpty() ? "" : ": " + subject);
}

QString remarkOn(const SavedChange& saved, const Site* site) {
    const bool undone = saved.kind == SavedChange::Kind::Undone;
    if (saved.change.action.empty()) {
        return undone ? "Nothing to undo" : "Nothing to redo";
    }
    const bool lacksWords = site != nullptr && site->hasText() &&
                            std::ranges::any_of(saved.change.decisions, [](const Decision& link) {
                                return link.verdict == Verdict::Accepted && link.anchor.empty();
                            });
    return (saved.kind == SavedChange::Kind::Made
                ? (lacksWords ? "Saved, but it needs words before it can be made · " : "Saved · ")
            : undone ? "Undone · "
                     : "Redone · ") +
           summaryOf(saved.change, saved.kind, site);
}

QString complaintOn(const SavedChange& saved) {
    if (saved.leftAlone.empty()) {
        return {};
    }
    const std::size_t others = saved.leftAlone.size() - 1;
    return QString("Not %1, because you, another window or a program changed %2 since: %3%4.")
        .arg(saved.kind == SavedChange::Kind::Undone ? "undone" : "redone",
             others == 0 ? "it" : "them", saved.leftAlone.front(),
             others == 0 ? "" : " and " + toQt(counted(others, "other")));
}

QString notSavedMessage(const Change& change, const QString& cause) {
    if (change.action == draftAction) {
        return "What you typed is not in the project yet; it is kept on this computer. " + cause;
    }
    const QString what = change.action.empty() ? "The undo or redo" : "“" + summaryOf(change) + "”";
    const Decision link = change.decisions.size() == 1 ? change.decisions[0] : Decision{};
    return what + " was not saved. " + cause +
           (link.sentence.empty() ? "" : " Its new sentence: " + isolated(link.sentence)) +
           (link.note.empty() ? "" : " Its note: " + isolated(link.note));
}

} // namespace desirepath
