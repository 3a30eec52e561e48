#pragma once

#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace desirepath {

enum class Field : std::uint8_t {
    Ignored,
    Client,
    ForwardedFor,
    /// A table's visitor id, which takes the place of the address and user agent.
    Visitor,
    Session,
    Agent,
    /// The time of day where there is a Date, and otherwise both.
    Time,
    Date,
    /// "GET /path HTTP/1.1".
    RequestLine,
    Method,
    Host,
    Url,
    Query,
    Status,
    Referrer,
    ContentType,
    /// The header Sec-Purpose, or one of its forerunners.
    Purpose,
    /// HAProxy's list of headers.
    Captures,
    /// The header Sec-Fetch-Dest.
    Destination,
};

inline constexpr std::size_t fieldCount = std::size_t(Field::Destination) + 1;

/// An HTTP status as logs and spreadsheets write it: "404", "404.0" or "404 Not Found".
constexpr std::optional<int> statusIn(std::string_view text) {
    if (std::ranges::find_if_not(text, isAsciiDigit) - text.begin() != 3) {
        return std::nullopt;
    }
    return 100 * (text[0] - '0') + 10 * (text[1] - '0') + (text[2] - '0');
}

/// One line of a log or row of a table, as pieces of text that it does not own.
class LoggedRequest {
public:
    /// A log writes "-" for nothing.
    void set(Field field, std::string_view value) {
        values_[std::size_t(field)] = value == "-" ? std::string_view() : value;
        present_ |= 1U << unsigned(field);
    }
    /// Whether the input has the field, even an empty one.
    bool has(Field field) const { return (present_ >> unsigned(field) & 1U) != 0; }
    std::string_view operator[](Field field) const { return values_[std::size_t(field)]; }

private:
    std::array<std::string_view, fieldCount> values_;
    std::uint32_t present_ = 0;
};

/// Its released name, for readers. The class cannot have it, because the window's Request does.
using Request = LoggedRequest;

} // namespace desirepath
