#pragma once

#include "core/base/csv_writer.h"
#include "core/base/file.h"

namespace desirepath {

/// Writes a file that the user named. It appears whole or not at all; but a pipe, a device or a
/// symbolic link is written through, never replaced, and a write-protected file is an Error.
void writeOutputFile(const fs::path& file, const std::function<void(const TextSink&)>& write);
void writeOutputFile(const fs::path& file, std::string_view bytes);

} // namespace desirepath
