#pragma once

#include <gumbo.h>

#include <memory_resource>
#include <string_view>

namespace desirepath {

/// The elements and texts that Gumbo would find in a pruned page, in a fraction of its time. Null
/// for a page that needs HTML's rules for repair: misnested formatting, text between table cells,
/// frames and the like. The tree lies in `memory`, and points into `html`.
const GumboNode* plainTreeOf(std::string_view html, std::pmr::memory_resource& memory);

} // namespace desirepath
