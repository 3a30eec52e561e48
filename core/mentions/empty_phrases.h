#pragma once

#include <string_view>

namespace desirepath {

/// Whether a link's words name nothing away from their sentence: "click here", "the next page",
/// "was updated", "[2]". Counts show this only on a large site, so English is also known by word.
bool isEmptyPhrase(std::string_view words);

} // namespace desirepath
