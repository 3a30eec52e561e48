#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

constexpr bool isAsciiSpace(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool isAsciiDigit(char c) {
    return c >= '0' && c <= '9';
}
constexpr bool isAsciiUpper(char c) {
    return c >= 'A' && c <= 'Z';
}
constexpr bool isAsciiLower(char c) {
    return c >= 'a' && c <= 'z';
}
constexpr bool isAsciiAlnum(char c) {
    return isAsciiDigit(c) || isAsciiUpper(c) || isAsciiLower(c);
}

std::string_view trimmed(std::string_view text);
/// Trims, and turns each run of white space into one space.
std::string simplified(std::string_view text);
std::string asciiLower(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
/// Keeps empty parts: n separators give n + 1 parts.
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

/// A "%" that two hexadecimal digits do not follow stays as it is. The result may not be UTF-8.
std::string percentDecoded(std::string_view text);
/// Leaves letters, digits, "-._~" and the characters in `keep` as they are.
std::string percentEncoded(std::string_view text, std::string_view keep = {});
std::string htmlEscaped(std::string_view text);

/// The whole of `text` as a number, whatever the locale.
std::optional<std::int64_t> parseInteger(std::string_view text);
std::optional<double> parseNumber(std::string_view text);
/// 1234567 as "1,234,567".
std::string grouped(std::uint64_t number);
/// "1 page", "1,200 pages". Give `plural` where it is not the singular with an s.
std::string counted(std::uint64_t number, std::string_view singular, std::string_view plural = {});

} // namespace desirepath
