#pragma once

#include "core/import/records.h"

namespace desirepath {

/// "Grevy%27s_Zebra" is "Grevy's Zebra".
std::string wikispeediaTitle(std::string_view name);

/// Wikispeedia's articles are a selection from the English Wikipedia.
SiteFacts wikispeediaFacts();

} // namespace desirepath
