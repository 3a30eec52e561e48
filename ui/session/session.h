#pragma once

#include "core/review/decision_book.h"
#include "ui/session/drafts.h"
#include "ui/session/page_finder.h"
#include "ui/session/ranker_keeper.h"
#include "ui/session/review_saver.h"

#include <set>

namespace desirepath {

/// A project as read on a worker, ready to become a Session.
struct OpenedProject {
    Project project;
    /// Opened first, so that it notices whatever changes while the rest is read.
    std::shared_ptr<SharedReview> shared;
    ReviewState review;
    Miner miner;

    static OpenedProject open(const fs::path& folder, const Job& job);
};

/// An open project: the one state that every view shows and changes. For the window's thread only.
class Session : public QObject {
    Q_OBJECT

public:
    Session(Worker& worker, OpenedProject opened);

    Worker& worker() const { return worker_; }
    const Project& project() const { return project_; }
    const Miner& miner() const { return miner_; }
    const Site& site() const { return miner_.site(); }
    bool hasPaths() const { return miner_.paths().totals().finished > 0; }
    const std::shared_ptr<const PageFinder>& finder() const { return finder_; }
    /// Reads the project again, and signals whatever turns out to have changed.
    void reload();
    /// While `isHeld` is true, a new site waits. It may be empty.
    void holdSiteWhile(std::function<bool()> isHeld) { isSiteHeld_ = std::move(isHeld); }

    Selection selection() const { return selection_; }
    const RankerKeeper& rankers() const { return rankers_; }
    /// `any` may take long to prepare, and until then the present selection stays. `then` is called
    /// once the new one holds.
    void choose(Selection selection, const Ranking& ranking,
                const std::function<void()>& then = {});

    /// Only what is on disk: a decision appears here once it is committed.
    const DecisionBook& book() const { return book_; }
    const std::vector<Decision>& decisions() const { return review_.decisions; }
    const std::vector<Rule>& rules() const { return review_.rules; }
    const Settings& settings() const { return review_.settings; }
    /// Also true while a decision on the pair is on its way to disk.
    bool isDecided(PageId source, PageId target) const;
    bool isBeingSaved(PageId source, PageId target) const;
    /// Null if the pair has neither.
    const Decision* decisionOrDraft(PageId source, PageId target) const;
    /// The pair's decision, saved or on its way; or else one with no verdict, as drafted or
    /// suggested.
    Decision standingOn(const Candidate& candidate) const;
    /// Saves the wording, section and note of a link with no verdict. On a decided link it keeps
    /// an edit that is still being typed, which holds if the window ends before it is saved.
    void keepDraft(const Decision& draft);
    /// The note of a link with no verdict. What it holds when the event loop next runs is kept.
    QString& draftNote(PageId source, PageId target);
    /// With what is on its way to disk.
    const DraftBook& drafts() const { return drafts_.book(); }
    /// Whether the link waits for later. That is no verdict.
    bool isSetAside(PageId source, PageId target) const;
    /// The group of QSettings that is this project's.
    QString settingsGroup() const;
    /// The name under which decisions are made, kept for all projects.
    static QString reviewer();

    /// Saves in the background, as one step to undo. A failure is signalled by failed().
    void save(Change change);
    ReviewSaver& saver() { return saver_; }

signals:
    /// Every PageId is void. The views are made anew, and must not use the session in between.
    void siteAboutToChange();
    void siteChanged();
    /// The same pages with other paths, rules or thresholds. rankingChanged or candidatesChanged
    /// follows.
    void minerChanged();
    /// A rule hides other candidates, or games have arrived: a list should keep its ranker.
    void candidatesChanged();
    /// The selection or the ranker is new, so candidates should be listed again.
    void rankingChanged();
    void decisionsChanged();
    /// Also for the links that are set aside.
    void draftsChanged();
    void rulesChanged();

    // Anyone may emit these, to have the window act.
    void failed(const QString& message);
    void remarked(const QString& message);
    /// Brings up the view of that name, on a page or a pair.
    void viewWanted(const QString& view, PageId target = noPage, PageId source = noPage);
    void importWanted(const QStringList& locations = {});

private:
    void useSelection(Selection selection, const Ranking& ranking);
    bool isSiteHeld() const { return isSiteHeld_ && isSiteHeld_(); }
    void saveUnfinishedWork();
    void takeNotSaved(const Change& change, const std::exception_ptr& failure);
    void takeSaved(const SavedChange& saved);
    void takeReview(const ReviewState& state);
    void takeLoaded(Miner miner);
    void takeMiner(Miner miner, bool rulesDiffer);
    PairKeys keysOf(PageId source, PageId target) const;
    void settle(const Change& change);

    Worker& worker_;
    Project project_;
    Miner miner_;
    std::shared_ptr<const PageFinder> finder_;
    ReviewState review_;
    DecisionBook book_;
    Selection selection_;
    /// Of several for one pair, the latest is the last.
    std::multimap<PairKeys, Decision> beingSaved_;
    Drafts drafts_;
    std::map<PairKeys, QString> lentNotes_;
    /// So that a project which takes no draft is not complained of at every letter.
    bool draftsFail_ = false;
    std::function<bool()> isSiteHeld_;
    QTimer holding_;
    bool newsAwaitsLoad_ = false;
    bool rulesAwaitLoad_ = false;
    /// Those that the miner and the ranker were made under.
    Settings loadedSettings_;
    RankerKeeper rankers_;
    Request load_;
    Request preparing_;
    ReviewSaver saver_;
};

} // namespace desirepath
