#pragma once

#include "core/mining/corpus.h"
#include "core/mining/rule.h"

#include <set>

namespace desirepath {

/// The rules that hide candidates, and the pages that their own site keeps out.
class Exclusions {
public:
    Exclusions(const Site& site, const std::vector<Rule>& rules);

    bool allowsTarget(const Site& site, PageId page) const;
    bool allowsSource(const Site& site, PageId page) const;
    bool blocksAnyAnchor() const { return !blocked_.empty(); }
    bool blocks(const MentionIndex& mentions, std::uint32_t anchor) const;

private:
    struct BlockedAnchor {
        std::uint64_t phraseKey;
        /// noPage for every target.
        PageId target;
        auto operator<=>(const BlockedAnchor&) const = default;
    };

    bool isLeftOut(const Site& site, PageId page) const;

    std::set<PageId> targets_;
    std::set<PageId> sources_;
    std::set<BlockedAnchor> blocked_;
    std::vector<std::string> patterns_;
};

} // namespace desirepath
