#pragma once

#include "core/mining/miner.h"

#include <map>
#include <random>

namespace desirepath {

/// A shortest way from a start page to a target, both included. At least two clicks long.
using Mission = std::vector<PageId>;

/// Up to `most` missions to a target, drawn evenly among the pages three or four clicks from it.
/// Where those are few, pages two clicks away are drawn too. Empty if there is none.
std::vector<Mission> missionsTo(const Site& site, PageId target, std::size_t most,
                                std::mt19937_64& random);

/// Throws an Error that says why, unless a mission leads to the page.
void requirePlayable(const Site& site, PageId target);

/// Deals missions to the analyst's targets or, with none, to those that most need paths.
class MissionDealer {
public:
    /// A funnel says little with fewer paths than this.
    static constexpr std::uint64_t enoughPaths = 20;
    /// Games go to a few targets at a time, so that a short round fills some funnels.
    static constexpr std::size_t targetsAtOnce = 10;

    /// Throws Error if the site has no text, or a chosen target or the whole site has no mission.
    MissionDealer(Miner miner, const std::vector<PageId>& chosen, std::uint64_t seed);

    const Miner& miner() const { return miner_; }
    /// The targets that games now go to.
    std::vector<PageId> targets();
    /// Avoids the targets in `seen` if it can: a player who knows the way tells nothing new.
    Mission deal(std::span<const PageId> seen = {});
    void noteFinished(PageId target);

private:
    struct Target {
        std::vector<Mission> missions;
        std::uint64_t dealt = 0;
        std::uint64_t finished = 0;
    };

    Target& about(PageId target);
    std::vector<PageId> firstPlayable(std::size_t most, std::span<const PageId> except);

    Miner miner_;
    bool isChosen_;
    /// The most wanted first.
    std::vector<PageId> queue_;
    std::map<PageId, Target> targets_;
    std::mt19937_64 random_;
};

} // namespace desirepath
