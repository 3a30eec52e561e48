#pragma once

#include "core/base/job.h"

namespace desirepath {

enum class Echo { On, Off };

/// The line that the user types, or nothing if standard input is no terminal. Throws Cancelled.
std::string askAtTerminal(std::string_view question, Echo echo, const Job& job);

} // namespace desirepath
