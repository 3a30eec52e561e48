#pragma once

#include "core/mining/miner.h"

#include <limits>
#include <unordered_map>

namespace desirepath {

/// The links made so far, and the clicks that they save on each path. A target's paths are read
/// once a link to it is weighed, and copies of a ledger share that work.
class ClickLedger {
public:
    static constexpr std::uint32_t noCap = std::numeric_limits<std::uint32_t>::max();

    explicit ClickLedger(const Miner& miner);

    /// What the link would add, where no path counts for more than `cap` clicks.
    std::uint64_t gainOf(PageId source, PageId target, std::uint32_t cap = noCap);
    /// Returns the gain.
    std::uint64_t make(PageId source, PageId target);
    /// Whether the page has fewer new links than `most`, of which 0 means any number.
    bool hasRoom(PageId source, std::size_t most) const;

private:
    class Shortcuts;
    struct Savings {
        const Shortcuts* shortcuts = nullptr;
        /// Clicks, by path.
        std::vector<std::uint32_t> saved;
    };

    Savings& to(PageId target);

    const Miner& miner_;
    std::shared_ptr<std::unordered_map<PageId, std::shared_ptr<const Shortcuts>>> shortcuts_;
    std::unordered_map<PageId, Savings> savings_;
    std::unordered_map<PageId, std::size_t> newLinks_;
};

} // namespace desirepath
