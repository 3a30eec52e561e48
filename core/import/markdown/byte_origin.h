#pragma once

#include <cstdint>

namespace desirepath {

/// Where a byte of a rewritten text comes from.
struct ByteOrigin {
    std::uint32_t at = 0;
    /// It only stands for something at that place, as the output of a template does.
    bool isMadeUp = false;
};

} // namespace desirepath
