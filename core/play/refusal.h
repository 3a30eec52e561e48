#pragma once

#include "core/base/error.h"

namespace desirepath {

/// The HTTP status of a request that is turned down.
enum class Refused {
    Malformed = 400,
    Forbidden = 403,
    Unknown = 404,
    Method = 405,
    OutOfTurn = 409,
    Body = 413,
    Host = 421,
    IllegalMove = 422,
    TooFast = 429,
    LongHeaders = 431,
    Unavailable = 503,
};

/// Its message is for the player, so it never names a file.
class Refusal : public Error {
public:
    Refusal(Refused why, const std::string& message) : Error(message), why_(why) {}
    Refused why() const { return why_; }

private:
    Refused why_;
};

} // namespace desirepath
