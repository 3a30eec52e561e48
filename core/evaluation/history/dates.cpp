#include "core/evaluation/history/dates.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/import/views/timestamps.h"

#include <chrono>

namespace desirepath {
namespace {

constexpr int earliestYear = 1990;
constexpr int latestYear = 2099;

std::optional<Moment> startOfDay(std::string_view year, std::string_view month,
                                 std::string_view day) {
    const std::chrono::year_month_day date{
        std::chrono::year(int(parseInteger(year).value_or(0))),
        std::chrono::month(unsigned(parseInteger(month).value_or(0))),
        std::chrono::day(unsigned(parseInteger(day).value_or(0)))};
    if (!date.ok() || int(date.year()) < earliestYear || int(date.year()) > latestYear) {
        return std::nullopt;
    }
    return Moment(std::chrono::sys_seconds(std::chrono::sys_days(date)).time_since_epoch().count());
}

/// Takes the digits at the start of `rest`, and one separator after them.
std::string_view takeDigits(std::string_view& rest) {
    const std::string_view digits = rest.substr(0, rest.find_first_not_of("0123456789"));
    rest.remove_prefix(std::min(rest.size(), digits.size() + 1));
    return digits;
}

std::optional<Moment> leadingDate(std::string_view text) {
    const std::string_view first = takeDigits(text);
    if (first.size() == 8 || first.size() == 14) {
        return startOfDay(first.substr(0, 4), first.substr(4, 2), first.substr(6, 2));
    }
    if (first.size() != 4) {
        return std::nullopt;
    }
    const std::string_view month = takeDigits(text);
    const std::string_view day = takeDigits(text);
    const auto fits = [](std::string_view part) { return !part.empty() && part.size() <= 2; };
    return startOfDay(first, fits(month) ? month : "1", fits(month) && fits(day) ? day : "1");
}

} // namespace

std::optional<Moment> momentOf(std::string_view text) {
    text = trimmed(text);
    if (text.size() <= 10) {
        const bool isNumeric = text.find_first_not_of("0123456789-/.") == text.npos;
        return isNumeric ? leadingDate(text) : std::nullopt;
    }
    const auto milliseconds = readTime(text).in(DateOrder::Unknown);
    if (!milliseconds || *milliseconds < 0 || *milliseconds / 1000 >= UINT32_MAX) {
        return std::nullopt;
    }
    return Moment(*milliseconds / 1000);
}

std::optional<Moment> dateInName(std::string_view name) {
    for (std::size_t at = 0; at < name.size(); ++at) {
        if (isAsciiDigit(name[at]) && (at == 0 || !isAsciiDigit(name[at - 1]))) {
            if (const auto date = leadingDate(name.substr(at))) {
                return date;
            }
        }
    }
    return std::nullopt;
}

std::string dateText(Moment moment) {
    const std::chrono::year_month_day date(std::chrono::floor<std::chrono::days>(
        std::chrono::sys_seconds(std::chrono::seconds(moment))));
    return fmt::format("{}-{:02}-{:02}", int(date.year()), unsigned(date.month()),
                       unsigned(date.day()));
}

} // namespace desirepath
