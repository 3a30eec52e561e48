#pragma once

#include <string>
#include <string_view>

namespace desirepath {

/// What the game needs of a request. A header that is repeated has its values joined by commas.
struct PlayerRequest {
    std::string method;
    /// The path and the query, as they were sent.
    std::string target;
    std::string host;
    std::string origin;
};

/// `head` is the request line and the headers, with the empty line after them. Throws Refusal if
/// it is malformed, or announces a body or a WebSocket.
PlayerRequest parseRequest(std::string_view head);

} // namespace desirepath
