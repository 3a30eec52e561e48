#include "core/edits/wikitext/wikitext_syntax.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/edits/wikitext/wikitext_scan.h"
#include "core/import/mediawiki/template_text.h"
#include "core/import/mediawiki/wikitext_page.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Shows nothing, and keeps its neighbours apart.
constexpr std::string_view wikiSeparator = "<nowiki/>";

/// Whether a character could be, or become, markup where it stands. A text's neighbours are
/// unknown.
bool isWikiMarkup(std::string_view text, std::size_t at) {
    const char c = text[at];
    const auto isOneOf = [c](std::string_view list) { return list.find(c) != list.npos; };
    const std::string_view before = text.substr(0, at);
    const std::string_view after = text.substr(at + 1);
    const bool isDoubled = before.ends_with(c) || after.starts_with(c);
    if (isOneOf("'~_")) {
        return isDoubled || before.empty() || after.empty();
    }
    if (c == ' ') {
        // These make links by themselves.
        return before.ends_with("ISBN") || before.ends_with("RFC") || before.ends_with("PMID");
    }
    return isOneOf("<>[]{}|") || (c == '!' && isDoubled) || (isOneOf("*#;=") && before.empty()) ||
           (isOneOf("&:") && !after.starts_with(' '));
}

class WikitextSyntax : public Syntax {
public:
    WikitextSyntax(std::shared_ptr<const WikiTitles> titles, std::string title, bool joinsEndings)
        : titles_(std::move(titles)), title_(std::move(title)), joinsEndings_(joinsEndings) {}

    MappedText scan(std::string_view source) const override {
        return scanWikitext(source, title_, titles_->wiki());
    }

    Reading read(std::string_view source) const override {
        PageRecord page = renderWikitext(source, title_, titles_->wiki()).record;
        Reading reading{std::move(page.content.text)};
        for (const LinkRecord& link : page.links) {
            reading.links.push_back(
                {titles_->pageOf(link.target), link.target, {link.begin, link.end}});
        }
        for (const TextSpan& span : page.content.spans) {
            if (span.kind == SpanKind::Link) {
                reading.links.push_back({.words = {span.begin, span.end}});
            }
        }
        return reading;
    }

    std::vector<LinkMarks> marksFor(const LinkTarget& target, std::string_view source,
                                    Stretch words) const override {
        const std::string title = titles_->titleOf(target.page);
        if (title.empty()) {
            throw Error("The target's name is not one that a wiki's page can have.");
        }
        refuseHiddenMarkup(words.in(source));
        // MediaWiki takes the first two of three brackets for the link's.
        const std::string open =
            fmt::format("{}[[{}", source.substr(0, words.begin).ends_with('[') ? wikiSeparator : "",
                        needsColon(title) ? ":" : "");
        const std::string close =
            fmt::format("]]{}", joinsLinkBefore(source.substr(words.end)) ? wikiSeparator : "");
        std::vector<LinkMarks> marks;
        if (const auto ending = endingAfter(title, words.in(source));
            ending && target.section.empty() && (*ending == 0 || close == "]]")) {
            marks.push_back({open, close, *ending});
        }
        const std::string section =
            target.section.empty() ? "" : "#" + escapedSection(target.section);
        marks.push_back({open + title + section + "|", close});
        return marks;
    }

    std::string escaped(std::string_view text) const override {
        std::string source;
        for (std::size_t at = 0; at < text.size(); ++at) {
            if (static_cast<unsigned char>(text[at]) < ' ') {
                source += ' ';
            } else if (isWikiMarkup(text, at)) {
                source += text[at] == '&' ? "&amp;" : fmt::format("&#{};", int(text[at]));
            } else {
                source += text[at];
            }
        }
        return source;
    }

private:
    /// A footnote or a picture would put a link inside the link, and a template might.
    static void refuseHiddenMarkup(std::string_view words) {
        const WikitextOutline outline(words);
        for (const Markup& markup : outline.all()) {
            const bool isCharacter = markup.kind == MarkupKind::Template &&
                                     !templateCharacter(wikiNameKey(outline.head(markup))).empty();
            if (!isCharacter && !outline.text(markup.whole).starts_with("<!--") &&
                markup.kind != MarkupKind::Literal) {
                throw Error("A footnote, template or picture stands between the words.");
            }
        }
    }

    /// Whether this text begins with letters that would become part of a link before it.
    bool joinsLinkBefore(std::string_view following) const {
        const std::string probe = "[[A]]" + shortened(following, 8);
        return renderWikitext(probe, title_, titles_->wiki()).record.links.front().end > 1;
    }

    /// Without it the link would file the page in a category, show a picture or mean a subpage.
    bool needsColon(const std::string& title) const {
        return title.starts_with('/') ||
               titles_->wiki().target(title, title_).kind != WikiTargetKind::Article;
    }

    /// Where the words can name the page themselves, how many of their letters follow its title.
    std::optional<std::size_t> endingAfter(const std::string& title, std::string_view words) const {
        const std::string name(words.substr(0, title.size()));
        const std::string_view ending = words.substr(name.size());
        const bool names = name == title || (titles_->wiki().capitalInitials && isValidUtf8(name) &&
                                             withCapitalInitial(name) == title);
        const bool joins =
            ending.empty() || (joinsEndings_ && std::ranges::all_of(ending, isAsciiLower));
        return names && joins && !needsColon(title) && title.find("''") == title.npos
                   ? std::optional(ending.size())
                   : std::nullopt;
    }

    static std::string escapedSection(std::string_view section) {
        std::string written;
        const std::string words = simplified(section);
        for (std::size_t at = 0; at < words.size(); ++at) {
            const char c = words[at];
            const bool isMarkup = std::string_view("<>[]{}|%~").find(c) != std::string_view::npos ||
                                  (c == '&' && words[at + 1] != ' ');
            written += isMarkup ? fmt::format("&#{};", int(c)) : std::string(1, c);
        }
        return written;
    }

    std::shared_ptr<const WikiTitles> titles_;
    std::string title_;
    bool joinsEndings_;
};

} // namespace

std::shared_ptr<const Syntax> wikitextSyntax(std::shared_ptr<const WikiTitles> titles,
                                             std::string title, bool joinsEndings) {
    return std::make_shared<WikitextSyntax>(std::move(titles), std::move(title), joinsEndings);
}

} // namespace desirepath
