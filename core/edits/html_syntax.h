#pragma once

#include "core/edits/syntax.h"

#include <functional>

namespace desirepath {

/// How one page names the others.
struct Addressing {
    /// With the section, and not yet escaped for any syntax. Best first.
    std::function<std::vector<std::string>(const LinkTarget& target)> addressesOf;
    /// Where an address leads from this page, or noPage.
    std::function<PageId(const std::string& address)> pageAt;
};

enum class HtmlKind {
    Page,
    /// WordPress's raw content: block comments, shortcodes, and paragraphs without tags.
    Post,
};

std::shared_ptr<const Syntax> htmlSyntax(HtmlKind kind, Addressing addressing);

struct HtmlPage;
/// All blocks of a page, each on a line.
Reading readingOf(const HtmlPage& page, const Addressing& addressing);

/// An `a` element with the letter case and the quotes that most links in `source` have.
LinkMarks anchorMarks(std::string_view address, std::string_view source);

/// "#" and the section as an address may hold it; empty for no section.
std::string fragmentFor(std::string_view section);

} // namespace desirepath
