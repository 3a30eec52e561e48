#pragma once

#include "core/mentions/occurrences.h"

namespace desirepath {

/// How one page of a website uses a phrase.
struct PhraseUse {
    PhraseId phrase = 0;
    std::uint32_t times = 0;
    /// Not as part of a longer name of the page itself.
    std::uint32_t timesWhole = 0;
    bool inProse = false;
    bool linksOutside = false;
};

/// Ascending by phrase. `ownNames` are the phrases that may name the page, ascending.
std::vector<PhraseUse> phraseUsesAmong(std::span<const Occurrence> occurrences,
                                       std::span<const PhraseId> ownNames);

} // namespace desirepath
