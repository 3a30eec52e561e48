#include "core/play/player_request.h"

#include "core/base/text.h"
#include "core/play/refusal.h"

#include <boost/beast/http/empty_body.hpp>
#include <boost/beast/http/parser.hpp>

namespace desirepath {
namespace {

namespace http = boost::beast::http;

std::string valuesOf(const http::fields& headers, http::field name) {
    std::vector<std::string> values;
    for (const auto& header : headers) {
        if (header.name() == name) {
            values.emplace_back(header.value());
        }
    }
    return joined(values, ", ");
}

} // namespace

PlayerRequest parseRequest(std::string_view head) {
    http::request_parser<http::empty_body> parser;
    parser.header_limit(std::uint32_t(head.size()));
    boost::beast::error_code fault;
    parser.put(boost::asio::const_buffer(head.data(), head.size()), fault);
    const auto& message = parser.get();

    if (!message.target().starts_with('/')) {
        throw Refusal(Refused::Malformed, "That is not an HTTP request.");
    }
    if (fault == http::error::bad_content_length || fault == http::error::body_limit ||
        message.count(http::field::transfer_encoding) > 0 || (!fault && !parser.is_done())) {
        throw Refusal(Refused::Body, "The request is too large: the game takes no body.");
    }
    if (fault) {
        throw Refusal(Refused::Malformed, "A header of the request is malformed.");
    }
    if (asciiLower(valuesOf(message, http::field::upgrade)) == "websocket") {
        throw Refusal(Refused::Malformed, "The game has no WebSocket.");
    }
    return {.method = std::string(message.method_string()),
            .target = std::string(message.target()),
            .host = valuesOf(message, http::field::host),
            .origin = valuesOf(message, http::field::origin)};
}

} // namespace desirepath
