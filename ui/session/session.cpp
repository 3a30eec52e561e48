#include "ui/session/session.h"

#include "core/base/hash.h"
#include "core/review/suggestions.h"
#include "ui/session/change_summary.h"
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
      drafts_(settingsGroup(), site(), review_.openWork),
      loadedSettings_(review_.settings),
      rankers_(worker, project_),
      load_(worker, "Updating the project"),
      preparing_(worker, "Finding related pages"),
      saver_(std::move(opened.shared)) {
    holding_.setSingleShot(true);
    holding_.setInterval(500);
    connect(&holding_, &QTimer::timeout, this,
            [this] { isSiteHeld() ? holding_.start() : reload(); });
    connect(&rankers_, &RankerKeeper::changed, this, &Session::rankingChanged);
    connect(&saver_, &ReviewSaver::saved, this, &Session::takeSaved);
    connect(&saver_, &ReviewSaver::changedElsewhere, this, &Session::takeReview);
    connect(&saver_, &ReviewSaver::notSaved, this, &Session::takeNotSaved);
    saveUnfinishedWork();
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

bool Session::isSetAside(PageId source, PageId target) const {
    return drafts().isSetAside(source, target);
}

const Decision* Session::decisionOrDraft(PageId source, PageId target) const {
    const Decision* decision = book_.find(source, target);
    if (isBeingSaved(source, target)) {
        decision = &std::prev(beingSaved_.upper_bound(keysOf(source, target)))->second;
    }
    return decision != nullptr && decision->verdict != Verdict::None
               ? decision
               : drafts().find(source, target);
}

Decision Session::standingOn(const Candidate& candidate) const {
    const Decision* made = decisionOrDraft(candidate.source, candidate.target);
    return made != nullptr ? *made : decisionFor(miner_, {}, candidate, Verdict::None);
}

void Session::keepDraft(const Decision& draft) {
    save({.action = std::string(draftAction), .drafts = {draft}});
}

QString& Session::draftNote(PageId source, PageId target) {
    const Decision draft = standingOn(miner_.pair(source, target));
    const auto lent = lentNotes_.try_emplace(keysOf(source, target), toQt(draft.note));
    if (lent.second) {
        QTimer::singleShot(0, this, [this, draft, note = lent.first] {
            Decision edited = draft;
            edited.note = lentNotes_.extract(note).mapped().toStdString();
            if (edited != draft) {
                keepDraft(edited);
            }
        });
    }
    return lent.first->second;
}

/// What an earlier window left: drafts in its settings, and edits that it did not live to save.
void Session::saveUnfinishedWork() {
    Change strays{std::string(draftAction)};
    for (const Decision& draft : drafts_.strays()) {
        if (!isDecided(site().pageOfKey(draft.source), site().pageOfKey(draft.target))) {
            strays.drafts.push_back(draft);
        }
    }
    if (!strays.drafts.empty()) {
        drafts_.expect(strays);
        saver_.save(strays);
    }
    Change edits{"Edit"};
    for (const Decision& draft : review_.openWork.drafts) {
        if (const Decision* decision =
                book_.find(site().pageOfKey(draft.source), site().pageOfKey(draft.target))) {
            copyDraft(draft, edits.decisions.emplace_back(*decision));
        }
    }
    if (!edits.decisions.empty()) {
        save(edits);
    }
}

PairKeys Session::keysOf(PageId source, PageId target) const {
    return {std::string(site().key(source)), std::string(site().key(target))};
}

void Session::save(Change change) {
    change = drafts().completed(miner_, book_, std::move(change));
    change.decisions = book_.withOtherKeysWithdrawn(site(), std::move(change.decisions));
    for (const Decision& decision : change.decisions) {
        beingSaved_.emplace(PairKeys{decision.source, decision.target}, decision);
    }
    drafts_.expect(change);
    saver_.save(change);
    if (change.decisions.empty() && (!change.drafts.empty() || !change.setAside.empty())) {
        emit draftsChanged();
    }
}

void Session::settle(const Change& change) {
    for (const Decision& decision : change.decisions) {
        const auto [first, end] = beingSaved_.equal_range({decision.source, decision.target});
        if (first != end) {
            beingSaved_.erase(first);
        }
    }
}

void Session::takeNotSaved(const Change& change, const std::exception_ptr& failure) {
    settle(change);
    if (!change.action.empty()) {
        drafts_.takeNotSaved();
    }
    if (change.action != draftAction || !std::exchange(draftsFail_, true)) {
        emit failed(notSavedMessage(change, messageOf(failure)));
    }
    if (change.action != draftAction) {
        emit decisionsChanged();
        emit draftsChanged();
    }
}

void Session::takeSaved(const SavedChange& saved) {
    const Change& change = saved.change;
    if (saved.kind == SavedChange::Kind::Made) {
        settle(change);
    }
    drafts_.takeSaved(change, saved.kind == SavedChange::Kind::Made);
    if (change.action == draftAction) {
        draftsFail_ = false;
        return;
    }
    for (const Decision& decision : change.decisions) {
        book_.update(site(), decision);
    }
    if (!change.decisions.empty()) {
        putInto(review_.decisions, change.decisions);
        rankers_.refitSoon();
        emit decisionsChanged();
    }
    if (!change.drafts.empty() || !change.setAside.empty() || !change.broughtBack.empty()) {
        emit draftsChanged();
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
    const QString complaint = complaintOn(saved);
    complaint.isEmpty() ? emit remarked(remarkOn(saved, &site())) : emit failed(complaint);
}

void Session::takeReview(const ReviewState& state) {
    const bool rulesDiffer = state.rules != review_.rules || state.settings != review_.settings;
    rulesAwaitLoad_ = rulesAwaitLoad_ || rulesDiffer;
    const bool decisionsDiffer = state.decisions != review_.decisions;
    review_ = state;
    drafts_.reset(review_.openWork);
    emit draftsChanged();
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
    if (miner.site().fingerprint() != site().fingerprint() && isSiteHeld()) {
        emit remarked(
            "New data has been imported. It is shown once you leave this field or dialog.");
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
        drafts_.follow(site());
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
