#include "ui/session/session.h"

#include "core/base/hash.h"
#include "core/review/suggestions.h"
#include "core/review/wording.h"
#include "ui/session/selections.h"
#include "ui/widgets/qt_text.h"

#include <QSettings>

namespace desirepath {
namespace {

bool comesBefore(const Decision& a, const Decision& b) {
    return std::tie(a.target, a.source) < std::tie(b.target, b.source);
}

void putInto(std::vector<Decision>& sorted, const std::vector<Decision>& changed) {
    std::map<PairKeys, const Decision*> latest;
    for (const Decision& decision : changed) {
        latest[{decision.source, decision.target}] = &decision;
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
        return pairText(change.decisions[0].source, change.decisions[0].target);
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
    const auto shared = std::make_shared<SharedReview>(project);
    OpenedProject opened{project, shared, shared->read(), project.load(job)};
    opened.miner.prepare(openingSelection(opened.miner), job);
    return opened;
}

Session::Session(Worker& worker, OpenedProject opened)
    : worker_(worker),
      project_(std::move(opened.project)),
      miner_(std::move(opened.miner)),
      finder_(std::make_shared<const PageFinder>(site())),
      review_(std::move(opened.review)),
      book_(site(), review_.decisions),
      selection_(openingSelection(miner_)),
      drafts_(settingsGroup()),
      loadedSettings_(review_.settings),
      rankers_(worker, project_),
      load_(worker, "Updating the project"),
      preparing_(worker, "Finding related pages"),
      saver_(std::move(opened.shared)) {
    holding_.setSingleShot(true);
    holding_.setInterval(500);
    connect(&holding_, &QTimer::timeout, this, &Session::reload);
    connect(&rankers_, &RankerKeeper::changed, this, &Session::rankingChanged);
    connect(&saver_, &ReviewSaver::saved, this, &Session::takeSaved);
    connect(&saver_, &ReviewSaver::changedElsewhere, this, &Session::takeReview);
    connect(&saver_, &ReviewSaver::notSaved, this,
            [this](const Change& change, const std::exception_ptr& failure) {
                settle(change);
                const QString what =
                    change.action.empty() ? "The undo or redo" : "“" + summaryOf(change) + "”";
                const std::string sentence =
                    change.decisions.size() == 1 ? change.decisions[0].sentence : "";
                emit failed(what + " was not saved. " + messageOf(failure) +
                            (sentence.empty() ? "" : " Its new sentence: " + isolated(sentence)));
                emit decisionsChanged();
            });
    useSelection(selection_, defaultRanking(miner_, selection_));
}

QString Session::reviewer() {
    return QSettings().value("reviewer").toString();
}

QString Session::settingsGroup() const {
    return QString("projects/%1").arg(hashBytes(project_.folder().native()), 0, 16);
}

void Session::choose(Selection selection, const Ranking& ranking,
                     const std::function<void()>& then) {
    const auto use = [this, selection, ranking, then](bool /*prepared*/) {
        useSelection(selection, ranking);
        if (then) {
            then();
        }
    };
    if (selection != Selection::Any || selection_ == Selection::Any) {
        preparing_.drop();
        return use(true);
    }
    preparing_.start(
        [miner = miner_](const Job& job) {
            miner.prepare(Selection::Any, job);
            return true;
        },
        use,
        [this](const std::exception_ptr& failure) {
            emit rankingChanged();
            emit worker_.failed(failure);
        });
}

void Session::useSelection(Selection selection, const Ranking& ranking) {
    selection_ = selection;
    rankers_.choose(miner_, ranking,
                    rankingNamed(selection == Selection::Paths ? "frequency" : "mw"));
}

bool Session::isDecided(PageId source, PageId target) const {
    return book_.find(source, target) != nullptr || isBeingSaved(source, target);
}

bool Session::isBeingSaved(PageId source, PageId target) const {
    return !beingSaved_.empty() && beingSaved_.contains(keysOf(source, target));
}

const Decision* Session::decisionOrDraft(PageId source, PageId target) const {
    const PairKeys keys = keysOf(source, target);
    if (beingSaved_.contains(keys)) {
        return &std::prev(beingSaved_.upper_bound(keys))->second;
    }
    const Decision* decision = book_.find(source, target);
    return decision != nullptr ? decision : drafts_.find(keys);
}

Decision Session::standingOn(const Candidate& candidate) const {
    const Decision* made = decisionOrDraft(candidate.source, candidate.target);
    return made != nullptr ? *made : decisionFor(miner_, {}, candidate, Verdict::None);
}

void Session::keepDraft(const Decision& draft) {
    drafts_.keep(draft);
    emit draftsChanged();
}

/// What was written for a link outlasts a verdict that is withdrawn or undone.
void Session::updateDraft(const Decision& saved, bool keepsWording) {
    const PageId source = site().pageOfKey(saved.source);
    const PageId target = site().pageOfKey(saved.target);
    if (source == noPage || target == noPage) {
        return;
    }
    const PairKeys keys = keysOf(source, target);
    if (saved.verdict != Verdict::None) {
        return drafts_.drop(keys);
    }
    const Decision* before = book_.find(source, target);
    if (keepsWording && before != nullptr && drafts_.find(keys) == nullptr &&
        (!before->sentence.empty() || !before->note.empty() ||
         (!before->anchor.empty() && miner_.mentionsOf(source, target).empty()))) {
        Decision draft{.source = keys.source, .target = keys.target, .note = before->note};
        copyWording(*before, draft);
        drafts_.keep(draft);
    }
}

PairKeys Session::keysOf(PageId source, PageId target) const {
    return {std::string(site().key(source)), std::string(site().key(target))};
}

void Session::save(Change change) {
    change.decisions = book_.withOtherKeysWithdrawn(site(), std::move(change.decisions));
    for (const Decision& decision : change.decisions) {
        beingSaved_.emplace(PairKeys{decision.source, decision.target}, decision);
    }
    saver_.save(change);
}

void Session::settle(const Change& change) {
    for (const Decision& decision : change.decisions) {
        const auto [first, end] = beingSaved_.equal_range({decision.source, decision.target});
        if (first != end) {
            beingSaved_.erase(first);
        }
    }
}

void Session::takeSaved(const SavedChange& saved) {
    const Change& change = saved.change;
    if (saved.kind == SavedChange::Kind::Made) {
        settle(change);
    }
    for (const Decision& decision : change.decisions) {
        updateDraft(decision, change.action != "Merge");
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
    if (!saved.leftAlone.empty()) {
        const std::size_t others = saved.leftAlone.size() - 1;
        emit failed(QString("Not %1, because another window or program has changed %2 since: %3%4.")
                        .arg(undone ? "undone" : "redone", others == 0 ? "it" : "them",
                             saved.leftAlone.front(),
                             others == 0 ? "" : " and " + toQt(counted(others, "other"))));
    } else if (saved.change.action.empty()) {
        emit remarked(undone ? "Nothing to undo" : "Nothing to redo");
    } else {
        emit remarked((saved.kind == SavedChange::Kind::Made ? "Saved · "
                       : undone                              ? "Undone · "
                                                             : "Redone · ") +
                      summaryOf(saved.change));
    }
}

void Session::takeReview(const ReviewState& state) {
    const bool rulesDiffer = state.rules != review_.rules || state.settings != review_.settings;
    rulesAwaitLoad_ = rulesAwaitLoad_ || rulesDiffer;
    const bool decisionsDiffer = state.decisions != review_.decisions;
    review_ = state;
    if (decisionsDiffer) {
        book_ = DecisionBook(site(), review_.decisions);
        rankers_.refitSoon();
        emit decisionsChanged();
    }
    // A long load would never end if each decision made elsewhere began it again.
    newsAwaitsLoad_ = true;
    if (rulesDiffer || !load_.isRunning()) {
        reload();
    }
}

void Session::reload() {
    newsAwaitsLoad_ = false;
    load_.start(
        [project = project_, selection = selection_](const Job& job) {
            Miner miner = project.load(job);
            miner.prepare(std::max(selection, openingSelection(miner)), job);
            return miner;
        },
        [this](Miner miner) { takeLoaded(std::move(miner)); });
}

void Session::takeLoaded(Miner miner) {
    if (miner.site().fingerprint() != site().fingerprint() && isSiteHeld_ && isSiteHeld_()) {
        emit remarked("New data has been imported. It is shown once you leave this field.");
        return holding_.start();
    }
    takeMiner(std::move(miner), std::exchange(rulesAwaitLoad_, false));
    if (newsAwaitsLoad_) {
        reload();
    }
}

void Session::takeMiner(Miner miner, bool rulesDiffer) {
    const bool newSite = miner.site().fingerprint() != site().fingerprint();
    const bool newSettings = std::exchange(loadedSettings_, review_.settings) != review_.settings;
    const bool newGames = miner.paths().fingerprint() != miner_.paths().fingerprint();
    // The first paths to arrive, or the last to go, change what there is to select from.
    const bool newDefault = openingSelection(miner) != openingSelection(miner_);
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
        const Selection selection = newDefault ? openingSelection(miner_) : selection_;
        useSelection(selection,
                     newDefault ? defaultRanking(miner_, selection) : Ranking(rankers_.wanted()));
    } else {
        rankers_.follow(miner_);
    }
    if (newSite) {
        book_ = DecisionBook(site(), review_.decisions);
        finder_ = std::make_shared<const PageFinder>(site());
        emit siteChanged();
        // A rule that gives a role makes a new site too.
        if (!rulesDiffer) {
            emit remarked("The project has new data");
        }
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
