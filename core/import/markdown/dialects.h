#pragma once

#include "core/import/markdown/byte_origin.h"
#include "core/import/markdown/template_tags.h"

namespace desirepath {

enum class SourceSyntax { Markdown, Mdx, Html };

struct CommonText {
    std::string text;
    /// The shortcodes and template tags whose output is not known.
    std::size_t unknownTags = 0;
};

/// Rewrites what generators add to Markdown as CommonMark and HTML that have the same prose and
/// links: templates, wiki links, admonitions, components, footnotes and mathematics.
/// `origins`, if given, gets an entry for each byte of the text.
CommonText withoutDialects(std::string_view source, SourceSyntax syntax,
                           const TemplateValues& values,
                           std::vector<ByteOrigin>* origins = nullptr);

} // namespace desirepath
