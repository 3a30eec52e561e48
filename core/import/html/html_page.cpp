#include "core/import/html/html_page.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/storage/bytes.h"
#include "core/storage/compression.h"

#include <algorithm>
#include <array>

namespace desirepath {

std::size_t HtmlBlock::linkedBytes() const {
    std::size_t bytes = 0;
    for (const LinkRecord& link : links) {
        bytes += link.end - link.begin;
    }
    return bytes;
}

bool HtmlBlock::has(SpanKind kind) const {
    return std::ranges::count(content.spans, kind, &TextSpan::kind) > 0;
}

bool HtmlBlock::isMostlyLinks() const {
    return !links.empty() && 2 * linkedBytes() >= content.text.size();
}

bool HtmlBlock::endsSentence() const {
    return std::ranges::any_of(std::array{".", "!", "?", "…", "。", "！", "？", "।", "؟"},
                               [&](const char* end) { return content.text.ends_with(end); });
}

bool HtmlBlock::isProse() const {
    constexpr std::size_t shortestSentence = 25;
    constexpr std::size_t longestLabel = 100;
    return content.text.size() - linkedBytes() >=
               (endsSentence() ? shortestSentence : longestLabel) &&
           !has(SpanKind::Heading);
}

void HtmlHead::addTag(std::string_view tag) {
    constexpr std::size_t mostTags = 50;
    constexpr std::size_t longestTag = 100;
    tag = trimmed(tag);
    std::string words = simplified(tag.substr(tag.starts_with('#') ? 1 : 0));
    if (!words.empty() && words.size() <= longestTag && tags.size() < mostTags &&
        std::ranges::count(tags, asciiLower(words), asciiLower) == 0) {
        tags.push_back(std::move(words));
    }
}

void HtmlHead::obey(std::string_view robotsDirectives) {
    const std::string directives = asciiLower(robotsDirectives);
    bool isForAll = true;
    for (const std::string_view directive : split(directives, ',')) {
        // A colon follows a crawler's name, which holds for the directives after it, or the name of
        // a setting, as in "max-image-preview: none".
        const std::size_t colon = directive.find(':');
        const std::string_view name = trimmed(directive.substr(0, colon));
        if (colon != directive.npos && !name.starts_with("max-") && name != "unavailable_after" &&
            name.find(' ') == name.npos) {
            isForAll = false;
        }
        const std::string words = " " + simplified(directive) + " ";
        const bool isNone = trimmed(directive) == "none";
        noIndex |= isForAll && (isNone || isListed("noindex", words));
        noFollow |= isForAll && (isNone || isListed("nofollow", words));
    }
}

std::string HtmlHead::primaryLanguage() const {
    return asciiLower(trimmed(std::string_view(language).substr(0, language.find_first_of("-_"))));
}

std::string packBlocks(const HtmlPage& page) {
    ByteWriter writer;
    writer.values(page.groups);
    for (const HtmlBlock& block : page.blocks) {
        writer.text(block.content.text).values(block.content.spans);
        writer.value(block.fingerprint)
            .value(block.slot)
            .value(block.place)
            .value(block.headingLevel)
            .text(block.id)
            .value(block.links.size());
        for (const LinkRecord& link : block.links) {
            writer.text(link.target).value(link.begin).value(link.end).text(link.anchor);
        }
    }
    return compressed(writer.bytes());
}

HtmlPage unpackBlocks(std::string_view packed) {
    const std::string bytes = decompressed(packed).value_or("");
    ByteReader reader(bytes);
    HtmlPage page{.groups = reader.values<BlockRange>()};
    while (!reader.atEnd()) {
        HtmlBlock& block = page.blocks.emplace_back();
        block.content = {std::string(reader.text()), reader.values<TextSpan>()};
        block.fingerprint = reader.value<std::uint64_t>();
        block.slot = reader.value<std::uint32_t>();
        block.place = reader.value<BlockPlace>();
        block.headingLevel = reader.value<std::uint32_t>();
        block.id = reader.text();
        for (auto left = reader.value<std::size_t>(); left > 0; --left) {
            block.links.push_back({std::string(reader.text()), reader.value<std::uint32_t>(),
                                   reader.value<std::uint32_t>(), std::string(reader.text())});
        }
    }
    return page;
}

} // namespace desirepath
