#pragma once

#include "app/cli/command.h"
#include "core/review/decision.h"
#include "core/site/site.h"

namespace desirepath {

/// Takes --anchor, --sentence, --after and --section into a link between two pages of the site.
void takeWordingOptions(const Arguments& arguments, const Site& site, Decision& link,
                        Console& console);

} // namespace desirepath
