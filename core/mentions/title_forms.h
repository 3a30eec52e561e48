#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

/// "Mercury (planet)" is "Mercury". Other titles stay as they are.
std::string_view withoutQualifier(std::string_view title);

/// The regular English plurals that a title may have. Those that are no word never occur.
std::vector<std::string> englishPlurals(std::string_view title);

} // namespace desirepath
