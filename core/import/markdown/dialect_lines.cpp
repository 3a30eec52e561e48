#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/markdown/dialect_rewriter.h"
#include "core/import/markdown/heading_slugs.h"

#include <fmt/format.h>

#include <algorithm>

namespace desirepath {
namespace {

/// "*[DNS]: Domain Name System" gives a tooltip, and is not shown where it stands.
bool definesAbbreviation(std::string_view line) {
    return line.starts_with("*[") && line.find(']') != line.npos &&
           line.substr(line.find(']')).starts_with("]:");
}

bool isScript(std::string_view line) {
    return (line.starts_with("import ") || line.starts_with("export ")) &&
           line.find_first_of("'\"{=") != line.npos;
}

} // namespace

bool DialectRewriter::rewriteLineStart() {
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
    if (isListed(text.substr(0, text.find(' ')), "!!! ??? ???+ ===") && trimmed(text).size() > 4) {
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

/// Keeps a fenced block as it is, unless it is an admonition in disguise.
bool DialectRewriter::fence(std::string_view line) {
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

void DialectRewriter::noteHeading(std::string_view line, std::size_t indent) {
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
void DialectRewriter::nameHeading(std::string_view id) {
    if (headingWords_ <= out_.text.size() &&
        (!id.empty() || out_.text.compare(headingWords_, 4, "<wbr") != 0)) {
        const std::string mark = fmt::format("<wbr id=\"{}\">", inert(id));
        out_.text.insert(headingWords_, mark);
        if (origins_ != nullptr) {
            origins_->insert(origins_->begin() + std::ptrdiff_t(headingWords_), mark.size(),
                             {headingWords_ == 0 ? 0 : (*origins_)[headingWords_ - 1].at, true});
        }
        headingWords_ = id.empty() ? headingWords_ : nowhere;
    }
}

} // namespace desirepath
