#include "core/edits/wikitext/wikitext_scan.h"

#include "core/base/text.h"
#include "core/import/mediawiki/template_text.h"
#include "core/import/mediawiki/wikitext_trace.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

constexpr std::string_view inlineWikiTags =
    "|b|i|u|s|em|strong|span|font|big|small|sub|sup|abbr|dfn|q|cite|code|tt|kbd|samp|var|del|ins|"
    "strike|mark|bdi|bdo|data|time|ruby|rb|rp|rt|";
/// What any other tag holds is for an extension to read, in its own way.
constexpr std::string_view blockWikiTags =
    "|p|div|center|blockquote|ul|ol|li|dl|dt|dd|table|caption|tr|td|th|h1|h2|h3|h4|h5|h6|poem|"
    "noinclude|onlyinclude|translate|";

class WikitextScanner {
public:
    WikitextScanner(std::string_view source, const std::string& title, const WikiSite& wiki)
        : source_(source),
          outline_(source),
          trace_(traceWikitext(source, title, wiki)),
          obstacles_(trace_.content.text.size()),
          isGenerated_(source.size()) {}

    MappedText run() {
        markSpans();
        markTemplates();
        std::ranges::sort(trace_.steps, {}, [](const auto& step) { return step.source.begin; });
        for (const WikitextStep& step : trace_.steps) {
            pairMarkup(step);
        }
        endQuotes(source_.size());
        for (const WikitextStep& step : trace_.steps) {
            if (step.shown.begin < step.shown.end) {
                addText(step);
            }
        }
        mapped_.endBlock();
        return std::move(mapped_);
    }

private:
    void markSpans() {
        for (const TextSpan& span : trace_.content.spans) {
            const Obstacle obstacle = span.kind == SpanKind::Link      ? Obstacle::Link
                                      : span.kind == SpanKind::Code    ? Obstacle::Code
                                      : span.kind == SpanKind::Heading ? Obstacle::Heading
                                                                       : Obstacle::None;
            for (std::size_t at = span.begin; obstacle != Obstacle::None && at < span.end; ++at) {
                obstacles_[at] = obstacles_[at] == Obstacle::Link ? Obstacle::Link : obstacle;
            }
        }
    }

    void markGenerated(std::size_t begin, std::size_t end) {
        std::fill_n(isGenerated_.begin() + std::ptrdiff_t(begin), end - begin, true);
    }

    void markTemplates() {
        std::size_t end = 0;
        for (const Markup& markup : outline_.all()) {
            if (markup.kind == MarkupKind::Template && markup.whole.begin >= end &&
                templateCharacter(wikiNameKey(outline_.head(markup))).empty()) {
                end = markup.whole.end;
                markGenerated(markup.whole.begin, end);
            }
        }
    }

    /// Bold and italics end with their line.
    void endQuotes(std::size_t end) {
        for (std::optional<std::size_t>& begin : openQuotes_) {
            if (begin) {
                mapped_.addMarkup({*std::exchange(begin, std::nullopt), end});
            }
        }
    }

    void toggleQuotes(std::optional<std::size_t>& begin, SourceRange marks) {
        if (begin) {
            mapped_.addMarkup({*std::exchange(begin, std::nullopt), marks.end});
        } else {
            begin = marks.begin;
        }
    }

    void pairMarkup(const WikitextStep& step) {
        const std::string_view written = outline_.text(step.source);
        if (written.starts_with('\n')) {
            endQuotes(step.source.begin);
        } else if (written.starts_with("''")) {
            const auto marks = std::ssize(written) - std::ranges::count(shownBy(step), '\'');
            if (marks != 3) {
                toggleQuotes(openQuotes_[0], step.source);
            }
            if (marks != 2) {
                toggleQuotes(openQuotes_[1], step.source);
            }
        } else if (const auto tag = written.starts_with('<') ? leadingTag(written) : std::nullopt;
                   tag && !tag->isEmpty && tag->length == written.size()) {
            pairTag(*tag, step.source);
        } else if (shownBy(step).empty() &&
                   (written.starts_with("<ref") || written.starts_with("{{"))) {
            // A footnote stays with its sentence when a new one is added.
            mapped_.addMarkup({step.source.begin, step.source.end});
        }
    }

