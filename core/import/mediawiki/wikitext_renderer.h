#pragma once

#include "core/import/mediawiki/text_flow.h"
#include "core/import/mediawiki/wikitext_outline.h"
#include "core/import/mediawiki/wikitext_page.h"
#include "core/import/mediawiki/wikitext_trace.h"

#include <array>

namespace desirepath {

/// The state of renderWikitext for one page. Its parts lie in the render_*.cpp files.
class WikitextRenderer {
public:
    WikitextRenderer(std::string_view wikitext, std::string title, const WikiSite& site);
    WikitextPage run();
    WikitextTrace trace();

private:
    /// Markup nested deeper than this gives its links, but no text.
    static constexpr int deepestMarkup = 40;

    /// A caption or a template's prose, held until the section ends so that it splits no sentence.
    struct Aside {
        SourceRange source;
        int depth = 0;
    };
    struct Line {
        std::size_t mark = 0;
        std::optional<SpanKind> kind;
        bool isBlock = false;
        bool isHeaderRow = false;
        bool isTableRow = false;
        bool italic = false;
        bool bold = false;
        std::optional<std::size_t> externalLink;
    };

    // Each function that takes the `rest` of a range returns where reading goes on.

    // render_blocks.cpp: lines, lists, headings and tables.
    void render(SourceRange source);
    void noteStep(SourceRange source, std::size_t mark);
    std::size_t beginLine(SourceRange rest);
    std::size_t beginTableLine(SourceRange rest);
    std::size_t beginCell(SourceRange rest);
    std::size_t skipLine(SourceRange rest);
    void endLine();
    void endSection();

    // render_inline.cpp: characters and tags.
    std::size_t renderCharacters(SourceRange rest);
    std::size_t renderSpecial(SourceRange rest);
    std::size_t renderQuotes(SourceRange rest);
    std::size_t renderSwitch(SourceRange rest);
    std::size_t renderTag(SourceRange rest);

    // render_addresses.cpp: external links and bare URLs.
    std::size_t renderBracket(SourceRange rest);
    /// `rest` begins with the address, which is not shown.
    std::size_t beginExternalLink(SourceRange rest);
    void endExternalLink();
    std::size_t renderBareUrl(SourceRange rest);

    // render_markup.cpp: links, templates and extension tags.
    std::size_t renderMarkup(const Markup& markup, std::size_t end);
    std::size_t renderLink(const Markup& link, std::size_t end);
    void renderPicture(const Markup& link);
    void renderTemplate(const Markup& use);
    void renderArguments(const Markup& use, std::string_view name);
    void renderVerbatim(const Markup& markup);
    void renderOmission(const Markup& markup);
    void renderNested(SourceRange source);
    /// Notes the links, categories and templates of what is not shown.
    void noteHidden(SourceRange source);
    std::string noteTemplate(const Markup& use);

    const WikiSite& site_;
    const WikitextOutline outline_;
    WikitextPage page_;
    TextFlow flow_;
    Line line_;
    int depth_ = 0;
    std::vector<Aside> asides_;
    /// Where each open table began.
    std::vector<std::size_t> tables_;
    /// By SpanKind, where each open HTML element of that kind began.
    std::array<std::vector<std::size_t>, std::size_t(SpanKind::Aside) + 1> elements_;
    /// Whether the section's heading is "References" or the like.
    bool listsSources_ = false;
    /// Only for trace().
    std::optional<std::vector<WikitextStep>> steps_;
};

} // namespace desirepath
