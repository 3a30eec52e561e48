#pragma once

#include "core/import/parts/part.h"

namespace desirepath {

/// Days since 1970, in UTC.
using Day = std::int32_t;

constexpr Day dayOf(std::int64_t milliseconds) {
    return Day(milliseconds / 86'400'000);
}

/// Some days in a row, with both ends. It begins empty.
struct Period {
    Day first = INT32_MAX;
    Day last = INT32_MIN;

    static constexpr Period always() { return {INT32_MIN, INT32_MAX}; }

    bool isEmpty() const { return first > last; }
    bool holds(Period other) const { return first <= other.first && other.last <= last; }
    bool overlaps(Period other) const {
        return std::max(first, other.first) <= std::min(last, other.last);
    }
    void add(Period other) { *this = {std::min(first, other.first), std::max(last, other.last)}; }

    auto operator<=>(const Period&) const = default;
};

/// Of Periods, which together span the part's traffic.
inline constexpr const char* periodsColumn = "periods";

/// The days that the traffic of some parts covers. Empty if they have no dates.
Period periodOf(std::span<const Part> parts);
/// "2025-03-14".
std::string dayText(Day day);
/// "from 2025-03-01 to 2025-03-28", "on 2025-03-14" or "up to 2025-03-28".
std::string periodText(Period period);

} // namespace desirepath
