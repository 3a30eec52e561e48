#pragma once

#include "core/import/files/byte_stream.h"

namespace desirepath {

/// Unpacks gzip, of one member or many. ISA-L is faster than zlib, and libarchive ignores gzip's
/// checksum.
std::unique_ptr<ByteStream> openGzip(ByteStream& source, const std::string& name);

} // namespace desirepath
