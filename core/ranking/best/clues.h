#pragma once

#include "core/ranking/best/pair_facts.h"

#include <array>
#include <bitset>

namespace desirepath {

/// The kinds of evidence. A candidate's reasons are each of a different kind.
enum class Evidence { Links, WayBack, Habit, Placement, Text, Groups, Paths, Size };
inline constexpr std::size_t evidenceKinds = 8;
using EvidenceSet = std::bitset<evidenceKinds>;

/// "Links in common".
std::string_view labelOf(Evidence kind);

/// Puts a clue into words for an editor.
using Wording = std::string (*)(const PairFacts&, const FactFinder&);

inline std::string onlyIf(bool holds, std::string words) {
    return holds ? std::move(words) : std::string();
}

/// One number about a pair. Except for Evidence::Size, more of it never speaks against a link.
struct Clue {
    std::string_view name;
    Evidence kind;
    double (*value)(const PairFacts&);
    /// For a value above and below the usual. Null or empty where there is nothing to say.
    Wording inFavour = nullptr;
    Wording against = nullptr;
    /// Set where the site's links cannot teach the weight: the log-odds that one unit adds.
    /// On a website, websiteWeightOf goes before it.
    std::optional<double> givenWeight;
};

inline constexpr std::size_t clueCount = 85;
/// The last clue is what the others say together, on a website: see clue_trees.h.
inline constexpr std::size_t jointClue = clueCount - 1;
using ClueValues = std::array<double, clueCount>;

const std::array<Clue, clueCount>& allClues();
ClueValues valuesOf(const PairFacts& facts);

} // namespace desirepath
