#pragma once

#include "core/import/files/byte_stream.h"

namespace desirepath {

/// Unpacks bzip2, of one stream or many, on every core: its blocks are independent of each other.
std::unique_ptr<ByteStream> openBzip2(ByteStream& source, const std::string& name);

} // namespace desirepath
