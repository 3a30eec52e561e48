#pragma once

#include "core/base/url.h"
#include "core/import/markdown/dialects.h"
#include "core/import/markdown/source_project.h"

namespace desirepath {

/// Gives the whole text of a page's file, on any thread.
using SourceTexts = std::function<std::string(const SourcePage&)>;

/// With a path that ends in "/". An address that the user gave without a path keeps the folder of
/// the site's own settings.
Url rootOfSite(const std::string& own, const std::string& given);
SourceSyntax syntaxOfSource(const SourcePage& page, const SourceSite& site);

/// Writes placed pages as the website that they would be built into.
void writeSources(const SourceProject& project, std::vector<SourcePage> pages,
                  const SourceTexts& textOf, const ReadContext& context);

} // namespace desirepath
