#include "core/import/markdown/dialects.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/heading_slugs.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace desirepath {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

/// Text that neither Markdown nor HTML finds anything in, on one line.
std::string inert(std::string_view text) {
    std::string result;
    for (const char c : simplified(text)) {
        const bool isPlain = isAsciiAlnum(c) || c == ' ' || static_cast<unsigned char>(c) > 127;
        result += isPlain ? std::string(1, c) : fmt::format("&#{};", int(c));
    }
    return result;
}

std::string asCode(std::string_view text) {
    return "<code>" + inert(text) + "</code>";
}

/// Each rule looks at the text from `at_`. If it applies, it writes and moves on.
class DialectRewriter {
public:
    DialectRewriter(std::string_view source, SourceSyntax syntax, const TemplateValues& values,
                    std::vector<ByteOrigin>* origins)
        : source_(source), syntax_(syntax), values_(values), origins_(origins) {}

    CommonText run() {
        while (at_ < source_.size()) {
            if (syntax_ != SourceSyntax::Html && (at_ == 0 || source_[at_ - 1] == '\n') &&
                rewriteLineStart()) {
                continue;
            }
            if (!templateTag() && (syntax_ == SourceSyntax::Html || !rewriteInline())) {
                keep(at_ + 1);
            }
        }
        return std::move(out_);
    }

private:
    std::string_view rest() const { return source_.substr(at_); }
    std::string_view between(std::size_t begin, std::size_t end) const {
        return source_.substr(begin, end - begin);
    }

    /// Remembers each answer, so that marks which are never closed cost one search and not one
    /// each.
    std::size_t find(std::string_view mark, std::size_t from) {
        auto known = searches_.find(mark);
        if (known == searches_.end()) {
            known = searches_.emplace(mark, Search{nowhere, 0}).first;
        }
        if (Search& last = known->second; from < last.from || from > last.found) {
            last = {from, source_.find(mark, from)};
        }
        return known->second.found;
    }

    std::size_t lineEnd(std::size_t from) { return std::min(find("\n", from), source_.size()); }
    std::size_t paragraphEnd() { return std::min(find("\n\n", at_), source_.size()); }

    bool put(std::string_view text, std::size_t next) {
        next = std::min(next, source_.size());
        for (std::size_t i = 0; origins_ != nullptr && i < text.size(); ++i) {
            // What stands for a stretch of the source begins and ends where that does.
            const bool isKept = text.data() == source_.data() + at_;
            const std::size_t at = isKept ? at_ + i : i + 1 < text.size() ? at_ : next - 1;
            origins_->push_back({std::uint32_t(at), !isKept});
        }
        out_.text += text;
        at_ = next;
        return true;
    }
    bool keep(std::size_t next) { return put(between(at_, next), next); }

    void noteHeading(std::string_view line, std::size_t indent) {
        const std::size_t end = at_ + line.size();
        const std::string_view below =
            end < source_.size() ? trimmed(between(end + 1, lineEnd(end + 1))) : "";
        if (const auto words = headingWordsIn(line, indent, below)) {
            headingWords_ = out_.text.size() + *words;
        } else if (!line.starts_with("{:")) {
            headingWords_ = nowhere;
        }
    }

    /// Gives the heading on this line its id or, with none, keeps it from getting one from its
    /// words.
    void nameHeading(std::string_view id) {
        if (headingWords_ <= out_.text.size() &&
            (!id.empty() || out_.text.compare(headingWords_, 4, "<wbr") != 0)) {
            const std::string mark = fmt::format("<wbr id=\"{}\">", inert(id));
            out_.text.insert(headingWords_, mark);
            if (origins_ != nullptr) {
                origins_->insert(
                    origins_->begin() + std::ptrdiff_t(headingWords_), mark.size(),
                    {headingWords_ == 0 ? 0 : (*origins_)[headingWords_ - 1].at, true});
            }
            headingWords_ = id.empty() ? headingWords_ : nowhere;
        }
    }

