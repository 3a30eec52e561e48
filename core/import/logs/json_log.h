#pragma once

#include "core/import/views/request.h"

#include <memory>

namespace desirepath {

/// Reads lines that are JSON objects, flat or nested, by the usual names of their keys.
class JsonLog {
public:
    JsonLog();
    ~JsonLog();

    /// The line that a record of Docker's log holds; any other line as it is.
    std::string_view unwrapped(std::string_view line);
    /// The request is valid until the next call.
    bool read(std::string_view line, LoggedRequest& request);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace desirepath
