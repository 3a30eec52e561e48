#include "core/base/text.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <span>

namespace desirepath {
namespace {

template <class Number, class... Base>
std::optional<Number> parseWhole(std::string_view text, Base... base) {
    Number value{};
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value, base...);
    return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

} // namespace

std::string_view trimmed(std::string_view text) {
    while (!text.empty() && isAsciiSpace(text.front())) {
        text.remove_prefix(1);
    }
    while (!text.empty() && isAsciiSpace(text.back())) {
        text.remove_suffix(1);
    }
    return text;
}

std::string simplified(std::string_view text) {
    std::string result;
    result.reserve(text.size());
    for (const char c : trimmed(text)) {
        if (!isAsciiSpace(c)) {
            result += c;
        } else if (result.back() != ' ') {
            result += ' ';
        }
    }
    return result;
}

std::string asciiLower(std::string_view text) {
    std::string result(text);
    const auto lower = [](char& c) { c = char(c | (isAsciiUpper(c) ? ' ' : 0)); };
    // The compiler makes one step of a piece whose length it knows.
    constexpr std::size_t pieceLength = 16;
    std::span<char> rest = result;
    for (; rest.size() >= pieceLength; rest = rest.subspan(pieceLength)) {
        std::ranges::for_each(rest.first<pieceLength>(), lower);
    }
    std::ranges::for_each(rest, lower);
    return result;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to) {
    std::string result;
    for (auto at = text.find(from); at != text.npos && !from.empty(); at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    constexpr std::size_t usualParts = 8;
    std::vector<std::string_view> parts;
    parts.reserve(usualParts);
    for (auto at = text.find(separator); at != text.npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string result;
    for (const std::string& part : parts) {
        result.append(&part == parts.data() ? "" : separator).append(part);
    }
    return result;
}

std::string percentDecoded(std::string_view text) {
    if (text.find('%') == text.npos) {
        return std::string(text);
    }
    std::string result;
    result.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool escape = text[i] == '%' && i + 2 < text.size();
        const auto byte = escape ? parseWhole<unsigned>(text.substr(i + 1, 2), 16) : std::nullopt;
        result += byte ? char(*byte) : text[i];
        i += byte ? 2 : 0;
    }
    return result;
}

std::string percentEncoded(std::string_view text, std::string_view keep) {
    constexpr std::string_view unreserved = "-._~";
    std::string result;
    for (const char c : text) {
        if (isAsciiAlnum(c) || unreserved.find(c) != text.npos || keep.find(c) != text.npos) {
            result += c;
        } else {
            result += fmt::format("%{:02X}", static_cast<unsigned char>(c));
        }
    }
    return result;
}

std::string htmlEscaped(std::string_view text) {
    std::string result;
    for (const char c : text) {
        switch (c) {
        case '&':
            result += "&amp;";
            break;
        case '<':
            result += "&lt;";
            break;
        case '>':
            result += "&gt;";
            break;
        case '"':
            result += "&quot;";
            break;
        default:
            result += c;
        }
    }
    return result;
}

std::optional<std::int64_t> parseInteger(std::string_view text) {
    return parseWhole<std::int64_t>(text);
}

std::optional<double> parseNumber(std::string_view text) {
    const auto number = parseWhole<double>(text);
    return number && std::isfinite(*number) ? number : std::nullopt;
}

std::string grouped(std::uint64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) {
        digits.insert(end - 3, 1, ',');
    }
    return digits;
}

std::string counted(std::uint64_t number, std::string_view singular, std::string_view plural) {
    if (number == 1) {
        return fmt::format("1 {}", singular);
    }
    return plural.empty() ? fmt::format("{} {}s", grouped(number), singular)
                          : fmt::format("{} {}", grouped(number), plural);
}

} // namespace desirepath
