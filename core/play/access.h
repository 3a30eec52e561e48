#pragma once

#include "core/play/play_options.h"

#include <string_view>

namespace desirepath {

/// Who may use the server, and the link that lets them.
class Access {
public:
    /// Throws Error if the address or the host's name is malformed.
    explicit Access(const PlayOptions& options);

    /// Whether others than this computer's users are meant to reach it. Then the link has a token.
    bool isShared() const { return root_ != "/"; }
    /// One for each address that players may use, the likeliest first.
    std::vector<std::string> links(std::uint16_t port) const;

    /// The path below the link's own. Throws Refusal for a host name that is not ours, as after
    /// DNS rebinding, for a request from another site's page, and for a missing token.
    std::string_view admit(std::string_view host, std::string_view origin,
                           std::string_view path) const;

private:
    bool isOurHost(const std::string& name) const;

    std::string listen_;
    std::string host_;
    /// "/" or "/TOKEN/".
    std::string root_ = "/";
};

} // namespace desirepath