    bool rewriteLineStart() {
        const std::string_view line = between(at_, lineEnd(at_));
        const std::size_t indent = std::min(line.find_first_not_of(" \t>"), line.size());
        const std::string margin(line.substr(0, indent));
        const std::string_view text = line.substr(indent);
        const std::size_t end = at_ + line.size();
        noteHeading(line, indent);
        if (fence(line)) {
            return true;
        }
        if (text.starts_with(":::") || text.starts_with("///") || trimmed(text) == "[TOC]" ||
            definesAbbreviation(text)) {
            return put(margin, end);
        }
        // MkDocs indents an admonition's prose by four, as a list item may.
        if (isListed(text.substr(0, text.find(' ')), "!!! ??? ???+ ===") &&
            trimmed(text).size() > 4) {
            const std::string_view title = text.substr(std::min(text.find('"'), text.size()));
            return put(margin + "-   ###### <wbr>" + replaced(title, "\"", ""), end);
        }
        if (text.starts_with(":   ")) {
            return put(margin + "-   ", at_ + indent + 4);
        }
        const std::size_t close = text.starts_with('[') ? text.find(']') : nowhere;
        if (close != nowhere && text[1] == '!' && margin.find('>') != nowhere && close > 2 &&
            text[2] != '[') {
            return put(margin + "###### <wbr>", at_ + indent + close + 1);
        }
        if (close != nowhere && text.substr(close).starts_with("]:")) {
            // MkDocs lets a link's definition follow a paragraph directly.
            return text[1] == '^' ? put(margin + "-   <cite>", at_ + indent + close + 2)
                                  : put(margin + "\n" + margin + "[", at_ + indent + 1);
        }
        // To Jekyll and MkDocs, a line with one inline tag does not turn the next lines into HTML.
        if (syntax_ == SourceSyntax::Markdown && indent < 4 && text.starts_with('<') &&
            isListed(text.substr(1, text.find_first_of(" />", 2) - 1), "img br a span /a /span")) {
            return put(margin + "<wbr><", at_ + indent + 1);
        }
        if (syntax_ == SourceSyntax::Mdx && indent == 0 && isScript(text)) {
            return put("", paragraphEnd());
        }
        return false;
    }

    /// "*[DNS]: Domain Name System" gives a tooltip, and is not shown where it stands.
    static bool definesAbbreviation(std::string_view line) {
        return line.starts_with("*[") && line.find(']') != nowhere &&
               line.substr(line.find(']')).starts_with("]:");
    }

    static bool isScript(std::string_view line) {
        return (line.starts_with("import ") || line.starts_with("export ")) &&
               line.find_first_of("'\"{=") != nowhere;
    }

    /// Keeps a fenced block as it is, unless it is an admonition in disguise.
    bool fence(std::string_view line) {
        const std::size_t start = line.find_first_not_of(" \t>-*+.0123456789");
        if (start == nowhere || (line[start] != '`' && line[start] != '~')) {
            return false;
        }
        const std::string_view mark =
            line.substr(start, line.find_first_not_of(line[start], start) - start);
        const std::string_view info = trimmed(line.substr(start + mark.size()));
        if (mark.size() < 3 || info.find('`') != nowhere) {
            return false;
        }
        std::size_t end = at_ + line.size();
        if (info.empty() && mark == proseFence_) {
            proseFence_ = {};
            return put("", end);
        }
        if (info.starts_with("admonish") || info.starts_with("ad-") || info == "mdx-code-block" ||
            isListed(info, "{note} {tip} {warning} {important} {seealso}")) {
            proseFence_ = mark;
            return put("", end);
        }
        const bool isQuoted = line.substr(0, start).find('>') != nowhere;
        while (end < source_.size()) {
            std::string_view next = trimmed(between(end + 1, lineEnd(end + 1)));
            if (isQuoted && !next.starts_with('>')) {
                break;
            }
            end = lineEnd(end + 1);
            next.remove_prefix(std::min(next.find_first_not_of("> \t"), next.size()));
            if (next.starts_with(mark) && next.find_first_not_of(mark[0]) == nowhere) {
                break;
            }
        }
        return keep(end);
    }

