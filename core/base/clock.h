#pragma once

#include <string>

namespace desirepath {

/// The present moment as "2015-05-18T09:30:00Z". Such texts sort by time.
std::string utcNow();

} // namespace desirepath
