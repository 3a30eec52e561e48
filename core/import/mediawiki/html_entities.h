#pragma once

#include <string>
#include <string_view>

namespace desirepath {

/// Appends what the entity at the start of `text` stands for, such as "&nbsp;" or "&#233;", and
/// returns its length. Returns 0 where there is none.
std::size_t appendEntity(std::string_view text, std::string& to);
std::string entitiesDecoded(std::string_view text);

} // namespace desirepath
