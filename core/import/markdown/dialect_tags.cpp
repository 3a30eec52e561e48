#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/dialect_rewriter.h"

#include <fmt/format.h>

#include <algorithm>

namespace desirepath {

/// Past the `last` character that no braces or double quotes enclose.
std::size_t DialectRewriter::endOfScript(char last) {
    int depth = 0;
    bool isQuoted = false;
    for (std::size_t at = at_; at < source_.size() && scanned_ < 20 * source_.size(); ++at) {
        ++scanned_;
        const char c = source_[at];
        isQuoted ^= c == '"' && depth == 0;
        depth += isQuoted ? 0 : c == '{' ? 1 : c == '}' ? -1 : 0;
        if (c == last && depth <= 0 && !isQuoted) {
            return at + 1;
        }
    }
    return nowhere;
}

bool DialectRewriter::element() {
    if (rest().starts_with("<!--") && find("-->", at_) != nowhere) {
        return keep(find("-->", at_) + 3);
    }
    const bool closes = rest().starts_with("</");
    const std::string_view name = rest().substr(closes ? 2 : 1);
    if (name.empty() || (!isAsciiLower(name[0]) && !isAsciiUpper(name[0]))) {
        return false;
    }
    for (const std::string_view literal : {"pre", "script", "style"}) {
        if (!closes && name.starts_with(literal) &&
            name.substr(literal.size(), 1).find_first_of(" >") == 0) {
            const std::size_t end = find("</" + std::string(literal), at_);
            return end != nowhere && keep(end);
        }
    }
    if (syntax_ == SourceSyntax::Mdx) {
        return component(name, closes);
    }
    // Markdown goes on inside such an element, which to CommonMark takes an empty line.
    const std::size_t end = find(">", at_);
    return end < lineEnd(at_) && find(" markdown", at_) < end && !name.starts_with("span") &&
           keep(end + 1) && put("\n\n", at_);
}

/// In MDX, what any element holds is Markdown.
bool DialectRewriter::component(std::string_view name, bool closes) {
    name = name.substr(0, name.find_first_of(" \t\n/><"));
    const std::size_t end = name.find_first_of(":@") == nowhere ? endOfScript('>') : nowhere;
    if (end == nowhere) {
        return false;
    }
    const std::string_view tag = between(at_, end);
    const std::string_view to = namedArgument(tag, "to");
    const std::string link =
        fmt::format("<a href=\"{}\">", htmlEscaped(to.empty() ? namedArgument(tag, "href") : to));
    if (name == "Link" || name == "a") {
        return put(closes ? "</a>" : link, end);
    }
    if (isListed(name, "CodeBlock Code code kbd")) {
        const std::size_t close = tag.ends_with("/>") ? nowhere : find("</", end);
        return closes || close == nowhere ? put("", end) : put(asCode(between(end, close)), close);
    }
    if (isAsciiLower(name[0])) {
        const bool isBlock = isListed(name, "div details summary section p td th li center");
        return put(fmt::format("<{}{}>{}", closes ? "/" : "", name,
                               isBlock && end == lineEnd(end) ? "\n" : ""),
                   end);
    }
    return put(link == "<a href=\"\">" ? gapBefore(end) : link + "</a>", end);
}

/// A tag at either end of a line only wraps the prose; elsewhere it parts two words.
std::string_view DialectRewriter::gapBefore(std::size_t end) {
    nameHeading({});
    constexpr std::size_t widestMargin = 100;
    const std::string_view before =
        std::string_view(out_.text).substr(std::max(out_.text.size(), widestMargin) - widestMargin);
    const std::size_t last = before.find_last_not_of(' ');
    const std::size_t next = source_.find_first_not_of(' ', end);
    const bool startsLine = last == nowhere || before[last] == '\n';
    const bool endsLine = next == nowhere || source_[next] == '\n';
    const bool isInLink = !startsLine && (before[last] == ':' || before[last] == '(');
    return (startsLine || endsLine) && !isInLink ? "" : templateGap;
}

std::size_t DialectRewriter::endOfTag(std::size_t begin) {
    const std::string_view start = source_.substr(begin, 3);
    const std::string_view close = start == "{{<"            ? ">}}"
                                   : start == "{{%"          ? "%}}"
                                   : start.starts_with("{{") ? "}}"
                                   : start.starts_with("{%") ? "%}"
                                   : start.starts_with("<%") ? "%>"
                                                             : "";
    const std::size_t end = close.empty() ? nowhere : find(close, begin + 2);
    constexpr std::size_t longestTag = 10'000;
    return end - begin > longestTag ? nowhere : end + close.size();
}

/// Where the name in its closing tag begins, unless the same tag opens again before that.
std::size_t DialectRewriter::closerOf(const TemplateTag& tag, std::size_t end) {
    const std::string name(tag.name);
    const std::string opening(between(at_, std::size_t(tag.name.data() - source_.data())));
    const std::size_t close =
        std::min({find("end" + name, end), find("< /" + name, end), find("</" + name + ">}}", end),
                  find("% /" + name, end), find("%/" + name, end)});
    return opening.size() < 8 && close < find(opening + name + " ", end) &&
                   find("}", close) != nowhere
               ? close
               : nowhere;
}

bool DialectRewriter::templateTag() {
    const std::size_t end = source_[at_] == '{' || source_[at_] == '<' ? endOfTag(at_) : nowhere;
    if (end == nowhere) {
        return false;
    }
    const TemplateTag tag(between(at_, end));
    if (const auto address = tag.address(values_)) {
        return put(*address, end);
    }
    const bool isComment = tag.name == "comment";
    if (isComment || isListed(tag.name, "highlight prettify code codeblock mermaid katex math")) {
        if (const std::size_t close = closerOf(tag, end); close != nowhere) {
            std::string_view inside = between(end, close);
            inside = inside.substr(0, inside.rfind('{'));
            inside.remove_suffix(inside.ends_with('{') ? 1 : 0);
            return put(isComment ? "" : asCode(inside),
                       source_.find_first_not_of('}', find("}", close)));
        }
    }
    const bool isEnd = tag.name.starts_with('/') || tag.name.starts_with("end");
    out_.unknownTags += isEnd ? 0 : 1;
    return put(gapBefore(end), end);
}

} // namespace desirepath
