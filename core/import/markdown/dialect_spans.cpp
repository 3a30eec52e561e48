#include "core/base/text.h"
#include "core/import/markdown/dialect_rewriter.h"
#include "core/import/markdown/heading_slugs.h"

#include <fmt/format.h>

#include <algorithm>

namespace desirepath {

bool DialectRewriter::rewriteInline() {
    switch (source_[at_]) {
    case '\\':
        return mathematics("\\(", "\\)") || (!rest().starts_with("\\\n") && keep(at_ + 2));
    case '`':
        return codeSpan();
    case '$':
        return mathematics("$$", "$$") || mathematics("$", "$");
    case '%':
        return rest().starts_with("%%") && find("%%", at_ + 2) != nowhere &&
               put("", find("%%", at_ + 2) + 2);
    case '!':
    case '[':
        return wikiLink() || footnoteMark();
    case ']':
        return fileWithSpaces();
    case '{':
        return braces();
    case '<':
        return element();
    default:
        return false;
    }
}

bool DialectRewriter::codeSpan() {
    const std::size_t inside = std::min(source_.find_first_not_of('`', at_), source_.size());
    const std::string_view mark = between(at_, inside);
    const std::size_t close = mark.size() > 3 ? nowhere : find(mark, inside);
    return keep(close < paragraphEnd() ? close + mark.size() : inside);
}

/// By Pandoc's rule for one dollar sign, which leaves "$5 and $10" alone.
bool DialectRewriter::mathematics(std::string_view open, std::string_view close) {
    const std::size_t begin = at_ + open.size();
    const std::size_t end = rest().starts_with(open) ? find(close, begin) : nowhere;
    if (end >= (open == "$$" ? paragraphEnd() : lineEnd(at_)) || end == begin ||
        find("`", begin) < end || find("](", begin) < end) {
        return false;
    }
    const std::size_t next = end + close.size();
    if (open == "$" && (isAsciiSpace(source_[begin]) || isAsciiSpace(source_[end - 1]) ||
                        (next < source_.size() && isAsciiDigit(source_[next])))) {
        return false;
    }
    return put(asCode(between(begin, end)), next);
}

bool DialectRewriter::wikiLink() {
    const bool embeds = rest().starts_with("![[");
    const std::size_t begin = at_ + (embeds ? 3 : 2);
    const std::size_t end = embeds || rest().starts_with("[[") ? find("]]", begin) : nowhere;
    if (end >= lineEnd(at_) || find("[", begin) < end || source_.substr(end).starts_with("]](")) {
        return false;
    }
    const std::string inside = replaced(between(begin, end), "\\|", "|");
    const std::size_t bar = inside.find('|');
    const std::string label = bar == nowhere ? inside : inside.substr(bar + 1);
    return put(fmt::format("<a href=\"{}\">{}</a>", sourceHref(inside.substr(0, bar)),
                           embeds ? "" : inert(label)),
               end + 2);
}

bool DialectRewriter::footnoteMark() {
    const std::size_t end = rest().starts_with("[^") ? find("]", at_) : nowhere;
    return end < std::min(lineEnd(at_), find(" ", at_)) && !source_.substr(end).starts_with("](") &&
           put("", end + 1);
}

/// "[words](my note.md)" is a link to most parsers, but not to CommonMark.
bool DialectRewriter::fileWithSpaces() {
    const std::size_t end = rest().starts_with("](") ? find(")", at_) : nowhere;
    if (end >= lineEnd(at_) || find("](", at_ + 1) < end) {
        return false;
    }
    const std::string_view file = trimmed(between(at_ + 2, end));
    return file.find(".md") != nowhere && file.find_first_of("\"'<({") == nowhere &&
           put("](" + replaced(file, " ", "%20"), end);
}

/// As in `## Words { id="other" }`.
bool DialectRewriter::endsHeadingWithAttributes() {
    const std::size_t close = headingWords_ == nowhere ? nowhere : find("}", at_);
    return syntax_ == SourceSyntax::Markdown && close < lineEnd(at_) && find("=", at_) < close &&
           source_.find_first_not_of(" \t\r", close + 1) >= lineEnd(at_);
}

/// Attribute lists, and MDX's expressions.
bool DialectRewriter::braces() {
    const bool isList = rest().starts_with("{:") || rest().starts_with("{#") ||
                        rest().starts_with("{.") || rest().starts_with("{ #") ||
                        rest().starts_with("{ .") || endsHeadingWithAttributes();
    const bool isNamingComment = syntax_ == SourceSyntax::Mdx && rest().starts_with("{/* #");
    if ((isList || isNamingComment) && find("}", at_) < lineEnd(at_)) {
        if (const auto id = idAmong(between(at_, find("}", at_) + 1)); !id.empty()) {
            nameHeading(id);
        }
        return put("", find("}", at_) + 1);
    }
    const std::size_t end = syntax_ == SourceSyntax::Mdx ? endOfScript('}') : nowhere;
    return end != nowhere && put(rest().starts_with("{/*") ? "" : templateGap, end);
}

} // namespace desirepath
