#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace desirepath {

/// IPv6, with IPv4 mapped into it, so that all spellings of an address are equal.
using NetworkAddress = std::array<unsigned char, 16>;

/// Takes "192.0.2.1", "2001:db8::1", and either with a port.
std::optional<NetworkAddress> parseAddress(std::string_view text);
/// The visitor in an X-Forwarded-For list or a Forwarded header: the first address in it.
std::optional<NetworkAddress> forwardedAddress(std::string_view list);
/// Whether a network or e-mail address stands anywhere in the text. "tool-1.2.3.4" is a version.
bool holdsAddress(std::string_view text);

} // namespace desirepath
