#pragma once

#include "core/likeness/word_profiles.h"

#include <array>

namespace desirepath {

/// One page's profile, laid out to be held against several things. Look-ups do not wait for each
/// other, as the steps of a merge do, which makes them some times quicker.
class Subject {
public:
    explicit Subject(std::span<const Term> profile);

    /// As WordProfiles::similarity.
    double similarityTo(std::span<const Term> profile) const;
    /// The summed weight that the page gives to these words, each counted once.
    double weightOf(std::span<const WordId> words) const;

private:
    static constexpr std::size_t slotCount = 4096;
    static_assert(slotCount > 16 * wordsPerProfile);

    /// Where the word is, or else an empty slot.
    std::size_t slotOf(WordId word) const;

    std::array<Term, slotCount> slots_{};
};

} // namespace desirepath
