#pragma once

#include <cstdint>
#include <string_view>

namespace desirepath {

/// XXH3. The same on every machine and in every release, so it may be stored.
std::uint64_t hashBytes(std::string_view bytes, std::uint64_t seed = 0);

/// Extends a hash by one value; the order of the values matters.
constexpr std::uint64_t hashCombine(std::uint64_t hash, std::uint64_t value) {
    // Scaling first keeps pairs of small numbers, such as ids and flags, from cancelling out.
    hash = (hash * 0xD6E8FEB86659FD93ULL + value) * 0x9E3779B97F4A7C15ULL + 0x632BE59BD9B4E019ULL;
    return hash ^ (hash >> 29);
}

} // namespace desirepath
