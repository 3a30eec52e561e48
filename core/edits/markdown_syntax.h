#pragma once

#include "core/edits/html_syntax.h"
#include "core/import/markdown/dialects.h"

namespace desirepath {

/// What stands where a link names its page.
struct WrittenAddress {
    enum class Kind {
        /// Where the page is served.
        Served,
        /// Its source file, which the generator understands only in a Markdown link.
        File,
        /// A shortcode or template tag.
        Tag,
        /// What a [[wiki link]] holds.
        Wiki,
    };

    Kind kind = Kind::Served;
    /// Ready to be written, with the section.
    std::string text;
};

/// What a generator makes of one source file.
struct MarkdownRules {
    SourceSyntax syntax = SourceSyntax::Markdown;
    /// The site's settings, which must outlive the syntax.
    const ConfigValue* settings = nullptr;
    /// Jekyll and MkDocs leave all that a block element holds as HTML, even past an empty line.
    bool keepsHtmlBlocksRaw = false;
    /// Whether what a Hugo shortcode encloses is known to be Markdown.
    std::function<bool(std::string_view shortcode)> rendersMarkdown;
    /// Best first.
    std::function<std::vector<WrittenAddress>(const LinkTarget& target)> addressesOf;
    std::function<PageId(const std::string& address)> pageAt;
};

std::shared_ptr<const Syntax> markdownSyntax(MarkdownRules rules);

struct PairedShortcode {
    std::string_view name;
    Stretch inside;
};

/// Each "{{< name >}}" that has a "{{< /name >}}", inner ones first.
std::vector<PairedShortcode> pairedShortcodesIn(std::string_view source);

} // namespace desirepath
