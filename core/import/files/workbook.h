#pragma once

#include "core/base/file.h"
#include "core/import/files/byte_stream.h"

#include <functional>

namespace desirepath {

struct WorkbookVisitor {
    /// Told of each piece of XML that is unpacked. It may throw to end the reading.
    std::function<void(std::size_t)> unpacked;
    /// Gets a sheet's name and its cells, as UTF-8 text with tabs between them and a line to a row.
    std::function<void(const std::string&, ByteStream&)> sheet;
    std::function<void(const std::string&)> hiddenSheet;
};

/// Streams the sheets of an .xlsx file. A formula gives its saved result, and a date ISO 8601.
/// False for any other kind of document.
bool readWorkbook(const File& file, const std::string& name, const WorkbookVisitor& visitor);

} // namespace desirepath
