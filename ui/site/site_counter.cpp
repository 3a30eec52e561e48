#include "ui/site/site_counter.h"

namespace desirepath {

SiteCounter::SiteCounter(Session& session)
    : session_(session), counting_(session.worker()), accepting_(session.worker()) {
    connect(&session, &Session::minerChanged, this, &SiteCounter::noteNewMiner);
    connect(&session, &Session::rankingChanged, this, [this] {
        if (std::exchange(countedSelection_, selection()) != selection()) {
            noteNewMiner();
        }
    });
    connect(&session, &Session::decisionsChanged, this, [this] {
        acceptedAreStale_ = true;
        countAccepted();
    });
}

void SiteCounter::setPaused(bool paused) {
    isPaused_ = paused;
    countNext();
    countAccepted();
}

void SiteCounter::noteNewMiner() {
    current_ = {.links = current_.links, .broken = current_.broken};
    counting_.drop();
    countNext();
}

template <class Counts, class Work>
void SiteCounter::count(std::shared_ptr<const Counts> SiteCounts::*part, Work work) {
    counting_.start(
        [miner = session_.miner(), work](const Job& job) {
            return std::make_shared<const Counts>(work(miner, job));
        },
        [this, part](std::shared_ptr<const Counts> made) {
            counts_.*part = current_.*part = std::move(made);
            emit counted();
            countNext();
            countAccepted();
        });
}

void SiteCounter::countNext() {
    if (isPaused_ || counting_.isRunning()) {
        return;
    }
    if (!current_.links) {
        count(&SiteCounts::links,
              [](const Miner& miner, const Job& job) { return LinkSurvey(miner.site(), job); });
    } else if (!current_.broken) {
        count(&SiteCounts::broken,
              [](const Miner& miner, const Job& job) { return brokenLinksOf(miner.site(), job); });
    } else if (!current_.views) {
        count(&SiteCounts::views, viewsOfPages);
    } else if (!current_.suggestions) {
        count(&SiteCounts::suggestions,
              [selection = selection()](const Miner& miner, const Job& job) {
                  return suggestionsToPages(miner, selection, job);
              });
    } else if (!current_.effort) {
        count(&SiteCounts::effort, effortToReachPages);
    }
}

void SiteCounter::countAccepted() {
    if (isPaused_ || !counts_.links || !std::exchange(acceptedAreStale_, false)) {
        return;
    }
    const Site& site = session_.site();
    std::vector<AddedLink> added;
    for (const Label& label : session_.book().labels()) {
        if (session_.book().verdictOn(label.source, label.target) == Verdict::Accepted &&
            !site.links(label.source, label.target)) {
            added.push_back({label.source, label.target});
        }
    }
    accepting_.start(
        [site, added](const Job& job) {
            return added.empty() ? nullptr : std::make_shared<const LinkSurvey>(site, job, added);
        },
        [this](std::shared_ptr<const LinkSurvey> after) {
            counts_.linksAfter = std::move(after);
            emit acceptedCounted();
        });
}

} // namespace desirepath
