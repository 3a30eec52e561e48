#include "core/import/views/timestamps.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>

namespace desirepath {
namespace {

constexpr std::int64_t millisecondsPerDay = 86'400'000;

bool isLetter(char c) {
    return isAsciiLower(c) || isAsciiUpper(c) || static_cast<unsigned char>(c) >= 0x80;
}

/// From 1; 0 for any other word.
int monthNamed(std::string_view lowerWord) {
    static constexpr std::array<std::string_view, 12> names{
        "jan january januar janv janvier ene enero",
        "feb february februar févr février febrero",
        "mar march mär märz mrz mars marzo",
        "apr april avr avril abr abril",
        "may mai mayo",
        "jun june juni juin junio",
        "jul july juli juil juillet julio",
        "aug august août ago agosto",
        "sep sept september septembre septiembre",
        "oct october okt oktober octobre octubre",
        "nov november novembre noviembre",
        "dec december dez dezember déc décembre dic diciembre"};
    const auto found =
        std::ranges::find_if(names, [&](auto list) { return isListed(lowerWord, list); });
    return found == names.end() ? 0 : int(found - names.begin()) + 1;
}

/// Hours east of UTC, for the abbreviations that have one usual meaning.
int hoursOfZone(std::string_view lowerWord) {
    struct Zone {
        std::string_view names;
        int hours;
    };
    static constexpr auto zones = std::to_array<Zone>({{"cet mez bst", 1},
                                                       {"cest mesz eet", 2},
                                                       {"eest msk", 3},
                                                       {"jst kst", 9},
                                                       {"aest", 10},
                                                       {"aedt", 11},
                                                       {"edt", -4},
                                                       {"est cdt", -5},
                                                       {"cst mdt", -6},
                                                       {"mst pdt", -7},
                                                       {"pst", -8}});
    const auto found = std::ranges::find_if(
        zones, [&](const Zone& zone) { return isListed(lowerWord, zone.names); });
    return found == zones.end() ? 0 : found->hours;
}

std::optional<std::int64_t> startOfDay(int year, int month, int day) {
    using namespace std::chrono;
    year += year < 70 ? 2000 : year < 100 ? 1900 : 0;
    const year_month_day date{std::chrono::year(year), std::chrono::month(unsigned(month)),
                              std::chrono::day(unsigned(day))};
    if (year < 1970 || year > 2200 || month > 12 || day > 31 || !date.ok()) {
        return std::nullopt;
    }
    return sys_days(date).time_since_epoch().count() * millisecondsPerDay;
}

class TimeScanner {
public:
    explicit TimeScanner(std::string_view text) : text_(text) {}

    TimeReadings read() {
        while (valid_ && at_ < text_.size()) {
            const char c = text_[at_];
            if (isAsciiDigit(c)) {
                readNumber();
            } else if (isLetter(c) && !text_.substr(at_).starts_with(narrowSpace)) {
                readWord();
            } else if (hasClock_ && isDateWhole() && (c == '+' || c == '-')) {
                readOffset();
            } else if (c == '(' && hasClock_) {
                break;
            } else {
                at_ += isLetter(c) ? narrowSpace.size() : 1;
            }
        }
        return valid_ && isDateWhole() ? readings() : TimeReadings();
    }

private:
    /// Stands before AM and PM in recent spreadsheets and browsers.
    static constexpr std::string_view narrowSpace = "\u202F";

    bool isDateWhole() const { return count_ + (month_ > 0 ? 1 : 0) == 3; }
    bool digitAt(std::size_t at) const { return at < text_.size() && isAsciiDigit(text_[at]); }

    /// Moves past one of `marks` if a digit follows it.
    bool accept(std::string_view marks) {
        const bool found = digitAt(at_ + 1) && marks.find(text_[at_]) != marks.npos;
        at_ += found ? 1 : 0;
        return found;
    }

    int digits(std::size_t most) {
        int number = 0;
        for (; most > 0 && digitAt(at_); --most) {
            number = 10 * number + (text_[at_++] - '0');
        }
        return number;
    }

    void readNumber() {
        std::size_t end = at_;
        while (digitAt(end)) {
            ++end;
        }
        const std::size_t length = end - at_;
        const bool beforeColon = end < text_.size() && text_[end] == ':' && length <= 2;
        if (!hasClock_ && (isDateWhole() || beforeColon)) {
            readClock();
        } else if (count_ == 0 && length >= 8) {
            numbers_ = {digits(4), digits(2), digits(2)};
            count_ = 3;
        } else if (isDateWhole() || length > 4) {
            valid_ = false;
        } else {
            numbers_[count_++] = digits(4);
            dotted_ = dotted_ || (count_ == 1 && text_.substr(at_).starts_with('.'));
        }
    }

    void readClock() {
        hasClock_ = true;
        hour_ = digits(2);
        valid_ = accept(":.h") || digitAt(at_);
        const int minute = digits(2);
        const int second = accept(":.") || digitAt(at_) ? digits(2) : 0;
        valid_ = valid_ && hour_ <= 24 && minute < 60 && second <= 60;
        withinHour_ = (minute * 60 + second) * 1000;
        if (accept(".,")) {
            for (int scale = 100; digitAt(at_); scale /= 10) {
                withinHour_ += scale * digits(1);
            }
        }
    }

