#pragma once

#include "core/play/refusal.h"

namespace desirepath {

struct HttpReply {
    int status = 200;
    std::string_view type = "application/json";
    std::string body;

    static HttpReply of(const Refusal& refusal) {
        return {int(refusal.why()), "text/plain; charset=utf-8",
                refusal.what() + std::string("\n")};
    }
};

/// As it is sent, with the content security policy. It closes the connection.
std::string wireFormOf(const HttpReply& reply, bool withBody = true);

} // namespace desirepath