    void pairTag(const WikiTag& tag, SourceRange source) {
        std::vector<std::size_t>& open = openTags_[tag.name];
        if (!tag.closes) {
            open.push_back(source.begin);
        } else if (!open.empty()) {
            if (isAmong(tag.name, inlineWikiTags)) {
                mapped_.addMarkup({open.back(), source.end});
            } else if (!isAmong(tag.name, blockWikiTags) && open.size() == 1) {
                markGenerated(open.back(), source.end);
            }
            open.pop_back();
        }
    }

    std::string_view shownBy(const WikitextStep& step) const {
        return Stretch{step.shown.begin, step.shown.end}.in(trace_.content.text);
    }

    Obstacle obstacleAt(std::size_t shown, std::size_t source) const {
        return isGenerated_[source] && obstacles_[shown] != Obstacle::Link ? Obstacle::Generated
                                                                           : obstacles_[shown];
    }

    /// Adds the space or break that a step begins with, and returns where its own text begins.
    std::size_t addGap(const WikitextStep& step) {
        const std::string_view shown = shownBy(step);
        const std::size_t gap = shown.starts_with(lineSeparator) ? lineSeparator.size()
                                : isAsciiSpace(shown[0])         ? 1
                                                                 : 0;
        // The text jumps where a caption stands.
        if (shown[0] == '\n' || step.shown.begin != shownEnd_) {
            mapped_.endBlock();
        } else if (gap > 0) {
            addSpace(step.source.begin);
        }
        shownEnd_ = step.shown.end;
        return step.shown.begin + gap;
    }

    void addSpace(std::size_t before) {
        const bool isWritten = before > sourceEnd_ && isAsciiSpace(source_[before - 1]);
        mapped_.add(" ", {before - (isWritten ? 1 : 0), before});
    }

    void addText(const WikitextStep& step) {
        std::size_t at = addGap(step);
        const std::string& text = trace_.content.text;
        const std::string_view shown = Stretch{at, step.shown.end}.in(text);
        if (simplified(outline_.text(step.source)) != shown) {
            // A template's prose comes as steps of its own, which must follow this one.
            const bool holdsSteps = isGenerated_[step.source.begin];
            sourceEnd_ = holdsSteps ? step.source.begin + 1 : step.source.end;
            mapped_.add(shown, {step.source.begin, sourceEnd_}, obstacleAt(at, step.source.begin));
            return;
        }
        for (std::size_t source = step.source.begin; at < step.shown.end; ++source) {
            if (isAsciiSpace(source_[source])) {
                continue;
            }
            if (text[at] == ' ') {
                addSpace(source);
                ++at;
            }
            sourceEnd_ = source + 1;
            mapped_.add(source_.substr(source, 1), {source, sourceEnd_}, obstacleAt(at++, source));
        }
    }

    std::string_view source_;
    WikitextOutline outline_;
    WikitextTrace trace_;
    /// For each byte of the text.
    std::vector<Obstacle> obstacles_;
    /// For each byte of the source.
    std::vector<bool> isGenerated_;
    /// Where italics, and bold, began.
    std::array<std::optional<std::size_t>, 2> openQuotes_;
    std::map<std::string, std::vector<std::size_t>> openTags_;
    std::size_t shownEnd_ = 0;
    std::size_t sourceEnd_ = 0;
    MappedText mapped_;
};

} // namespace

MappedText scanWikitext(std::string_view source, const std::string& title, const WikiSite& wiki) {
    return WikitextScanner(source, title, wiki).run();
}

} // namespace desirepath
