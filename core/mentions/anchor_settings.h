#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace desirepath {

struct AddedAnchor {
    std::string phrase;
    std::string targetKey;
};

/// The thresholds that decide which phrases are anchors; docs/method.md defines them.
struct AnchorSettings {
    double leastLinkProbability = 0.065;
    double leastTargetShare = 0.01;
    /// A page with fewer inlinks keeps its title as an anchor, unless the phrase is common.
    std::uint32_t orphanInlinks = 3;
    /// A phrase is common on more than this share of the pages.
    double commonShare = 0.02;
    std::vector<AddedAnchor> added;

    /// On a small site a handful of pages is a large share, and still not "common".
    static constexpr std::uint32_t neverCommon = 20;

    bool isCommon(std::uint32_t pagesWithPhrase, std::uint32_t pages) const {
        return pagesWithPhrase > neverCommon && pagesWithPhrase > commonShare * pages;
    }
};

} // namespace desirepath
