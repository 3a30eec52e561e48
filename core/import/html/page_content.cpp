#include "core/import/html/page_content.h"

#include "core/base/text.h"
#include "core/base/word_list.h"

#include <unordered_set>

namespace desirepath {

PageRecord contentOf(const HtmlPage& page, const std::vector<bool>& navigation,
                     const LinkNamer& nameOf) {
    // A list that is known only to exist must not replace another input's copy of it.
    const bool isStandIn = page.blocks.empty() && page.head.isMarkedAsList;
    PageRecord record{.flags = isStandIn ? 0U : HasLinks};
    auto& [text, spans] = record.content;
    std::unordered_set<std::string> inNavigation;
    for (std::size_t i = 0; i < page.blocks.size(); ++i) {
        const HtmlBlock& block = page.blocks[i];
        if (navigation[i]) {
            for (const LinkRecord& link : block.links) {
                const auto name = nameOf(link.target);
                if (name && inNavigation.insert(*name).second) {
                    record.links.push_back({.target = *name, .navigation = true});
                }
            }
            continue;
        }
        text += text.empty() || block.content.text.empty() ? "" : "\n";
        const auto start = std::uint32_t(text.size());
        text += block.content.text;
        for (const TextSpan& span : block.content.spans) {
            spans.push_back({start + span.begin, start + span.end, span.kind});
        }
        for (const LinkRecord& link : block.links) {
            if (auto name = nameOf(link.target)) {
                const std::size_t mark = link.target.find('#');
                record.links.push_back(
                    {.target = std::move(*name),
                     .begin = start + link.begin,
                     .end = start + link.end,
                     .anchor = link.anchor,
                     .fragment = mark == link.target.npos
                                     ? ""
                                     : std::string(trimmed(
                                           std::string_view(link.target).substr(mark + 1)))});
            } else {
                spans.push_back({start + link.begin, start + link.end, SpanKind::Link});
            }
        }
    }
    return record;
}

std::vector<PageHeading> headingsOf(const HtmlPage& page, const std::vector<bool>& navigation) {
    std::vector<PageHeading> headings;
    std::uint32_t begin = 0;
    for (std::size_t i = 0; i < page.blocks.size(); ++i) {
        const HtmlBlock& block = page.blocks[i];
        if (navigation[i] || block.content.text.empty()) {
            continue;
        }
        const auto end = std::uint32_t(begin + block.content.text.size());
        if (block.headingLevel > 0) {
            headings.push_back({begin, end, block.headingLevel, block.id});
        }
        begin = end + 1;
    }
    return headings;
}

Url baseOf(const HtmlHead& head, const Url& url) {
    return resolveUrl(url, head.base).value_or(url);
}

bool isAssetPath(std::string_view path) {
    const std::size_t dot = path.rfind('.');
    return dot != std::string_view::npos && !path.ends_with(".html") &&
           isListed(asciiLower(path.substr(dot + 1)),
                    " png jpg jpeg gif webp avif svg ico bmp tif tiff css js mjs json xml rss atom "
                    "txt csv pdf ps doc docx xls xlsx ppt pptx odt ods epub zip gz tgz bz2 xz 7z "
                    "rar tar exe msi dmg deb rpm apk iso mp3 mp4 m4a ogg wav webm mov avi woff "
                    "woff2 ttf eot ics ");
}

} // namespace desirepath
