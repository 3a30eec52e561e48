#pragma once

#include <optional>
#include <string>

namespace desirepath {

/// Kept in memory only. They go to the scheme, host and port of the address that the user named,
/// over HTTPS unless that is this computer, and never on after a redirect.
struct Credentials {
    std::string user;
    std::string password;
};

/// A wiki or WordPress site whose pages are to be edited.
struct RemoteSite {
    /// As the user typed it. Without a scheme it is taken for HTTPS.
    std::string address;
    Credentials credentials;
    /// Nothing for a modest rate.
    std::optional<double> editsPerMinute;
    /// What a wiki's history says of each edit, before the list of targets. Empty for the usual.
    std::string summary;
};

/// Why no password may go to this address, or empty. It makes no connection, so ask it before
/// asking for the password.
std::string whyNoPasswordFor(const std::string& address);

} // namespace desirepath
