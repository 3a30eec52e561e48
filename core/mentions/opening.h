#pragma once

#include "core/site/site.h"

namespace desirepath {

/// What a page is about: its opening sentences, up to about `bytes`. On a wiki it looks past the
/// notes of an infobox, to the paragraph that introduces the title.
std::string openingOf(const Site& site, PageId page, std::size_t bytes);

} // namespace desirepath
