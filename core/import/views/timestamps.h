#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace desirepath {

enum class DateOrder { Unknown, DayFirst, MonthFirst };

/// A moment in milliseconds since 1970, UTC. Only a date such as 5/6/2015 has two readings, and
/// 18/5/2015 has just the first.
struct TimeReadings {
    std::optional<std::int64_t> dayFirst;
    std::optional<std::int64_t> monthFirst;
    bool hasTimeOfDay = true;

    bool isTime() const { return dayFirst || monthFirst; }
    /// With an Unknown order, the only reading, if there is only one.
    std::optional<std::int64_t> in(DateOrder order) const;
};

/// Reads ISO 8601, the common log format, dates as people and spreadsheets spell them, Unix times
/// from seconds to nanoseconds, and spreadsheet serial days. A time with no zone is UTC.
TimeReadings readTime(std::string_view text);

} // namespace desirepath
