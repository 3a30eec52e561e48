#pragma once

#include "core/edits/markdown_syntax.h"

namespace desirepath {

/// The addresses of a source's links as they stand there, with their template tags. It only looks
/// for their marks, so an example in code is among them.
std::vector<WrittenAddress> addressesWrittenIn(std::string_view source);

} // namespace desirepath
