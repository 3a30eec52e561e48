#include "core/import/markdown/markdown_html.h"

#include "core/base/text.h"
#include "core/import/html/html_page.h"
#include "core/import/markdown/heading_slugs.h"

#include <md4c.h>

namespace desirepath {
namespace {

std::string tagOf(MD_BLOCKTYPE type, const void* detail) {
    switch (type) {
    case MD_BLOCK_H:
        return fmt::format("h{}", static_cast<const MD_BLOCK_H_DETAIL*>(detail)->level);
    case MD_BLOCK_QUOTE:
        return "blockquote";
    case MD_BLOCK_UL:
    case MD_BLOCK_OL:
        return "ul";
    case MD_BLOCK_LI:
        return "li";
    case MD_BLOCK_CODE:
        return "pre";
    case MD_BLOCK_P:
    case MD_BLOCK_HR:
        return "p";
    case MD_BLOCK_TABLE:
        return "table";
    case MD_BLOCK_TR:
        return "tr";
    case MD_BLOCK_TH:
        return "th";
    case MD_BLOCK_TD:
        return "td";
    default:
        return {};
    }
}

std::string tagOf(MD_SPANTYPE type) {
    switch (type) {
    case MD_SPAN_A:
        return "a";
    case MD_SPAN_STRONG:
        return "strong";
    case MD_SPAN_CODE:
        return "code";
    case MD_SPAN_DEL:
        return "del";
    default:
        return {};
    }
}

/// md4c's own writer cannot be stopped, and one long address that is used often makes gigabytes.
class MarkdownWriter {
public:
    std::string run(std::string_view markdown, unsigned flags) {
        limit_ = 20 * markdown.size() + (1 << 20);
        const MD_PARSER parser{
            .flags = flags,
            .enter_block = [](MD_BLOCKTYPE type, void* detail,
                              void* self) { return of(self).enter(type, detail); },
            .leave_block = [](MD_BLOCKTYPE type, void* detail,
                              void* self) { return of(self).leave(type, detail); },
            .enter_span = [](MD_SPANTYPE type, void* detail,
                             void* self) { return of(self).enter(type, detail); },
            .leave_span = [](MD_SPANTYPE type, void*, void* self) { return of(self).leave(type); },
            .text =
                [](MD_TEXTTYPE type, const char* text, MD_SIZE size, void* self) {
                    return of(self).write(type, {text, size});
                }};
        if (md_parse(markdown.data(), MD_SIZE(markdown.size()), &parser, this) != 0 ||
            html_.size() > limit_) {
            throw PagePastLimit("it grows more than 20-fold as HTML, the limit");
        }
        return std::move(html_);
    }

private:
    static MarkdownWriter& of(void* self) { return *static_cast<MarkdownWriter*>(self); }

    /// Returns what md4c expects: 0 to go on.
    int append(std::string_view html) {
        if (html_.size() <= limit_) {
            html_ += html;
        }
        return html_.size() > limit_ ? -1 : 0;
    }

    int tag(std::string_view opening, const std::string& name) {
        return name.empty() || openPictures_ > 0 ? 0 : append(fmt::format("{}{}>", opening, name));
    }

    int enter(MD_BLOCKTYPE type, const void* detail) {
        blockBegin_ = html_.size();
        hasEntity_ = false;
        return tag("<", tagOf(type, detail));
    }

    int leave(MD_BLOCKTYPE type, const void* detail) {
        if (type == MD_BLOCK_H && html_.size() <= limit_) {
            markHeading();
        }
        return tag("</", tagOf(type, detail));
    }

    /// A heading that names its id, or holds what has no known words, gets none from them.
    void markHeading() {
        const std::size_t tagEnd = html_.find('>', blockBegin_);
        const auto holds = [&](const char* part) { return html_.find(part, tagEnd) != html_.npos; };
        if (holds("<wbr") || holds("<img") || holds(" id=\"") || holds(" name=\"")) {
            return;
        }
        std::string rest = html_.substr(tagEnd);
        for (const char* own : {"<code>", "<strong>", "<del>", "</"}) {
            rest = replaced(rest, own, "");
        }
        const bool isMarkedUp = rest.find('<') != rest.npos || hasEntity_;
        html_.insert(tagEnd, fmt::format(" id=\"{}{}\"",
                                         isMarkedUp ? unsettledMarkedUpId : unsettledId, tagEnd));
    }

    int enter(MD_SPANTYPE type, const void* detail) {
        if (type == MD_SPAN_IMG) {
            return openPictures_++ == 0 ? append("<img alt=\"") : 0;
        }
        if (type != MD_SPAN_A || openPictures_ > 0) {
            return tag("<", tagOf(type));
        }
        const MD_ATTRIBUTE& href = static_cast<const MD_SPAN_A_DETAIL*>(detail)->href;
        return append("<a href=\"" + replaced({href.text, href.size}, "\"", "%22") + "\">");
    }

    int leave(MD_SPANTYPE type) {
        if (type == MD_SPAN_IMG) {
            return --openPictures_ == 0 ? append("\">") : 0;
        }
        return tag("</", tagOf(type));
    }

    int write(MD_TEXTTYPE type, std::string_view text) {
        hasEntity_ |= type == MD_TEXT_ENTITY;
        if (type == MD_TEXT_NULLCHAR) {
            return 0;
        }
        if (type == MD_TEXT_ENTITY || (type == MD_TEXT_HTML && openPictures_ == 0)) {
            return append(text);
        }
        return append(type == MD_TEXT_BR && openPictures_ == 0 ? "<br>" : htmlEscaped(text));
    }

    std::string html_;
    std::size_t limit_ = 0;
    std::size_t blockBegin_ = 0;
    bool hasEntity_ = false;
    int openPictures_ = 0;
};

} // namespace

std::string htmlFromMarkdown(std::string_view markdown, bool hasIndentedCode) {
    return MarkdownWriter().run(markdown, MD_DIALECT_GITHUB |
                                              (hasIndentedCode ? 0 : MD_FLAG_NOINDENTEDCODEBLOCKS));
}

} // namespace desirepath
