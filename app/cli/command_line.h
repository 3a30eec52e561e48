#pragma once

#include "app/cli/command.h"

#include <variant>

namespace desirepath {

struct Invocation {
    Command command;
    Arguments arguments;
};

/// What to run or, once help or a usage error has been printed, the exit status.
std::variant<Invocation, int> parseCommandLine(int argc, const char* const* argv);

} // namespace desirepath
