#include "core/base/text.h"
#include "core/import/mediawiki/wikitext_renderer.h"

#include <algorithm>

namespace desirepath {
namespace {

/// The items listed under these headings are citations.
constexpr std::string_view sourceHeadings =
    "|references|notes|footnotes|citations|sources|bibliography|further reading|works cited|"
    "literature|external links|notes and references|einzelnachweise|literatur|quellen|weblinks|"
    "références|bibliographie|liens externes|referencias|bibliografía|enlaces externos|"
    "bibliografia|collegamenti esterni|referências|ligações externas|przypisy|bronnen|källor|"
    "литература|примечания|ссылки|источники|източници|джерела|βιβλιογραφία|参考文献|外部リンク|";

/// How many of a text's first characters are among `characters`.
std::size_t leadingRun(std::string_view text, std::string_view characters) {
    return std::min(text.find_first_not_of(characters), text.size());
}

} // namespace

WikitextPage renderWikitext(std::string_view wikitext, std::string title, const WikiSite& site) {
    return WikitextRenderer(wikitext, std::move(title), site).run();
}

WikitextTrace traceWikitext(std::string_view wikitext, std::string title, const WikiSite& site) {
    return WikitextRenderer(wikitext, std::move(title), site).trace();
}

WikitextRenderer::WikitextRenderer(std::string_view wikitext, std::string title,
                                   const WikiSite& site)
    : site_(site), outline_(wikitext), page_{{.name = std::move(title), .flags = HasLinks}} {}

WikitextPage WikitextRenderer::run() {
    const std::size_t end = outline_.text().size();
    render({beginLine({0, end}), end});
    endLine();
    if (!tables_.empty()) {
        flow_.addSpan(tables_.front(), SpanKind::Aside);
    }
    endSection();
    page_.record.content = flow_.take();
    std::vector<std::string>& categories = page_.record.categories;
    std::ranges::sort(categories);
    categories.erase(std::unique(categories.begin(), categories.end()), categories.end());
    return std::move(page_);
}

WikitextTrace WikitextRenderer::trace() {
    steps_.emplace();
    PageRecord page = run().record;
    for (const LinkRecord& link : page.links) {
        page.content.spans.push_back({link.begin, link.end, SpanKind::Link});
    }
    return {std::move(page.content), std::move(*steps_)};
}

void WikitextRenderer::noteStep(SourceRange source, std::size_t mark) {
    if (!steps_) {
        return;
    }
    // A link or template takes the place of the steps inside it.
    while (!steps_->empty() && steps_->back().source.begin >= source.begin &&
           steps_->back().source.end <= source.end) {
        steps_->pop_back();
    }
    steps_->push_back({source, {mark, flow_.mark()}});
}

void WikitextRenderer::render(SourceRange source) {
    std::span<const Markup> ahead = outline_.within(source);
    for (std::size_t at = source.begin; at < source.end;) {
        while (!ahead.empty() && ahead.front().whole.begin < at) {
            ahead = ahead.subspan(1);
        }
        const std::size_t nextMarkup = ahead.empty() ? source.end : ahead.front().whole.begin;
        const std::string_view text = outline_.text({at, source.end});
        const std::size_t begin = at;
        const std::size_t mark = flow_.mark();
        if (at == nextMarkup) {
            at = renderMarkup(ahead.front(), source.end);
        } else if (text[0] == '\n' && depth_ == 0) {
            noteStep({at, at + 1}, mark);
            endLine();
            at = beginLine({at + 1, source.end});
            continue;
        } else if (text[0] == '\n') {
            const std::size_t markers = leadingRun(text.substr(1), "*#:;");
            markers > 0 || text.starts_with("\n\n") ? flow_.endParagraph() : flow_.space();
            at += 1 + markers;
        } else if (depth_ == 0 && line_.isTableRow &&
                   (text.starts_with("||") || (line_.isHeaderRow && text.starts_with("!!")))) {
            at = beginCell({at + 2, source.end});
        } else if (text[0] == '<') {
            at = renderTag({at, source.end});
        } else if (text[0] == '[') {
            at = renderBracket({at, source.end});
        } else {
            at = renderCharacters({at, nextMarkup});
        }
        noteStep({begin, at}, mark);
    }
}

std::size_t WikitextRenderer::beginLine(SourceRange rest) {
    // A comment does not count as the start of its line.
    while (outline_.text(rest).starts_with("<!--")) {
        const auto comment = outline_.within({rest.begin, rest.begin + 1});
        if (comment.empty()) {
            break;
        }
        rest.begin = comment.front().whole.end;
        if (outline_.text(rest).starts_with('\n')) {
            ++rest.begin;
        }
    }
    const std::string_view text = outline_.text(rest);
    const std::string_view indented = text.substr(leadingRun(text, " \t:"));
    const std::size_t indent = text.size() - indented.size();
    if (indented.starts_with("{|") || indented.starts_with('|') ||
        (indented.starts_with('!') && !tables_.empty())) {
        return beginTableLine({rest.begin + indent, rest.end});
    }
    std::size_t markers = leadingRun(text, "*#:;");
    std::optional<SpanKind> kind;
    if (text.starts_with('=')) {
        endSection();
        kind = SpanKind::Heading;
        markers = leadingRun(text, "=");
    } else if (text.starts_with("----")) {
        markers = leadingRun(text, "-");
    } else if (markers > 0 && (listsSources_ || text[markers - 1] == ';')) {
        kind = listsSources_ ? SpanKind::Citation : SpanKind::Aside;
    } else if (text.starts_with(' ') && tables_.empty() && !indented.starts_with('<')) {
        kind = SpanKind::Code;
    }
    line_ = {.mark = flow_.mark(), .kind = kind, .isBlock = markers > 0 || kind};
    if (line_.isBlock || indented.starts_with('\n')) {
        flow_.endParagraph();
    }
    return rest.begin + markers;
}

std::size_t WikitextRenderer::beginTableLine(SourceRange rest) {
    const std::string_view text = outline_.text(rest);
    flow_.endParagraph();
    line_ = {.mark = flow_.mark()};
    if (text.starts_with("{|")) {
        tables_.push_back(flow_.mark());
        return skipLine(rest);
    }
    if (text.starts_with("|-")) {
        return skipLine(rest);
    }
    if (text.starts_with("|}")) {
        if (tables_.size() == 1) {
            flow_.addSpan(tables_.front(), SpanKind::Aside);
        }
        tables_.resize(std::max<std::size_t>(tables_.size(), 1) - 1);
        return rest.begin + 2;
    }
    line_.isTableRow = true;
    line_.isHeaderRow = text.starts_with('!');
    if (tables_.empty()) {
        line_.kind = SpanKind::Aside; // a template opened the table
    }
    return beginCell({rest.begin + (text.starts_with("|+") ? 2 : 1), rest.end});
}

std::size_t WikitextRenderer::beginCell(SourceRange rest) {
    endExternalLink();
    flow_.endParagraph();
    // What stands before a single bar is the cell's attributes, unless it holds a link.
    std::span<const Markup> ahead = outline_.within(rest);
    for (std::size_t at = rest.begin; at < rest.end; ++at) {
        const std::string_view text = outline_.text({at, rest.end});
        if (!ahead.empty() && ahead.front().whole.begin == at) {
            if (ahead.front().kind == MarkupKind::Link) {
                break;
            }
            at = ahead.front().whole.end - 1;
            ahead = outline_.within({at + 1, rest.end});
        } else if (text[0] == '\n' || text.starts_with("||") || text.starts_with("!!")) {
            break;
        } else if (text[0] == '|') {
            noteHidden({rest.begin, at});
            return at + 1;
        }
    }
    return rest.begin;
}

std::size_t WikitextRenderer::skipLine(SourceRange rest) {
    std::size_t at = rest.begin;
    for (auto ahead = outline_.within(rest); at < rest.end && outline_.text()[at] != '\n'; ++at) {
        if (!ahead.empty() && ahead.front().whole.begin == at) {
            at = ahead.front().whole.end - 1;
            ahead = outline_.within({at + 1, rest.end});
        }
    }
    noteHidden({rest.begin, at});
    return at;
}

void WikitextRenderer::endLine() {
    endExternalLink();
    const std::string_view written = flow_.text().substr(line_.mark);
    if (line_.kind == SpanKind::Heading) {
        listsSources_ = isAmong(wikiNameKey(written), sourceHeadings);
    } else if (line_.isBlock && written.find("ISBN") != written.npos) {
        line_.kind = SpanKind::Citation;
    }
    if (line_.kind) {
        flow_.addSpan(line_.mark, *line_.kind);
    }
    line_.isBlock ? flow_.endParagraph() : flow_.space();
    line_ = {.mark = flow_.mark()};
}

void WikitextRenderer::endSection() {
    // An aside may add further ones.
    for (std::size_t next = 0; next < asides_.size(); ++next) {
        const Aside aside = asides_[next];
        flow_.endParagraph();
        line_ = {.mark = flow_.mark()};
        depth_ = aside.depth;
        renderNested(aside.source);
        endExternalLink();
        flow_.addSpan(line_.mark, SpanKind::Aside);
    }
    asides_.clear();
    depth_ = 0;
}

} // namespace desirepath
