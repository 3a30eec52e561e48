#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/mediawiki/html_entities.h"
#include "core/import/mediawiki/template_text.h"
#include "core/import/mediawiki/wikitext_addresses.h"
#include "core/import/mediawiki/wikitext_links.h"
#include "core/import/mediawiki/wikitext_renderer.h"

#include <unicode/uchar.h>
#include <unicode/uscript.h>

#include <algorithm>
#include <utility>

namespace desirepath {
namespace {

/// Small letters join the link before them, as do the letters of scripts that have no case but
/// set their words apart, such as Hebrew. In Japanese or Thai the next word would join it.
bool joinsLink(UChar32 c) {
    if (u_islower(c) != 0) {
        return true;
    }
    UErrorCode status = U_ZERO_ERROR;
    const UScriptCode script = uscript_getScript(c, &status);
    return (U_GET_GC_MASK(c) & (U_GC_LO_MASK | U_GC_M_MASK)) != 0 && script != USCRIPT_HANGUL &&
           uscript_breaksBetweenLetters(script) == 0;
}

std::string_view linkTrail(std::string_view following) {
    std::size_t length = 0;
    for (std::size_t next = 0;
         next < following.size() && joinsLink(UChar32(nextCharacter(following, next)));) {
        length = next;
    }
    return following.substr(0, length);
}

/// What a link shows in place of its target; an empty range where it has nothing after a bar.
SourceRange linkLabel(const Markup& link, std::string_view head) {
    return {std::min(link.inner.begin + head.size() + 1, link.inner.end), link.inner.end};
}

std::string shownTarget(std::string_view head, const WikiTarget& target) {
    const std::size_t mark = target.isAnnotation ? head.find("::") : head.npos;
    head = trimmed(head.substr(mark == head.npos ? 0 : mark + 2));
    return entitiesDecoded(head.substr(head.starts_with(':') ? 1 : 0));
}

/// The words of a link that is not rendered, unless they hold further markup.
std::string hiddenAnchor(const WikitextOutline& outline, const Markup& link,
                         const WikiTarget& target) {
    const std::string_view head = outline.head(link);
    const SourceRange label = linkLabel(link, head);
    const std::string_view words = outline.text(label);
    if (!outline.within(label).empty() || words.find('<') != words.npos) {
        return {};
    }
    const std::string shown = words.empty()
                                  ? shownTarget(head, target)
                                  : entitiesDecoded(replaced(replaced(words, "'''", ""), "''", ""));
    return simplified(shown).append(linkTrail(outline.text().substr(link.whole.end)));
}

bool endsItsLine(std::string_view following) {
    const std::size_t next = following.substr(0, 20).find_first_not_of(" \t");
    return next == following.npos || following[next] == '\n' || following[next] == '{' ||
           following[next] == '<';
}

} // namespace

std::size_t WikitextRenderer::renderMarkup(const Markup& markup, std::size_t end) {
    switch (depth_ < deepestMarkup ? markup.kind : MarkupKind::Apart) {
    case MarkupKind::Link:
        return renderLink(markup, end);
    case MarkupKind::Template:
        renderTemplate(markup);
        break;
    case MarkupKind::Apart:
        noteHidden(markup.whole);
        break;
    case MarkupKind::Literal:
    case MarkupKind::Listing:
        renderVerbatim(markup);
        break;
    case MarkupKind::Formula:
        renderOmission(markup);
        break;
    case MarkupKind::Hidden:
        break;
    }
    return markup.whole.end;
}

void WikitextRenderer::renderNested(SourceRange source) {
    ++depth_;
    render(source);
    --depth_;
}

std::size_t WikitextRenderer::renderLink(const Markup& link, std::size_t end) {
    const std::string_view head = outline_.head(link);
    WikiTarget target = site_.target(head, page_.record.name);
    page_.hasGuess |= target.isGuess;
    page_.annotations += target.isAnnotation ? 1 : 0;
    const std::size_t begin = flow_.mark();
    if (target.kind == WikiTargetKind::Picture) {
        renderPicture(link);
        return link.whole.end;
    }
    if (target.kind == WikiTargetKind::Invalid && startsAsAddress(trimmed(head))) {
        // An external link with one pair of brackets too many.
        const std::size_t address =
            link.inner.begin + std::size_t(trimmed(head).data() - head.data());
        renderNested({beginExternalLink({address, link.inner.end}), link.inner.end});
        endExternalLink();
        return link.whole.end;
    }
    if (target.kind == WikiTargetKind::Category || target.kind == WikiTargetKind::Translation ||
        (target.kind == WikiTargetKind::Invalid && site_.namespaceOf(head) != MainNamespace)) {
        noteHidden(link.whole);
        return link.whole.end;
    }
    if (target.kind == WikiTargetKind::Invalid) {
        // A template makes the target, or the brackets are a slip. Either way it is no plain text.
        renderNested(link.inner);
        flow_.addSpan(begin, SpanKind::Code);
        return link.whole.end;
    }
    if (const SourceRange label = linkLabel(link, head); label.begin < label.end) {
        renderNested(label);
    } else {
        flow_.write(shownTarget(head, target));
    }
    const std::string_view trail = linkTrail(outline_.text({link.whole.end, end}));
    flow_.write(trail);
    if (target.kind == WikiTargetKind::Article) {
        const TextSpan words = flow_.since(begin, SpanKind::Link);
        page_.record.links.push_back({std::move(target.title), words.begin, words.end});
    } else {
        flow_.addSpan(begin, SpanKind::Link);
    }
    return link.whole.end + trail.size();
}

void WikitextRenderer::renderPicture(const Markup& link) {
    if (const auto caption = pictureCaption(outline_, link)) {
        noteHidden({link.inner.begin, caption->begin});
        asides_.push_back({*caption, depth_});
        noteHidden({caption->end, link.inner.end});
    } else {
        noteHidden(link.inner);
    }
}

void WikitextRenderer::renderTemplate(const Markup& use) {
    const std::string name = noteTemplate(use);
    const std::string_view character = templateCharacter(name);
    if (name == "pagename" || name.starts_with("formatnum:") || !character.empty()) {
        flow_.write(name == "pagename"  ? page_.record.name
                    : character.empty() ? name.substr(name.find(':') + 1)
                                        : std::string(character));
        noteHidden(use.inner);
    } else {
        renderArguments(use, name);
    }
}

void WikitextRenderer::renderArguments(const Markup& use, std::string_view name) {
    const std::string_view source = outline_.text();
    const bool startsLine = use.whole.begin == 0 || source[use.whole.begin - 1] == '\n' ||
                            source[use.whole.begin - 1] == '}';
    const bool standsAlone = startsLine && endsItsLine(source.substr(use.whole.end));
    const auto arguments = outline_.arguments(use);
    const auto roles = argumentRoles(outline_, name, arguments, standsAlone);
    const std::size_t before = flow_.mark();
    std::size_t hiddenFrom = use.inner.begin;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        if (roles[i] == ArgumentRole::Hidden) {
            continue;
        }
        SourceRange value = arguments[i].value;
        noteHidden({std::exchange(hiddenFrom, value.end), value.begin});
        if (roles[i] == ArgumentRole::Prose) {
            asides_.push_back({value, depth_});
            continue;
        }
        const std::size_t begin = flow_.mark();
        if (begin > before) {
            flow_.space();
        }
        while (value.end > value.begin && isAsciiSpace(source[value.end - 1])) {
            --value.end;
        }
        renderNested(value);
        if (roles[i] == ArgumentRole::Label) {
            flow_.addSpan(begin, SpanKind::Code);
        }
    }
    noteHidden({hiddenFrom, use.inner.end});
    if (flow_.mark() == before && !standsAlone) {
        renderOmission(use);
    }
}

