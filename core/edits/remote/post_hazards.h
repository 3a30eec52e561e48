#pragma once

#include <string>

namespace desirepath {

/// The page builder that makes the post with this stored and rendered content, or empty. A builder
/// keeps its own copy of the text, and the stored one is ignored or overwritten.
std::string pageBuilderOf(const std::string& raw, const std::string& rendered);

/// The first markup that WordPress might strip when an account without the right to unfiltered
/// HTML saves this content, such as "<iframe>"; or empty. It errs on the side of caution.
std::string markupAtRisk(const std::string& raw);

} // namespace desirepath
