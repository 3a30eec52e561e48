#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace desirepath {

/// Bytes `begin` to `end` of a page's wikitext.
struct SourceRange {
    std::size_t begin = 0;
    std::size_t end = 0;
};

enum class MarkupKind {
    Link,
    Template,
    /// A footnote, gallery or the like: outside the running text, but its links count.
    Apart,
    // What these hold is not wikitext.
    Hidden,
    Literal,
    Listing,
    Formula,
};

struct Markup {
    MarkupKind kind = MarkupKind::Hidden;
    SourceRange whole;
    /// Without its brackets or tags.
    SourceRange inner;
};

struct WikiArgument {
    /// Empty for one that goes by position.
    std::string_view name;
    SourceRange value;
};

struct WikiTag {
    /// In lower case.
    std::string name;
    std::size_t length = 0;
    bool closes = false;
    bool isEmpty = false;
};

/// The HTML or extension tag that a text begins with, if any.
std::optional<WikiTag> leadingTag(std::string_view text);

/// The brackets, comments and extension tags of a page, matched in one linear pass.
/// They nest properly; a bracket or tag that nothing closes is text.
class WikitextOutline {
public:
    /// `text` must outlive it.
    explicit WikitextOutline(std::string_view text);

    std::string_view text() const { return text_; }
    std::string_view text(SourceRange range) const {
        return text_.substr(range.begin, range.end - range.begin);
    }
    /// At any depth, ordered by where they begin.
    std::span<const Markup> all() const { return markup_; }
    std::span<const Markup> within(SourceRange range) const;

    /// What a link or template holds before its first bar; empty if that is too long for a title.
    std::string_view head(const Markup& markup) const;
    /// What follows each of its own bars.
    std::vector<WikiArgument> arguments(const Markup& markup) const;

private:
    std::string_view text_;
    std::vector<Markup> markup_;
};

} // namespace desirepath
