#include "core/ranking/click_ledger.h"

#include "core/mining/page_slots.h"

#include <algorithm>

namespace desirepath {

/// For each page on the paths to one target, the paths that a link from it would shorten.
class ClickLedger::Shortcuts {
public:
    struct Shortcut {
        std::uint32_t path = 0;
        std::uint32_t weight = 0;
        std::uint32_t clicks = 0;
    };

    Shortcuts(const Miner& miner, PageId target) {
        const std::vector<Path> paths = miner.paths().finishedTo(target);
        pathCount_ = std::uint32_t(paths.size());
        struct Found {
            std::uint32_t source;
            Shortcut shortcut;
        };
        struct SourceTally {
            std::uint32_t lastPath = noId;
            std::uint32_t count = 0;
        };
        std::vector<Found> found;
        std::vector<SourceTally> tallies;
        for (std::uint32_t index = 0; index < pathCount_; ++index) {
            const Path& path = paths[index];
            sources_.lookAhead(paths, path, tallies);
            const std::size_t first =
                path.has(Observed) ? path.firstSource(miner.settings().observedDepth) : 0;
            for (std::size_t i = first; i + 1 < path.clicks(); ++i) {
                const std::uint32_t source = sources_.add(path.steps[i].page);
                SourceTally& tally =
                    source < tallies.size() ? tallies[source] : tallies.emplace_back();
                if (std::exchange(tally.lastPath, index) != index) {
                    ++tally.count;
                    found.push_back(
                        {source, {index, path.weight, std::uint32_t(path.clicks() - i - 1)}});
                }
            }
        }
        // Each begins as the end of its source's shortcuts, which are filled in backwards.
        starts_.assign(tallies.size() + 1, found.size());
        for (std::size_t source = 0, end = 0; source < tallies.size(); ++source) {
            starts_[source] = end += tallies[source].count;
        }
        bySource_.resize(found.size());
        for (const Found& one : found) {
            bySource_[--starts_[one.source]] = one.shortcut;
        }
    }

    std::uint32_t pathCount() const { return pathCount_; }

    std::span<const Shortcut> from(PageId page) const {
        const std::uint32_t source = sources_.find(page);
        if (source == PageSlots::absent) {
            return {};
        }
        return std::span(bySource_).subspan(starts_[source], starts_[source + 1] - starts_[source]);
    }

private:
    std::uint32_t pathCount_ = 0;
    PageSlots sources_;
    std::vector<std::size_t> starts_;
    std::vector<Shortcut> bySource_;
};

ClickLedger::ClickLedger(const Miner& miner)
    : miner_(miner), shortcuts_(std::make_shared<decltype(shortcuts_)::element_type>()) {}

ClickLedger::Savings& ClickLedger::to(PageId target) {
    Savings& savings = savings_[target];
    if (savings.shortcuts == nullptr) {
        auto& known = (*shortcuts_)[target];
        known = known ? known : std::make_shared<const Shortcuts>(miner_, target);
        savings = {known.get(), std::vector<std::uint32_t>(known->pathCount())};
    }
    return savings;
}

std::uint64_t ClickLedger::gainOf(PageId source, PageId target, std::uint32_t cap) {
    const Savings& savings = to(target);
    std::uint64_t gain = 0;
    for (const auto& [path, weight, clicks] : savings.shortcuts->from(source)) {
        const std::uint32_t counted = std::min(clicks, cap);
        gain += std::uint64_t(weight) * (counted - std::min(counted, savings.saved[path]));
    }
    return gain;
}

std::uint64_t ClickLedger::make(PageId source, PageId target) {
    newLinks_[source] += miner_.site().links(source, target) ? 0 : 1;
    const std::uint64_t gain = gainOf(source, target);
    Savings& savings = to(target);
    for (const auto& shortcut : savings.shortcuts->from(source)) {
        savings.saved[shortcut.path] = std::max(savings.saved[shortcut.path], shortcut.clicks);
    }
    return gain;
}

bool ClickLedger::hasRoom(PageId source, std::size_t most) const {
    const auto made = newLinks_.find(source);
    return most == 0 || made == newLinks_.end() || made->second < most;
}

} // namespace desirepath
