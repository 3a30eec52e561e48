#include "core/base/text.h"
#include "core/import/mediawiki/html_entities.h"
#include "core/import/mediawiki/wikitext_renderer.h"

#include <algorithm>
#include <utility>

namespace desirepath {
namespace {

constexpr auto specialCharacters = [] {
    std::array<bool, 256> special{};
    for (const char c : std::string_view("\n'[]{}<&_|!=:")) {
        special[static_cast<unsigned char>(c)] = true;
    }
    return special;
}();

std::size_t urlLength(std::string_view text) {
    const auto ends = [](char c) {
        return isAsciiSpace(c) || std::string_view("[]<>\"|").find(c) != std::string_view::npos;
    };
    return std::size_t(std::ranges::find_if(text, ends) - text.begin());
}

bool opensExternalLink(std::string_view text) {
    const std::string start = asciiLower(text.substr(0, 12));
    const std::string_view scheme = std::string_view(start).substr(1, start.find(':') - 1);
    return start.starts_with("[//") ||
           (start.find(':') != start.npos &&
            isAmong(scheme, "|http|https|ftp|ftps|mailto|irc|ircs|news|tel|git|svn|"));
}

std::optional<SpanKind> spanOfElement(std::string_view name) {
    if (isAmong(name, "|code|tt|kbd|samp|var|")) {
        return SpanKind::Code;
    }
    if (isAmong(name, "|h1|h2|h3|h4|h5|h6|")) {
        return SpanKind::Heading;
    }
    if (name == "cite" || name == "table") {
        return name == "cite" ? SpanKind::Citation : SpanKind::Aside;
    }
    return std::nullopt;
}

} // namespace

std::size_t WikitextRenderer::renderCharacters(SourceRange rest) {
    const std::string_view text = outline_.text(rest);
    std::size_t plain = 0;
    while (plain < text.size() && !specialCharacters[static_cast<unsigned char>(text[plain])]) {
        ++plain;
    }
    if (plain == 0) {
        if (const std::size_t next = renderSpecial(rest); next > rest.begin) {
            return next;
        }
        plain = 1;
    }
    flow_.write(text.substr(0, plain));
    return rest.begin + plain;
}

/// Does not move on from a character that turns out to be text.
std::size_t WikitextRenderer::renderSpecial(SourceRange rest) {
    const std::string_view text = outline_.text(rest);
    if (text.starts_with("''")) {
        return renderQuotes(rest);
    }
    if (text.starts_with("://")) {
        return renderUrl(rest);
    }
    if (text.starts_with("__")) {
        return renderSwitch(rest);
    }
    if (text[0] == '&') {
        std::string character;
        const std::size_t length = appendEntity(text, character);
        flow_.write(character);
        return rest.begin + length;
    }
    if (text[0] == ']' && line_.externalLink) {
        endExternalLink();
        return rest.begin + 1;
    }
    if (text[0] == '[' && opensExternalLink(text)) {
        line_.externalLink = line_.externalLink.value_or(flow_.mark());
        const std::size_t length = 1 + urlLength(text.substr(1));
        return rest.begin + length + (text.substr(length).starts_with(' ') ? 1 : 0);
    }
    const bool strayBrackets = text.size() > 1 && text[1] == text[0] &&
                               std::string_view("[]{}").find(text[0]) != text.npos;
    if (strayBrackets) {
        return rest.begin + 2;
    }
    const bool closesHeading = text[0] == '=' && line_.kind == SpanKind::Heading &&
                               (text.size() == 1 || text[1] == '=' || text[1] == '\n' ||
                                outline_.text()[rest.begin - 1] == '=');
    return rest.begin + (closesHeading ? 1 : 0);
}

std::size_t WikitextRenderer::renderQuotes(SourceRange rest) {
    const std::string_view text = outline_.text(rest);
    const std::size_t run = std::min(text.find_first_not_of('\''), text.size());
    // In ''Titanic'''s, one of the three is an apostrophe.
    const bool possessive = run == 3 && line_.italic && !line_.bold && !flow_.afterSpace() &&
                            run < text.size() && isAsciiLower(text[run]);
    const std::size_t shown = run > 5 ? run - 5 : (run == 4 || possessive ? 1 : 0);
    flow_.write(text.substr(0, shown));
    line_.italic = line_.italic != (run - shown != 3);
    line_.bold = line_.bold != (run - shown != 2);
    return rest.begin + run;
}

std::size_t WikitextRenderer::renderUrl(SourceRange rest) {
    constexpr std::size_t longestScheme = 6;
    std::size_t begin = flow_.mark();
    while (begin > 0 && flow_.mark() - begin < longestScheme && !flow_.afterSpace() &&
           isAsciiAlnum(flow_.text()[begin - 1])) {
        --begin;
    }
    const std::string_view text = outline_.text(rest);
    const std::size_t length = urlLength(text);
    flow_.write(text.substr(0, length));
    flow_.addSpan(begin, SpanKind::Link);
    return rest.begin + length;
}

/// A behaviour switch such as __NOTOC__, in any language.
std::size_t WikitextRenderer::renderSwitch(SourceRange rest) {
    const std::string_view text = outline_.text(rest).substr(2, 80);
    const std::size_t end = text.find("__");
    const std::string_view word = text.substr(0, end);
    const bool capitals = std::ranges::all_of(word, [](char c) {
        return isAsciiUpper(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
    });
    if (end == text.npos || word.empty() ||
        (!capitals && !isAmong(word, "|toc|notoc|forcetoc|noeditsection|"))) {
        return rest.begin;
    }
    if (word == "DISAMBIG") {
        page_.record.flags |= NotATarget;
    }
    return rest.begin + end + 4;
}

std::size_t WikitextRenderer::renderTag(SourceRange rest) {
    const auto tag = leadingTag(outline_.text(rest));
    const SourceRange whole{rest.begin, rest.begin + (tag ? tag->length : 0)};
    // "a <b and [[c]]> d" is a comparison: only a template may stand in a tag, and only whole.
    const auto staysInside = [&](const Markup& markup) {
        return markup.kind != MarkupKind::Link && markup.whole.end <= whole.end;
    };
    if (!tag || !std::ranges::all_of(outline_.within(whole), staysInside)) {
        flow_.write("<");
        return rest.begin + 1;
    }
    noteHidden(whole);
    if (tag->name == "br") {
        flow_.breakLine();
    } else if (isAmong(tag->name, "|p|div|li|ul|ol|dl|dt|dd|table|tr|td|th|caption|blockquote|"
                                  "center|hr|poem|h1|h2|h3|h4|h5|h6|")) {
        flow_.endParagraph();
    }
    if (const auto kind = spanOfElement(tag->name); kind && !tag->isEmpty) {
        std::vector<std::size_t>& open = elements_[std::size_t(*kind)];
        if (!tag->closes) {
            open.push_back(flow_.mark());
        } else if (!open.empty()) {
            flow_.addSpan(open.back(), *kind);
            open.pop_back();
        }
    }
    return whole.end;
}

void WikitextRenderer::endExternalLink() {
    if (const auto begin = std::exchange(line_.externalLink, std::nullopt)) {
        flow_.addSpan(*begin, SpanKind::Link);
    }
}

} // namespace desirepath
