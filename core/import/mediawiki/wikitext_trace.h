#pragma once

#include "core/import/mediawiki/wiki_site.h"
#include "core/import/mediawiki/wikitext_outline.h"

namespace desirepath {

/// One thing that the reader met: some characters, a tag, a line's end, a whole link or template.
struct WikitextStep {
    SourceRange source;
    /// What it added to the text, with the space or break that was due before it. May be empty.
    SourceRange shown;
};

struct WikitextTrace {
    Document content;
    /// In the order of the text. A caption comes after its section, and so after its picture.
    std::vector<WikitextStep> steps;
};

/// The text that renderWikitext gives, with where each part of it comes from. Links to articles
/// are among its spans.
WikitextTrace traceWikitext(std::string_view wikitext, std::string title, const WikiSite& site);

} // namespace desirepath
