#pragma once

#include "core/edits/page_edit.h"

// Why a link is left, in a site owner's words.

namespace desirepath {

inline constexpr std::string_view linkIsPresent = "The page has this link already.";
inline constexpr std::string_view sentenceIsGone =
    "The sentence is not in the source: it was changed or removed, or a template makes it. Import "
    "the site again and choose the words anew.";
inline constexpr std::string_view sentenceIsNoContent =
    "The sentence stands only outside the page's own text, as in its settings, a script or a menu.";
inline constexpr std::string_view linkWasNotReached =
    "The run ended before this link. Run it again to go on.";
inline constexpr std::string_view linkWouldDamage =
    "A link there would change the page's text or its other links. Choose other words.";

std::string reasonFor(Obstacle obstacle, bool isNewSentence);
/// Empty if the decision has all that a link needs.
std::string whatItLacks(const Site& site, const Decision& decision);
/// With the sentence as the decision has it.
LinkEdit unwrittenLink(const Decision& decision, LinkState state, std::string_view reason);

} // namespace desirepath
