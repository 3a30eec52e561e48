#pragma once

#include "core/edits/link_making.h"

namespace desirepath {

/// For a wiki that allows no bots: writes each page's edited wikitext into a file of `folder`, and
/// returns the files in the order of `pages`.
std::vector<fs::path> writePasteFiles(std::span<const ChangedPage> pages, const fs::path& folder);

} // namespace desirepath
