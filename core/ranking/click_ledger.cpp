#include "core/ranking/click_ledger.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"

#include <algorithm>
#include <numeric>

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
        struct Found {
            std::uint32_t source;
            Shortcut shortcut;
        };
        std::vector<Found> found;
        std::vector<std::uint32_t> lastPathOf;
        for (const Path& path : miner.paths().finishedTo(target)) {
            const std::size_t first =
                path.has(Observed) ? path.firstSource(miner.settings().observedDepth) : 0;
            for (std::size_t i = first; i + 1 < path.clicks(); ++i) {
                const std::uint32_t source = sources_.insert(hashCombine(0, path.steps[i].page),
                                                             std::uint32_t(lastPathOf.size()));
                if (source == lastPathOf.size()) {
                    lastPathOf.push_back(noId);
                }
                if (std::exchange(lastPathOf[source], pathCount_) != pathCount_) {
                    found.push_back(
                        {source, {pathCount_, path.weight, std::uint32_t(path.clicks() - i - 1)}});
                }
            }
            ++pathCount_;
        }
        starts_.resize(lastPathOf.size() + 1);
        for (const Found& one : found) {
            ++starts_[one.source];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        bySource_.resize(found.size());
        for (const Found& one : found) {
            bySource_[--starts_[one.source]] = one.shortcut;
        }
    }

    std::uint32_t pathCount() const { return pathCount_; }

    std::span<const Shortcut> from(PageId page) const {
        const std::uint32_t source = sources_.find(hashCombine(0, page));
        if (source == HashIndex::absent) {
            return {};
        }
        return std::span(bySource_).subspan(starts_[source], starts_[source + 1] - starts_[source]);
    }

private:
    std::uint32_t pathCount_ = 0;
    HashIndex sources_;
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
