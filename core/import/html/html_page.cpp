#include "core/import/html/html_page.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/storage/bytes.h"
#include "core/storage/compression.h"

#include <algorithm>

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

void HtmlHead::obey(std::string_view robotsDirectives) {
    const std::string words = " " + replaced(asciiLower(robotsDirectives), ",", " ") + " ";
    noIndex |= isListed("noindex", words) || isListed("none", words);
    noFollow |= isListed("nofollow", words) || isListed("none", words);
}

std::string packBlocks(const HtmlPage& page) {
    ByteWriter writer;
    writer.values(page.groups);
    for (const HtmlBlock& block : page.blocks) {
        writer.text(block.content.text).values(block.content.spans);
        writer.value(block.fingerprint).value(block.place).value(block.links.size());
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
        block.place = reader.value<BlockPlace>();
        for (auto left = reader.value<std::size_t>(); left > 0; --left) {
            block.links.push_back({std::string(reader.text()), reader.value<std::uint32_t>(),
                                   reader.value<std::uint32_t>(), std::string(reader.text())});
        }
    }
    return page;
}

} // namespace desirepath
