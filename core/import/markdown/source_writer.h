#pragma once

#include "core/import/markdown/source_project.h"

namespace desirepath {

/// Gives the whole text of a page's file, on any thread.
using SourceTexts = std::function<std::string(const SourcePage&)>;

/// Writes placed pages as the website that they would be built into.
void writeSources(const SourceProject& project, std::vector<SourcePage> pages,
                  const SourceTexts& textOf, const ReadContext& context);

} // namespace desirepath
