#pragma once

#include "core/review/review_store.h"
#include "core/site/site.h"

// Links whose target the analyst chose herself.

namespace desirepath {

/// Their Decision::method.
inline constexpr std::string_view ownMethod = "own";
/// The Decision::reason of a link whose words went to another page.
inline constexpr std::string_view wrongPage = "wrong page";

/// The other accepted links, still to make, that would take the same words of the link's source.
std::vector<Decision> rivalsOf(const Site& site, std::span<const Decision> decisions,
                               const Decision& link);

/// Accepts `link` as the analyst's own, and rejects its rivals and the link that it replaces, if
/// any. The accepted one comes last.
Change ownLinkChange(const Site& site, std::span<const Decision> decisions, Decision link,
                     const std::optional<Decision>& replaced);

} // namespace desirepath
