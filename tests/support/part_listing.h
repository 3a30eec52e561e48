#pragma once

#include "core/import/parts/part.h"

// A part's records as short texts, in the order they were stored, to compare in one go.

namespace desirepath {

/// "A, B"; only those that have all of `flags`.
std::string listedPages(const Part& part, std::uint32_t flags = 0);
/// "A>B (anchor), A>C [menu]".
std::string listedLinks(const Part& part);
/// "A>B, C>B".
std::string listedRedirects(const Part& part);
/// "A>B>C x2, A>B for D": with any weight but 1, and the target of an unfinished path.
std::string listedPaths(const Part& part);

} // namespace desirepath
