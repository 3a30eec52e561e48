#pragma once

#include "core/edits/traced_text.h"

namespace desirepath {

struct ScannedHtml {
    MappedText text;
    /// In the source: the outermost block elements that it has as HTML, and that do not ask for
    /// Markdown inside them.
    std::vector<Stretch> rawBlocks;
};

/// Gumbo tells neither where an entity stands nor what it moved, so this goes by the tags alone.
ScannedHtml scanHtml(const TracedText& html);

/// WordPress's raw content.
MappedText scanPost(std::string_view content);

} // namespace desirepath
