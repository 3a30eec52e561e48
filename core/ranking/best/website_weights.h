#pragma once

#include <optional>
#include <string_view>

namespace desirepath {

/// The log-odds that one unit of a clue adds on a website, before its own links have their say.
std::optional<double> websiteWeightOf(std::string_view clue);

} // namespace desirepath