    bool rewriteInline() {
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

    bool codeSpan() {
        const std::size_t inside = std::min(source_.find_first_not_of('`', at_), source_.size());
        const std::string_view mark = between(at_, inside);
        const std::size_t close = mark.size() > 3 ? nowhere : find(mark, inside);
        return keep(close < paragraphEnd() ? close + mark.size() : inside);
    }

    /// By Pandoc's rule for one dollar sign, which leaves "$5 and $10" alone.
    bool mathematics(std::string_view open, std::string_view close) {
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

    bool wikiLink() {
        const bool embeds = rest().starts_with("![[");
        const std::size_t begin = at_ + (embeds ? 3 : 2);
        const std::size_t end = embeds || rest().starts_with("[[") ? find("]]", begin) : nowhere;
        if (end >= lineEnd(at_) || find("[", begin) < end ||
            source_.substr(end).starts_with("]](")) {
            return false;
        }
        const std::string inside = replaced(between(begin, end), "\\|", "|");
        const std::size_t bar = inside.find('|');
        const std::string label = bar == nowhere ? inside : inside.substr(bar + 1);
        return put(fmt::format("<a href=\"{}\">{}</a>", sourceHref(inside.substr(0, bar)),
                               embeds ? "" : inert(label)),
                   end + 2);
    }

    bool footnoteMark() {
        const std::size_t end = rest().starts_with("[^") ? find("]", at_) : nowhere;
        return end < std::min(lineEnd(at_), find(" ", at_)) &&
               !source_.substr(end).starts_with("](") && put("", end + 1);
    }

    /// "[words](my note.md)" is a link to most parsers, but not to CommonMark.
    bool fileWithSpaces() {
        const std::size_t end = rest().starts_with("](") ? find(")", at_) : nowhere;
        if (end >= lineEnd(at_) || find("](", at_ + 1) < end) {
            return false;
        }
        const std::string_view file = trimmed(between(at_ + 2, end));
        return file.find(".md") != nowhere && file.find_first_of("\"'<({") == nowhere &&
               put("](" + replaced(file, " ", "%20"), end);
    }

    /// As in `## Words { id="other" }`.
    bool endsHeadingWithAttributes() {
        const std::size_t close = headingWords_ == nowhere ? nowhere : find("}", at_);
        return syntax_ == SourceSyntax::Markdown && close < lineEnd(at_) &&
               find("=", at_) < close &&
               source_.find_first_not_of(" \t\r", close + 1) >= lineEnd(at_);
    }

    /// Attribute lists, and MDX's expressions.
    bool braces() {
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

    /// Past the `last` character that no braces or double quotes enclose.
    std::size_t endOfScript(char last) {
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

    bool element() {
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
    bool component(std::string_view name, bool closes) {
        name = name.substr(0, name.find_first_of(" \t\n/><"));
        const std::size_t end = name.find_first_of(":@") == nowhere ? endOfScript('>') : nowhere;
        if (end == nowhere) {
            return false;
        }
        const std::string_view tag = between(at_, end);
        const std::string_view to = namedArgument(tag, "to");
        const std::string link = fmt::format(
            "<a href=\"{}\">", htmlEscaped(to.empty() ? namedArgument(tag, "href") : to));
        if (name == "Link" || name == "a") {
            return put(closes ? "</a>" : link, end);
        }
        if (isListed(name, "CodeBlock Code code kbd")) {
            const std::size_t close = tag.ends_with("/>") ? nowhere : find("</", end);
            return closes || close == nowhere ? put("", end)
                                              : put(asCode(between(end, close)), close);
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
    std::string_view gapBefore(std::size_t end) {
        nameHeading({});
        constexpr std::size_t widestMargin = 100;
        const std::string_view before = std::string_view(out_.text).substr(
            std::max(out_.text.size(), widestMargin) - widestMargin);
        const std::size_t last = before.find_last_not_of(' ');
        const std::size_t next = source_.find_first_not_of(' ', end);
        const bool startsLine = last == nowhere || before[last] == '\n';
        const bool endsLine = next == nowhere || source_[next] == '\n';
        const bool isInLink = !startsLine && (before[last] == ':' || before[last] == '(');
        return (startsLine || endsLine) && !isInLink ? "" : templateGap;
    }

    std::size_t endOfTag(std::size_t begin) {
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
    std::size_t closerOf(const TemplateTag& tag, std::size_t end) {
        const std::string name(tag.name);
        const std::string opening(between(at_, std::size_t(tag.name.data() - source_.data())));
        const std::size_t close = std::min({find("end" + name, end), find("< /" + name, end),
                                            find("</" + name + ">}}", end), find("% /" + name, end),
                                            find("%/" + name, end)});
        return opening.size() < 8 && close < find(opening + name + " ", end) &&
                       find("}", close) != nowhere
                   ? close
                   : nowhere;
    }

    bool templateTag() {
        const std::size_t end =
            source_[at_] == '{' || source_[at_] == '<' ? endOfTag(at_) : nowhere;
        if (end == nowhere) {
            return false;
        }
        const TemplateTag tag(between(at_, end));
        if (const auto address = tag.address(values_)) {
            return put(*address, end);
        }
        const bool isComment = tag.name == "comment";
        if (isComment ||
            isListed(tag.name, "highlight prettify code codeblock mermaid katex math")) {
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

    struct Search {
        std::size_t from = 0;
        std::size_t found = 0;
    };

    std::string_view source_;
    SourceSyntax syntax_;
    const TemplateValues& values_;
    std::vector<ByteOrigin>* origins_;
    CommonText out_;
    std::size_t at_ = 0;
    std::size_t scanned_ = 0;
    /// Where in the output the words of this line's heading begin.
    std::size_t headingWords_ = nowhere;
    std::string_view proseFence_;
    std::map<std::string, Search, std::less<>> searches_;
};

} // namespace

CommonText withoutDialects(std::string_view source, SourceSyntax syntax,
                           const TemplateValues& values, std::vector<ByteOrigin>* origins) {
    return DialectRewriter(source, syntax, values, origins).run();
}

} // namespace desirepath
