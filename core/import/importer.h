#pragma once

#include "core/base/file.h"
#include "core/base/job.h"
#include "core/import/import_options.h"

namespace desirepath {

struct ImportFolders {
    /// Where new parts are written.
    fs::path parts;
    /// See ReadContext::resumeFolder.
    fs::path resume;
    /// A folder that is never read as input: the project's own.
    fs::path ignored;
};

/// Reads one input (a file, folder, archive, address, or "-" for standard input) into one Part
/// for each format found in it, and returns their files. Throws if it holds nothing usable.
std::vector<fs::path> importInput(const std::string& location, const ImportOptions& options,
                                  const ImportFolders& folders, const Job& job);

/// Whether the input is one file, and that a link table.
bool isLinkTable(const std::string& location, const ImportOptions& options);
bool isWebAddress(std::string_view location);

} // namespace desirepath
