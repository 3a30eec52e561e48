#include "core/edits/markdown_scanner.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/import/markdown/front_matter.h"

#include <fmt/format.h>
#include <md4c.h>

namespace desirepath {
namespace {

/// Writes the least HTML that tells the scanner what is prose, what is markup and what is neither.
class MarkdownTracer {
public:
    MarkdownTracer(std::string_view source, const TracedText& common)
        : source_(source), common_(common) {}

    TracedText run(bool hasIndentedCode) {
        const MD_PARSER parser{
            .flags =
                unsigned(MD_DIALECT_GITHUB | (hasIndentedCode ? 0 : MD_FLAG_NOINDENTEDCODEBLOCKS)),
            .enter_block = [](MD_BLOCKTYPE type, void*,
                              void* self) { return of(self).block("<", type); },
            .leave_block = [](MD_BLOCKTYPE type, void*,
                              void* self) { return of(self).block("</", type); },
            .enter_span = [](MD_SPANTYPE type, void*, void* self) { return of(self).enter(type); },
            .leave_span = [](MD_SPANTYPE type, void*, void* self) { return of(self).leave(type); },
            .text =
                [](MD_TEXTTYPE type, const char* text, MD_SIZE size, void* self) {
                    return of(self).write(type, {text, size});
                }};
        md_parse(common_.text.data(), MD_SIZE(common_.text.size()), &parser, this);
        return std::move(html_);
    }

private:
    static MarkdownTracer& of(void* self) { return *static_cast<MarkdownTracer*>(self); }

    static std::string_view tagOf(MD_SPANTYPE type) {
        return type == MD_SPAN_A      ? "a"
               : type == MD_SPAN_CODE ? "code"
               : type == MD_SPAN_IMG  ? "label"
                                      : "span";
    }

    int block(std::string_view opening, MD_BLOCKTYPE type) {
        // "dd" ends a block and closes nothing that the source has opened.
        html_.makeUp(fmt::format("{}{}>", opening,
                                 type == MD_BLOCK_H      ? "h6"
                                 : type == MD_BLOCK_CODE ? "pre"
                                                         : "dd"));
        return 0;
    }

    int enter(MD_SPANTYPE type) {
        const std::size_t begin = html_.text.size();
        html_.makeUp(fmt::format("<{}{}>", tagOf(type), type == MD_SPAN_A ? " href" : ""));
        openTags_.push_back({begin, html_.text.size()});
        return 0;
    }

    /// md4c does not say where a span's marks are, but they lie right around what it holds.
    int leave(MD_SPANTYPE type) {
        // md4c 0.4 now and then ends a span that it never began.
        if (openTags_.empty()) {
            return 0;
        }
        const Stretch tag = openTags_.back();
        openTags_.pop_back();
        const std::size_t first =
            tag.end < html_.text.size() ? html_.origins[tag.end].at : html_.reached;
        const Stretch whole = withMarks(type, {first, std::max<std::size_t>(first, html_.reached)});
        html_.origins[tag.begin].at = std::uint32_t(whole.begin);
        html_.append(fmt::format("</{}>", tagOf(type)),
                     {std::uint32_t(std::max<std::size_t>(whole.end, 1) - 1), true});
        return 0;
    }

    Stretch widened(Stretch inside, std::string_view before, std::string_view after,
                    std::size_t most) const {
        for (std::size_t i = 0;
             i < most && inside.begin > 0 && before.find(source_[inside.begin - 1]) != before.npos;
             ++i) {
            --inside.begin;
        }
        for (std::size_t i = 0; i < most && inside.end < source_.size() &&
                                after.find(source_[inside.end]) != after.npos;
             ++i) {
            ++inside.end;
        }
        return inside;
    }

