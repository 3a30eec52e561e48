#pragma once

#include <string>
#include <vector>

namespace desirepath {

/// The rows of a QR code, true for a dark square, without the light margin that it needs.
/// Empty if the text is too long.
std::vector<std::vector<bool>> qrCodeOf(const std::string& text);

} // namespace desirepath
