#include "core/import/views/addresses.h"

#include "core/base/byte_set.h"
#include "core/base/text.h"

#include <arpa/inet.h>

#include <algorithm>

namespace desirepath {
namespace {

std::optional<NetworkAddress> parseBareAddress(std::string_view text) {
    std::array<char, INET6_ADDRSTRLEN> terminated{};
    if (text.size() >= terminated.size()) {
        return std::nullopt;
    }
    text.copy(terminated.data(), text.size());
    NetworkAddress address{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xFF, 0xFF};
    const bool valid = text.find(':') == text.npos
                           ? inet_pton(AF_INET, terminated.data(), &address[12]) == 1
                           : inet_pton(AF_INET6, terminated.data(), address.data()) == 1;
    return valid ? std::optional(address) : std::nullopt;
}

/// Whether an address is at the very start of the text.
bool opensWithAddress(std::string_view text) {
    const auto runOf = [&](std::string_view characters) {
        const std::string_view start = text.substr(0, INET6_ADDRSTRLEN);
        const std::string_view run = start.substr(0, start.find_first_not_of(characters));
        return run.substr(0, run.find_last_not_of('.') + 1);
    };
    // Every IPv6 address in use begins with a group of four digits.
    return parseBareAddress(runOf("0123456789.")) ||
           (text.size() > 6 && text[4] == ':' &&
            parseBareAddress(runOf("0123456789abcdefABCDEF:")));
}

bool holdsMailAddress(std::string_view text) {
    for (std::size_t at = text.find('@', 1); at != text.npos; at = text.find('@', at + 1)) {
        std::string_view domain = text.substr(at + 1, 255);
        domain = domain.substr(0, domain.find_first_of("/?& @"));
        const std::size_t dot = domain.rfind('.');
        if (isAsciiAlnum(text[at - 1]) && dot != domain.npos && dot + 2 < domain.size() &&
            !isAsciiDigit(domain[dot + 1])) {
            return true;
        }
    }
    return false;
}

} // namespace

std::optional<NetworkAddress> parseAddress(std::string_view text) {
    if (text.starts_with('[')) {
        return parseBareAddress(text.substr(1, text.find(']') - 1));
    }
    const std::size_t colon = text.find(':');
    return parseBareAddress(colon == text.rfind(':') ? text.substr(0, colon) : text);
}

std::optional<NetworkAddress> forwardedAddress(std::string_view list) {
    static constexpr ByteSet separators(", +;=\"\\");
    while (!list.empty()) {
        const std::size_t end = separators.before(list).size();
        if (const auto address = parseAddress(list.substr(0, end))) {
            return address;
        }
        list.remove_prefix(std::min(end + 1, list.size()));
    }
    return std::nullopt;
}

bool holdsAddress(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char before = at == 0 ? ' ' : text[at - 1];
        if ((isAsciiDigit(text[at]) || text[at] == 'f' || text[at] == 'F') &&
            !isAsciiAlnum(before) && before != '-' && before != '.' &&
            opensWithAddress(text.substr(at))) {
            return true;
        }
    }
    return holdsMailAddress(text);
}

} // namespace desirepath
