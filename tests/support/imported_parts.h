#pragma once

#include "core/import/import_options.h"
#include "core/import/parts/part.h"
#include "tests/support/temp_folder.h"

namespace desirepath {

/// Runs the readers alone on an input, and keeps their parts in `folder`.
std::vector<Part> importParts(const TempFolder& folder, const std::string& location,
                              const ImportOptions& options = {});

/// The stored document of the page that the part calls `name`.
Document documentOf(const Part& part, std::string_view name);

} // namespace desirepath
