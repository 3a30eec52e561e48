#pragma once

#include "core/edits/html_scanner.h"
#include "core/import/markdown/dialects.h"

namespace desirepath {

/// Without a byte-order mark, and with line feeds for line ends, as the importer takes a file.
TracedText withPlainLines(std::string_view source);

/// Goes the importer's way, through the dialects and md4c, and keeps track of every byte.
ScannedHtml scanMarkdown(std::string_view source, SourceSyntax syntax, const ConfigValue& site);

} // namespace desirepath
