#pragma once

#include "core/edits/sentence_finder.h"

#include <optional>

namespace desirepath {

/// All that an edit may do to a page. Places count letters.
struct IntendedChange {
    PageId target = noPage;
    /// What the link must lie on, in the text after the edit, and its least length.
    Stretch words;
    std::size_t shortest = 0;
    /// A new sentence, in two parts: what precedes the link's words, and the rest.
    std::string addedLead;
    std::string addedRest;
};

/// The bytes of the new link's words, if `after` differs from `before` by that change alone.
std::optional<Stretch> linkMadeBy(const IntendedChange& change, const PageText& before,
                                  const PageText& after);

} // namespace desirepath
