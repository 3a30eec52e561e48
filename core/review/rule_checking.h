#pragma once

#include "core/mining/rule.h"
#include "core/site/site.h"

namespace desirepath {

/// A rule as a person typed it, with its pages turned into keys. Throws Error if it makes no sense.
Rule checkedRule(const Site& site, Rule typed);

} // namespace desirepath
