#pragma once

#include "core/import/files/byte_stream.h"

namespace desirepath {

/// The unpacked bytes of gzip, bzip2, xz or zstd data; null for anything else.
std::unique_ptr<ByteStream> openDecompressed(PeekableStream& source, const std::string& name);

} // namespace desirepath
