#include "core/play/missions.h"

#include "core/base/error.h"

#include <algorithm>

namespace desirepath {
namespace {

bool canStart(const Site& site, PageId page) {
    return site.hasFlag(page, HasText);
}

/// Without a search of the whole graph, which a million targets could not afford.
bool mayBeTwoClicksAway(const Site& site, PageId target) {
    return std::ranges::any_of(site.inlinks(target),
                               [&](PageId page) { return site.inlinkCount(page) > 0; });
}

/// Targets that lack paths come first, and among them those with the most links to decide on.
/// One with few inlinks counts for less, because players would give up on it.
std::vector<PageId> targetsByNeed(const Miner& miner) {
    struct Need {
        bool hasEnough;
        double negatedWorth;
        PageId page;
        auto operator<=>(const Need&) const = default;
    };
    constexpr double findableInlinks = 10;
    const Site& site = miner.site();
    std::vector<Need> needs;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (!site.hasFlag(page, HasText) || !miner.exclusions().allowsTarget(site, page) ||
            !mayBeTwoClicksAway(site, page)) {
            continue;
        }
        const std::uint64_t paths = miner.paths().countTo(page);
        const bool hasEnough = paths >= MissionDealer::enoughPaths;
        const double worth = double(miner.mentions().unlinkedSources(page).size()) *
                             std::min(1.0, double(site.inlinkCount(page)) / findableInlinks);
        needs.push_back(
            {hasEnough || worth == 0, hasEnough ? -worth / double(paths) : -worth, page});
    }
    std::ranges::sort(needs, std::less());
    std::vector<PageId> pages(needs.size());
    std::ranges::transform(needs, pages.begin(), &Need::page);
    return pages;
}

} // namespace

std::vector<Mission> missionsTo(const Site& site, PageId target, std::size_t most,
                                std::mt19937_64& random) {
    constexpr std::size_t farthest = 4;
    constexpr std::size_t fewStarts = 10;
    constexpr std::size_t plentyOfStarts = 50'000;
    // Breadth first along inlinks: `next` leads from each page one click nearer the target.
    std::vector<PageId> next(site.pageCount(), noPage);
    next[target] = target;
    std::vector<PageId> ring{target};
    std::vector<PageId> near;
    std::vector<PageId> far;
    for (std::size_t clicks = 1; clicks <= farthest; ++clicks) {
        std::vector<PageId> outer;
        for (std::size_t i = 0; i < ring.size() && far.size() < plentyOfStarts; ++i) {
            for (const PageId source : site.inlinks(ring[i])) {
                if (next[source] != noPage) {
                    continue;
                }
                next[source] = ring[i];
                outer.push_back(source);
                if (clicks >= 2 && canStart(site, source)) {
                    (clicks == 2 ? near : far).push_back(source);
                }
            }
        }
        ring = std::move(outer);
    }
    if (far.size() < fewStarts) {
        far.insert(far.end(), near.begin(), near.end());
    }
    std::vector<PageId> starts;
    std::ranges::sample(far, std::back_inserter(starts), std::ptrdiff_t(most), random);
    std::ranges::shuffle(starts, random);
    std::vector<Mission> missions;
    for (const PageId start : starts) {
        Mission& mission = missions.emplace_back(1, start);
        while (mission.back() != target) {
            mission.push_back(next[mission.back()]);
        }
    }
    return missions;
}

void requirePlayable(const Site& site, PageId target) {
    if (site.inlinkCount(target) == 0) {
        throw Error("No page links to \"{}\" in its content, so no player could get there. Give it "
                    "a link first, or choose another target.",
                    site.title(target));
    }
    std::mt19937_64 random;
    if (missionsTo(site, target, 1, random).empty()) {
        throw Error("No page with text lies two to four clicks from \"{}\", so there is nothing "
                    "to play. Choose another target.",
                    site.title(target));
    }
}

MissionDealer::MissionDealer(Miner miner, const std::vector<PageId>& chosen, std::uint64_t seed)
    : miner_(std::move(miner)), isChosen_(!chosen.empty()), random_(seed) {
    if (!miner_.site().hasText()) {
        throw Error("The game shows the site's pages, and this project has no page text. Import "
                    "the pages first.");
    }
    for (const PageId target : chosen) {
        requirePlayable(miner_.site(), target);
        if (std::ranges::count(queue_, target) == 0) {
            queue_.push_back(target);
        }
    }
    if (!isChosen_) {
        queue_ = targetsByNeed(miner_);
    }
    if (targets().empty()) {
        throw Error("No page of this site lies two clicks from another, so there is nothing to "
                    "play. Only links in a page's content count, not those in menus.");
    }
}

MissionDealer::Target& MissionDealer::about(PageId target) {
    constexpr std::size_t startsKept = 200;
    const auto [entry, isNew] = targets_.try_emplace(target);
    if (isNew) {
        entry->second.missions = missionsTo(miner_.site(), target, startsKept, random_);
    }
    return entry->second;
}

std::vector<PageId> MissionDealer::firstPlayable(std::size_t most, std::span<const PageId> except) {
    std::vector<PageId> found;
    for (auto page = queue_.begin(); page != queue_.end() && found.size() < most; ++page) {
        if (std::ranges::count(except, *page) == 0 && !about(*page).missions.empty()) {
            found.push_back(*page);
        }
    }
    return found;
}

std::vector<PageId> MissionDealer::targets() {
    return isChosen_ ? queue_ : firstPlayable(targetsAtOnce, {});
}

Mission MissionDealer::deal(std::span<const PageId> seen) {
    std::vector<PageId> open = targets();
    std::erase_if(open, [&](PageId page) { return std::ranges::count(seen, page) > 0; });
    if (open.empty()) {
        open = firstPlayable(1, seen);
    }
    if (open.empty()) {
        open = targets();
    }
    Target& target =
        about(std::ranges::min(open, {}, [this](PageId page) { return about(page).dealt; }));
    return target.missions[target.dealt++ % target.missions.size()];
}

void MissionDealer::noteFinished(PageId target) {
    const std::uint64_t finished = ++about(target).finished;
    const std::uint64_t before = miner_.paths().countTo(target);
    const auto place = std::ranges::find(queue_, target);
    if (!isChosen_ && place != queue_.end() && (before + finished) % enoughPaths == 0) {
        std::rotate(place, place + 1, queue_.end());
    }
}

} // namespace desirepath
