#include "ui/session/session.h"

#include "core/project/overview.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

namespace desirepath {
namespace {

std::string pairKey(std::string_view source, std::string_view target) {
    return fmt::format("{}\n{}", source, target);
}

bool comesBefore(const Decision& a, const Decision& b) {
    return std::tie(a.target, a.source) < std::tie(b.target, b.source);
}

void putInto(std::vector<Decision>& sorted, const std::vector<Decision>& changed) {
    std::map<std::string, const Decision*> latest;
    for (const Decision& decision : changed) {
        latest[pairKey(decision.source, decision.target)] = &decision;
    }
    std::vector<Decision> added;
    for (const auto& [pair, decision] : latest) {
        const auto at = std::ranges::lower_bound(sorted, *decision, comesBefore);
        if (at != sorted.end() && !comesBefore(*decision, *at)) {
            *at = *decision;
        } else {
            added.push_back(*decision);
        }
    }
    std::ranges::sort(added, comesBefore);
    const auto firstAdded = sorted.insert(sorted.end(), added.begin(), added.end());
    std::inplace_merge(sorted.begin(), firstAdded, sorted.end(), comesBefore);
    std::erase_if(sorted,
                  [](const Decision& decision) { return decision.verdict == Verdict::None; });
}

QString subjectOf(const Change& change) {
    if (change.decisions.size() == 1) {
        return isolated(change.decisions[0].source) + " → " + isolated(change.decisions[0].target);
    }
    if (!change.decisions.empty()) {
        return toQt(counted(change.decisions.size(), "link"));
    }
    const auto& rules = change.addedRules.empty() ? change.removedRules : change.addedRules;
    return rules.empty() ? QString() : toQt(describe(rules.front()));
}

QString summaryOf(const Change& change) {
    const QString subject = subjectOf(change);
    return toQt(change.action) + (subject.isEmpty() ? "" : ": " + subject);
}

} // namespace

OpenedProject OpenedProject::open(const fs::path& folder, const Job& job) {
    const Project project(folder);
    return {project, project.load(job), ReviewState::of(project.openReview())};
}

Session::Session(Worker& worker, OpenedProject opened)
    : worker_(worker),
      project_(std::move(opened.project)),
      miner_(std::move(opened.miner)),
      review_(std::move(opened.review)),
      book_(site(), review_.decisions),
      selection_(defaultSelection(miner_)),
      loadedSettings_(review_.settings),
      rankers_(worker, project_),
      load_(worker, "Updating the project"),
      saver_(project_) {
    connect(&rankers_, &RankerKeeper::changed, this, &Session::rankingChanged);
    connect(&saver_, &ReviewSaver::saved, this, &Session::takeSaved);
    connect(&saver_, &ReviewSaver::changedElsewhere, this, &Session::takeReview);
    connect(&saver_, &ReviewSaver::notSaved, this,
            [this](const Change& change, const std::exception_ptr& failure) {
                settle(change);
                const QString what =
                    change.action.empty() ? "The undo or redo" : "“" + summaryOf(change) + "”";
                emit failed(what + " was not saved. " + messageOf(failure));
                emit decisionsChanged();
            });
    choose(selection_, defaultRanking(miner_, selection_));
}

QString Session::reviewer() {
    return QSettings().value("reviewer").toString();
}

void Session::choose(Selection selection, const Ranking& ranking) {
    selection_ = selection;
    rankers_.choose(miner_, ranking,
                    rankingNamed(selection == Selection::Paths ? "frequency" : "mw"));
}

bool Session::isDecided(PageId source, PageId target) const {
    return book_.find(source, target) != nullptr || isBeingSaved(source, target);
}

bool Session::isBeingSaved(PageId source, PageId target) const {
    return !pending_.empty() && pending_.contains(pairKey(site().key(source), site().key(target)));
}

void Session::save(Change change) {
    for (const Decision& decision : change.decisions) {
        pending_.insert(pairKey(decision.source, decision.target));
    }
    saver_.save(std::move(change));
}

void Session::settle(const Change& change) {
    for (const Decision& decision : change.decisions) {
        pending_.extract(pairKey(decision.source, decision.target));
    }
}

void Session::takeSaved(const SavedChange& saved) {
    const Change& change = saved.change;
    if (saved.kind == SavedChange::Kind::Made) {
        settle(change);
    }
    for (const Decision& decision : change.decisions) {
        book_.update(site(), decision);
    }
    if (!change.decisions.empty()) {
        putInto(review_.decisions, change.decisions);
        rankers_.refitSoon();
        emit decisionsChanged();
    }
    if (!change.addedRules.empty() || !change.removedRules.empty() || change.settings) {
        for (const auto* rules : {&change.removedRules, &change.addedRules}) {
            std::erase_if(review_.rules,
                          [&](const Rule& rule) { return std::ranges::count(*rules, rule) > 0; });
        }
        review_.rules.insert(review_.rules.end(), change.addedRules.begin(),
                             change.addedRules.end());
        review_.settings = change.settings.value_or(review_.settings);
        rulesAwaitLoad_ = true;
        reload();
    }
    announce(saved);
}

void Session::announce(const SavedChange& saved) {
    const bool undone = saved.kind == SavedChange::Kind::Undone;
    if (saved.change.action.empty()) {
        emit remarked(undone ? "Nothing to undo" : "Nothing to redo");
    } else {
        emit remarked((saved.kind == SavedChange::Kind::Made ? "Saved · "
                       : undone                              ? "Undone · "
                                                             : "Redone · ") +
                      summaryOf(saved.change));
    }
}

void Session::takeReview(const ReviewState& state) {
    rulesAwaitLoad_ =
        rulesAwaitLoad_ || state.rules != review_.rules || state.settings != review_.settings;
    const bool decisionsDiffer = state.decisions != review_.decisions;
    review_ = state;
    if (decisionsDiffer) {
        book_ = DecisionBook(site(), review_.decisions);
        rankers_.refitSoon();
        emit decisionsChanged();
    }
    reload();
}

void Session::reload() {
    load_.start([project = project_](const Job& job) { return project.load(job); },
                [this](Miner miner) {
                    takeMiner(std::move(miner), std::exchange(rulesAwaitLoad_, false));
                });
}

void Session::takeMiner(Miner miner, bool rulesDiffer) {
    const bool newSite = miner.site().fingerprint() != site().fingerprint();
    const bool newSettings = std::exchange(loadedSettings_, review_.settings) != review_.settings;
    const bool newGames = miner.paths().fingerprint() != miner_.paths().fingerprint();
    // The first paths to arrive, or the last to go, change what there is to select from.
    const bool newDefault = defaultSelection(miner) != defaultSelection(miner_);
    const bool needsRanker = newSite || newSettings || newDefault ||
                             miner.mentions().fingerprint() != miner_.mentions().fingerprint();
    if (!needsRanker && !newGames && !rulesDiffer) {
        return;
    }
    if (newSite) {
        emit siteAboutToChange();
    }
    miner_ = std::move(miner);
    if (needsRanker) {
        const Selection selection = newDefault ? defaultSelection(miner_) : selection_;
        choose(selection,
               newDefault ? defaultRanking(miner_, selection) : Ranking(rankers_.wanted()));
    } else {
        rankers_.follow(miner_);
    }
    if (newSite) {
        book_ = DecisionBook(site(), review_.decisions);
        emit siteChanged();
    } else {
        emit minerChanged();
    }
    if (!needsRanker) {
        emit candidatesChanged();
    }
    if (rulesDiffer) {
        emit rulesChanged();
    }
}

} // namespace desirepath
