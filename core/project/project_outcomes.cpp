#include "core/project/project_outcomes.h"

#include "core/base/text.h"
#include "core/import/views/timestamps.h"
#include "core/project/corpus_builder.h"
#include "core/review/decision_book.h"
#include "core/review/game_store.h"

#include <set>

namespace desirepath {
namespace {

/// One for each pair of the site's pages, whatever keys they had at the time.
std::vector<FollowedLink> linksToFollow(const Site& site, ReviewStore& review,
                                        std::vector<std::string>& notes) {
    std::vector<FollowedLink> links;
    std::set<std::pair<PageId, PageId>> followed;
    std::set<PairKeys> gone;
    const auto follow = [&](const PairKeys& keys, const std::string& since, bool isMadeByHand) {
        const PageId source = site.pageOfKey(keys.source);
        const PageId target = site.pageOfKey(keys.target);
        if (source == noPage || target == noPage || source == target) {
            gone.insert(keys);
        } else if (followed.emplace(source, target).second) {
            links.push_back({source, target, since, isMadeByHand});
        }
    };
    for (const MadeLink& made : madeLinksIn(review.database())) {
        follow({made.source, made.target}, made.madeAt, false);
    }
    for (const Decision& decision : review.decisions()) {
        if (isDone(site, decision)) {
            follow({decision.source, decision.target}, decision.decidedAt, true);
        }
    }
    if (!gone.empty()) {
        notes.push_back(fmt::format("Left out: {} whose page is no longer in the project.",
                                    counted(gone.size(), "link")));
    }
    return links;
}

TrafficSource trafficOf(const Project& project, const ReviewStore& review) {
    const Manifest manifest = Manifest::load(project.folder());
    TrafficSource traffic{.address = manifest.site,
                          .settings = visitSettingsOf(review.settings()),
                          .leftOut = pathsLeftOutBy(review.rules()),
                          .scratchFolder = project.cache().folder()};
    for (const InputEntry& input : manifest.inputs) {
        traffic.parts.push_back(openPart(project.folder(), input));
    }
    return traffic;
}

void noteTraffic(const MeasuredLinks& measured, const TrafficSource& traffic, std::uint64_t games,
                 Outcomes& outcomes) {
    std::vector<std::string>& notes = outcomes.notes;
    if (measured.period.isEmpty() && measured.viewsOutsideTheDates == 0) {
        notes.emplace_back("The project has no traffic with dates. Import an access log, or an "
                           "analytics export with dates, from before and after the edits.");
    } else if (!measured.period.isEmpty()) {
        notes.push_back(fmt::format(
            "The traffic is {} (UTC).{}", periodText(measured.period),
            outcomes.viewsSince > 0
                ? ""
                : " Import newer traffic once the edited pages have been online for a while."));
    }
    if (measured.viewsOutsideTheDates > 0) {
        notes.push_back(fmt::format(
            "Left out: {}, because the settings first-day and last-day keep to the days {}.",
            counted(measured.viewsOutsideTheDates, "view"), periodText(traffic.settings.days)));
    }
    std::uint64_t undatedPaths = games;
    for (const Part& part : traffic.parts) {
        for (const StoredPath& path : part.paths()) {
            undatedPaths += path.weight;
        }
    }
    if (undatedPaths > 0) {
        notes.push_back(fmt::format("Left out: {} from games or tables of paths, which cannot be "
                                    "set before or after an edit.",
                                    counted(undatedPaths, "path")));
    }
    if (measured.undatedViews > 0) {
        notes.push_back(fmt::format("Left out: {} in tables of counts with no dates. Export them "
                                    "again with the date as a dimension.",
                                    counted(measured.undatedViews, "view")));
    }
    if (measured.unsplitViews > 0) {
        notes.push_back(fmt::format("Left out: {} in counts that include the day of the edit, and "
                                    "so cannot be split into before and after.",
                                    counted(measured.unsplitViews, "view")));
    }
}

void noteLinks(const Site& site, const WrittenLinks& written, Outcomes& outcomes) {
    const auto note = [&](auto applies, std::string_view one, std::string_view several,
                          std::string_view rest) {
        if (const auto count = std::ranges::count_if(outcomes.links, applies); count > 0) {
            outcomes.notes.push_back(counted(count, one, several).append(rest));
        }
    };
    note([](const FollowedLink& link) { return link.isMadeByHand; }, "link was", "links were",
         " made by hand, on a day that is not known. The time of accepting stands in for it, which "
         "can only understate the effect.");
    const auto isMissing = [&](const FollowedLink& link) {
        const auto found =
            written.find({std::string(site.key(link.source)), std::string(site.key(link.target))});
        return found != written.end() && found->second.isMissing;
    };
    note(isMissing, "link is", "links are",
         " missing from pages that were imported after the edit: not published, or undone since.");
    note(
        [&](const FollowedLink& link) {
            return !site.links(link.source, link.target) && !isMissing(link);
        },
        "link is", "links are",
        " not in the imported pages yet. Clicks count all the same; if there are none, check that "
        "the edited pages were published.");
    note(
        [](const FollowedLink& link) {
            const auto& [before, after, isEstimated] = link.outcome;
            return after.clicks > 0 && before.longWay + after.longWay == 0;
        },
        "link has", "links have",
        " clicks that do not count as saved, since no one was seen to take the long way.");
    note([](const FollowedLink& link) { return link.outcome.isEstimated; }, "link has",
         "links have", " the long way estimated from counts of single clicks.");
    note([](const FollowedLink& link) { return link.outcome.before.clicks > 0; }, "link has",
         "links have",
         " direct clicks from before, as through a menu. That share of later clicks does not count "
         "as saved.");
}

} // namespace

std::string_view FollowedLink::remark() const {
    if (!outcome.after.longWayShare()) {
        return outcome.after.views == 0 ? "no visits since" : "too few visits since";
    }
    if (!outcome.before.longWayShare()) {
        return outcome.before.views == 0 ? "no visits before" : "too few visits before";
    }
    return {};
}

std::string visitShareText(double share) {
    return fmt::format("{:.{}f}%", 100 * share, share > 0 && share < 0.0995 ? 1 : 0);
}

std::string Outcomes::summary() const {
    if (links.empty()) {
        return "No link has been made yet. Links count here once this program has written them, "
               "or once a new import finds an accepted link on its page.";
    }
    const std::string made = counted(links.size(), "link was", "links were") + " made";
    if (viewsSince == 0) {
        return made + ", and the project has no later visit to the edited pages.";
    }
    const std::string use = fmt::format(
        "{}. Since then: {} of the edited pages, {} on the links, and about {} saved.", made,
        counted(viewsSince, "view"), counted(clicksSince, "click"), counted(clicksSaved, "click"));
    const auto before = comparable.before.longWayShare();
    const auto after = comparable.after.longWayShare();
    if (!before || !after) {
        return fmt::format("{} Too few visits to compare shares: that takes {} views before and as "
                           "many after.",
                           use, leastViewsForAShare);
    }
    return fmt::format(
        "{} For the average link, {} of its page's visitors took the long way before and {} after.",
        use, visitShareText(*before), visitShareText(*after));
}

Outcomes outcomesOf(const Project& project, const Miner& miner, const Job& job) {
    return outcomesOf(project, miner, writtenLinksOf(project, miner.site()), job);
}

Outcomes outcomesOf(const Project& project, const Miner& miner, const WrittenLinks& written,
                    const Job& job) {
    const Site& site = miner.site();
    ReviewStore review = project.openReview();
    Outcomes outcomes;
    outcomes.links = linksToFollow(site, review, outcomes.notes);
    if (outcomes.links.empty()) {
        return outcomes;
    }
    std::vector<DatedLink> dated;
    dated.reserve(outcomes.links.size());
    for (const FollowedLink& link : outcomes.links) {
        dated.push_back({link.source, link.target,
                         readTime(link.since).in(DateOrder::DayFirst).value_or(0) / 1000});
    }
    const TrafficSource traffic = trafficOf(project, review);
    const MeasuredLinks measured = measureLinks(site, dated, traffic, job);

    // A page with several new links has its views counted once.
    std::map<PageId, std::uint64_t> viewsBySource;
    for (std::size_t i = 0; i < dated.size(); ++i) {
        const LinkOutcome& outcome = outcomes.links[i].outcome = measured.outcomes[i];
        std::uint64_t& views = viewsBySource[dated[i].source];
        outcomes.viewsSince += std::max(views, outcome.after.views) - views;
        views = std::max(views, outcome.after.views);
        outcomes.clicksSince += outcome.after.clicks;
        outcomes.clicksSaved += outcome.clicksSaved();
        if (outcome.before.views > 0 && outcome.after.views > 0) {
            outcomes.comparable.before.add(outcome.before);
            outcomes.comparable.after.add(outcome.after);
        }
    }
    std::ranges::stable_sort(outcomes.links, std::greater(), [](const FollowedLink& link) {
        return std::tuple(link.outcome.clicksSaved(), link.outcome.after.clicks,
                          link.outcome.after.views);
    });
    noteTraffic(measured, traffic, GameStore(review.database()).paths().size(), outcomes);
    noteLinks(site, written, outcomes);
    return outcomes;
}

} // namespace desirepath
