#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace desirepath {

/// One zstd frame with a checksum, at a level that favours speed.
std::string compressed(std::string_view bytes);
/// Nothing if the frame is damaged.
std::optional<std::string> decompressed(std::string_view frame);

} // namespace desirepath
