#pragma once

#include "core/evaluation/method.h"
#include "core/ranking/ranker.h"

#include <array>

namespace desirepath {

enum class ItemRole {
    Suggested,
    /// A control: a source that links to the target already.
    Linked,
    /// A control: any page at all.
    Random,
};

/// One question to the raters. Pages are named by key, so a study outlives every import.
struct StudyItem {
    std::string source;
    std::string target;
    ItemRole role = ItemRole::Suggested;
    /// Its rank by each of the two methods, from 1; 0 where that method did not suggest it.
    std::array<std::size_t, 2> ranks{};

    bool operator==(const StudyItem&) const = default;
};

struct StudyDesign {
    std::array<Method, 2> methods;
    /// How many suggestions each method makes for a target.
    std::size_t depth = 5;
    std::size_t targetsPerDecile = 10;
    std::uint32_t seed = 0;
};

struct Study {
    /// From 1, once it is stored.
    std::int64_t id = 0;
    std::array<Method, 2> methods;
    std::size_t depth = 0;
    std::uint32_t seed = 0;
    std::string drawnAt;
    /// As raters see them: shuffled, with those of one target together.
    std::vector<StudyItem> items;

    std::size_t targetCount() const;
};

/// The paper's pair of methods where the site has paths, and a fresh seed.
StudyDesign defaultDesign(const Miner& miner);

/// Draws targets from each decile by path count, among those for which both methods have enough
/// candidates. The same site and design give the same study. Throws Error if there are none.
Study drawStudy(const RankingContext& context, const StudyDesign& design, const Job& job);

/// What raters are asked, in the window and in the manual.
inline constexpr std::string_view ratingGuidance =
    "Say yes if the target would help a reader to understand the source, or explains a name that "
    "readers may not know. It does not matter whether the link exists.";

/// A page as a rater meets it. Every item gets the same, so that none gives its origin away.
struct PageCard {
    std::string title;
    std::string opening;
    std::string url;
};

PageCard cardOf(const Site& site, const std::string& key);

} // namespace desirepath
