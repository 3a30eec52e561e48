#pragma once

#include "core/import/html/html_page.h"
#include "core/import/markdown/dialects.h"

namespace desirepath {

struct SourceText {
    /// Its links are as written, or begin with sourceScheme.
    HtmlPage page;
    std::size_t unknownTags = 0;
};

/// Reads a whole source file, with its front matter. Throws PagePastLimit.
SourceText readSourceText(std::string_view text, SourceSyntax syntax, const ConfigValue& site);

} // namespace desirepath