    void readOffset() {
        const int sign = text_[at_++] == '-' ? -1 : 1;
        const int hours = digits(2);
        accept(":");
        offsetMinutes_ = sign * (60 * hours + digits(2));
    }

    void readWord() {
        const std::size_t begin = at_;
        while (at_ < text_.size() && isLetter(text_[at_])) {
            ++at_;
        }
        const std::string word = asciiLower(text_.substr(begin, at_ - begin));
        if (hasClock_ && isListed(word, "am a pm p")) {
            hour_ = hour_ % 12 + (word[0] == 'p' ? 12 : 0);
        } else if (const int month = word.size() < 3 || isDateWhole() ? 0 : monthNamed(word)) {
            month_ = month;
        } else if (hasClock_ && word.size() >= 3) {
            offsetMinutes_ += 60 * hoursOfZone(word);
        } else if (!hasClock_ && word != "t") {
            // A weekday, "at" or "th" may stand in a date. An id or a URL goes on without a break.
            valid_ = at_ == text_.size() || text_[at_] == ' ' || text_[at_] == ',' ||
                     text_.substr(at_).starts_with(". ");
        }
    }

    TimeReadings readings() const {
        const auto at = [&](int year, int month, int day) {
            auto time = startOfDay(year, month, day);
            if (time) {
                *time += (hour_ * 60 - offsetMinutes_) * std::int64_t(60'000) + withinHour_;
            }
            return time;
        };
        const auto [first, second, third] = numbers_;
        if (month_ == 0 && first < 1000 && !dotted_) {
            return {at(third, second, first), at(third, first, second), hasClock_};
        }
        const auto time =
            month_ > 0 ? (first >= 1000 ? at(first, month_, second) : at(second, month_, first))
            : first >= 1000 ? at(first, second, third)
                            : at(third, second, first);
        return {time, time, hasClock_};
    }

    std::string_view text_;
    std::size_t at_ = 0;
    std::array<int, 3> numbers_{};
    int count_ = 0;
    int month_ = 0;
    int hour_ = 0;
    int withinHour_ = 0;
    int offsetMinutes_ = 0;
    bool hasClock_ = false;
    bool dotted_ = false;
    bool valid_ = true;
};

/// Unix time or a spreadsheet's serial day, told apart by their size.
TimeReadings readCount(std::string_view text) {
    const std::size_t whole = std::min(text.find_first_not_of("0123456789"), text.size());
    const bool mayBeCount = whole == 5 || whole == 10 || whole == 13 || whole == 16 || whole == 19;
    const auto count = mayBeCount ? parseNumber(replaced(text, ",", ".")) : std::nullopt;
    if (!count || text[0] == '0' || text.find_first_of("eE") != text.npos) {
        return {};
    }
    constexpr double serialOf1970 = 25569;
    const double seconds = whole == 5 ? std::round((*count - serialOf1970) * 86400)
                                      : *count / std::pow(10.0, double(whole - 10));
    if (seconds < 6e8 || seconds > 5e9) {
        return {};
    }
    const std::int64_t time = std::llround(seconds * 1000);
    return {time, time, whole != 5 || whole < text.size()};
}

/// "18/May/2015:16:30:15 -0500", which most lines of most logs have, without the scanner.
std::optional<std::int64_t> readCommonLogTime(std::string_view text) {
    constexpr std::string_view shape = "00/Mmm/0000:00:00:00 +0000";
    constexpr std::string_view months = "JanFebMarAprMayJunJulAugSepOctNovDec";
    if (text.size() != shape.size()) {
        return std::nullopt;
    }
    for (std::size_t at = 0; at < shape.size(); ++at) {
        const bool fits = shape[at] == '0'   ? isAsciiDigit(text[at])
                          : shape[at] == '+' ? text[at] == '+' || text[at] == '-'
                                             : isAsciiAlnum(shape[at]) || text[at] == shape[at];
        if (!fits) {
            return std::nullopt;
        }
    }
    const auto two = [&](std::size_t at) { return 10 * (text[at] - '0') + (text[at + 1] - '0'); };
    const std::size_t month = months.find(text.substr(3, 3));
    if (month == months.npos || month % 3 != 0 || two(12) > 23 || two(15) > 59 || two(18) > 60) {
        return std::nullopt;
    }
    const auto day = startOfDay(100 * two(7) + two(9), int(month / 3) + 1, two(0));
    const int offset = (text[21] == '-' ? -1 : 1) * (60 * two(22) + two(24));
    return day ? *day + ((60 * two(12) + two(15) - offset) * 60 + two(18)) * std::int64_t(1000)
               : day;
}

} // namespace

std::optional<std::int64_t> TimeReadings::in(DateOrder order) const {
    if (order != DateOrder::Unknown) {
        return order == DateOrder::DayFirst ? dayFirst : monthFirst;
    }
    if (dayFirst && monthFirst && dayFirst != monthFirst) {
        return std::nullopt;
    }
    return dayFirst ? dayFirst : monthFirst;
}

TimeReadings readTime(std::string_view text) {
    constexpr std::size_t longestTime = 100;
    if (text.size() > longestTime || text.starts_with('/')) {
        return {};
    }
    if (const auto time = readCommonLogTime(text)) {
        return {time, time};
    }
    const TimeReadings count = readCount(text);
    return count.isTime() ? count : TimeScanner(text).read();
}

} // namespace desirepath
