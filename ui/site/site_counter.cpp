#include "ui/site/site_counter.h"

#include "core/ranking/site_wide.h"

#include <cmath>

namespace desirepath {

namespace {

PageCounts bestScoresOfPages(const Miner& miner, const Ranker& ranker, Selection selection,
                             const Job& job) {
    PageCounts scores(miner.site().pageCount());
    rankEveryTarget(miner, ranker, selection, job, [&](std::span<const Candidate> ranked) {
        scores[ranked.front().target] = std::uint32_t(std::ceil(ranked.front().score * wholeScore));
    });
    return scores;
}

} // namespace

SiteCounter::SiteCounter(Session& session)
    : session_(session), counting_(session.worker()), accepting_(session.worker()) {
    connect(&session, &Session::minerChanged, this, &SiteCounter::noteNewMiner);
    connect(&session, &Session::rankingChanged, this, [this] {
        if (std::exchange(countedSelection_, selection()) != selection()) {
            noteNewMiner();
        }
        countNext();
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
    if (!canScore()) {
        counts_.bestScores.reset();
    }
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

bool SiteCounter::canScore() const {
    constexpr PageId mostPagesToRank = 20'000;
    const ActiveRanker& active = session_.rankers().active();
    return active.ranker && active.ranking.name == "best" &&
           session_.site().pageCount() <= mostPagesToRank;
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
    } else if (!current_.bestScores && canScore()) {
        count(&SiteCounts::bestScores,
              [ranker = session_.rankers().active().ranker,
               selection = selection()](const Miner& miner, const Job& job) {
                  return bestScoresOfPages(miner, *ranker, selection, job);
              });
    }
}

void SiteCounter::countAccepted() {
    if (isPaused_ || !counts_.links || !std::exchange(acceptedAreStale_, false)) {
        return;
    }
    const Site& site = session_.site();
    std::vector<AddedLink> added;
    for (const Label& label : session_.book().labels()) {
        if (label.accepted && !site.links(label.source, label.target)) {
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