/// An ellipsis keeps a snippet honest, and keeps a mention from crossing the gap. What clings to
/// the word before it is taken for a footnote mark, and leaves no gap.
void WikitextRenderer::renderOmission(const Markup& markup) {
    const bool standsForWords = flow_.afterSpace() || flow_.text().ends_with('(');
    if (standsForWords && !flow_.atParagraphStart() && !flow_.text().ends_with("…") &&
        !flow_.text().ends_with('.') && !endsItsLine(outline_.text().substr(markup.whole.end))) {
        flow_.write("…");
    }
}

void WikitextRenderer::renderVerbatim(const Markup& markup) {
    const std::string_view text = outline_.text(markup.inner);
    const bool isBlock = markup.kind == MarkupKind::Listing && text.find('\n') != text.npos;
    const std::size_t begin = flow_.mark();
    if (isBlock) {
        flow_.endParagraph();
    }
    flow_.write(entitiesDecoded(text));
    flow_.addSpan(begin, SpanKind::Code);
    if (isBlock) {
        flow_.endParagraph();
    }
}

std::string WikitextRenderer::noteTemplate(const Markup& use) {
    std::string name = templateName(outline_, use, site_);
    for (std::string& title : titlesInTemplate(outline_, use, name, site_)) {
        page_.record.links.push_back({std::move(title)});
    }
    return page_.templates.emplace_back(std::move(name));
}

void WikitextRenderer::noteHidden(SourceRange source) {
    for (const Markup& markup : outline_.within(source)) {
        if (markup.kind == MarkupKind::Template) {
            noteTemplate(markup);
        } else if (markup.kind == MarkupKind::Link) {
            WikiTarget target = site_.target(outline_.head(markup), page_.record.name);
            page_.hasGuess |= target.isGuess;
            page_.annotations += target.isAnnotation ? 1 : 0;
            if (target.kind == WikiTargetKind::Article) {
                page_.record.links.push_back(
                    {.target = target.title, .anchor = hiddenAnchor(outline_, markup, target)});
            } else if (target.kind == WikiTargetKind::Category) {
                page_.record.categories.push_back(std::move(target.title));
            }
        }
    }
}

} // namespace desirepath
