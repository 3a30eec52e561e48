#pragma once

#include <string>
#include <string_view>

namespace desirepath {

/// The last step of an address as words, less its ending and any number or date that leads it:
/// "mason bees" for "/posts/2021-05-mason-bees.html". Empty for an address with a query.
std::string nameInAddress(std::string_view key);

} // namespace desirepath