    Stretch withMarks(MD_SPANTYPE type, Stretch inside) const {
        if (type == MD_SPAN_CODE) {
            return widened(widened(inside, " ", " ", 1), "`", "`", source_.size());
        }
        if (type != MD_SPAN_A && type != MD_SPAN_IMG) {
            const std::string_view marks = type == MD_SPAN_DEL ? "~" : "*_";
            return widened(inside, marks, marks, type == MD_SPAN_EM ? 1 : 2);
        }
        Stretch whole = widened(inside, "[<", "]>", 1);
        if (const std::string_view rest = source_.substr(whole.end); whole.end > inside.end) {
            whole.end += rest.starts_with('(')   ? lengthOfPair(rest, ')')
                         : rest.starts_with('[') ? lengthOfPair(rest, ']')
                                                 : 0;
        }
        return type == MD_SPAN_IMG ? widened(whole, "!", "", 1) : whole;
    }

    static std::size_t lengthOfPair(std::string_view text, char close) {
        constexpr std::size_t longestAddress = 4000;
        int depth = 0;
        for (std::size_t at = 0; at < std::min(text.size(), longestAddress); ++at) {
            depth += text[at] == text[0] ? 1 : text[at] == close ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
            at += text[at] == '\\' ? 1 : 0;
        }
        return 0;
    }

    int write(MD_TEXTTYPE type, std::string_view text) {
        const std::string& all = common_.text;
        // Line breaks and indentation come from md4c's own strings.
        if (std::less()(text.data(), all.data()) || std::less()(&all.back(), text.data())) {
            html_.makeUp(" ");
            return 0;
        }
        const auto begin = std::size_t(text.data() - all.data());
        const bool isHtml = type == MD_TEXT_HTML || type == MD_TEXT_ENTITY;
        for (std::size_t at = begin; at < begin + text.size(); ++at) {
            const bool isEscaped = at == begin && at > written_ && all[at - 1] == '\\';
            if (isHtml || (!isEscaped && all[at] != '<' && all[at] != '&')) {
                html_.append(std::string_view(&all[at], 1), common_.origins[at]);
            } else {
                html_.append("&", common_.origins[isEscaped ? at - 1 : at]);
                html_.append(fmt::format("#{};", int(all[at])), common_.origins[at]);
            }
        }
        written_ = begin + text.size();
        return 0;
    }

    std::string_view source_;
    const TracedText& common_;
    TracedText html_;
    /// In `html_`.
    std::vector<Stretch> openTags_;
    /// In `common_`.
    std::size_t written_ = 0;
};

} // namespace

TracedText withPlainLines(std::string_view source) {
    TracedText lines;
    for (std::size_t at = source.starts_with(byteOrderMark) ? byteOrderMark.size() : 0;
         at < source.size(); ++at) {
        lines.append(source[at] == '\r' ? "\n" : source.substr(at, 1), {std::uint32_t(at)});
        at += source.substr(at, 2) == "\r\n" ? 1 : 0;
    }
    return lines;
}

ScannedHtml scanMarkdown(std::string_view source, SourceSyntax syntax, const ConfigValue& site) {
    const TracedText lines = withPlainLines(source);
    const FrontMatter front = frontMatterOf(lines.text);
    TracedText common;
    common.text = withoutDialects(std::string_view(lines.text).substr(front.end), syntax,
                                  {site, front.values}, &common.origins)
                      .text;
    for (ByteOrigin& origin : common.origins) {
        origin.at = lines.origins[front.end + origin.at].at;
    }
    if (syntax == SourceSyntax::Html) {
        return scanHtml(common);
    }
    ScannedHtml scanned = scanHtml(MarkdownTracer(source, common).run(syntax != SourceSyntax::Mdx));
    // A new sentence must not part a footnote's mark from its own.
    for (std::size_t at = source.find("[^"); at != source.npos; at = source.find("[^", at + 1)) {
        if (const std::size_t end = source.find_first_of("[] \n", at + 1);
            end != source.npos && source[end] == ']') {
            scanned.text.addMarkup({at, end + 1});
        }
    }
    return scanned;
}

} // namespace desirepath
