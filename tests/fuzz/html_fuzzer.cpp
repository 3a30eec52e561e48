// Reads any bytes as a web page, and checks that its text is valid UTF-8, that every span fits, and
// that the reader of plain HTML finds the tree that Gumbo finds.

#include "core/base/unicode.h"
#include "core/import/html/html_encoding.h"
#include "core/import/html/html_page.h"
#include "core/import/html/html_pruning.h"
#include "tests/support/html_trees.h"

#include <algorithm>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace desirepath;
    try {
        const std::string html = decodeHtml({data, size}, {}, {});
        const std::string pruned = prunedHtml(html);
        if (const std::string tree = plainTree(pruned);
            !tree.empty() && tree != gumboTree(pruned)) {
            std::abort();
        }
        const HtmlPage page = parseHtmlPage(html);
        for (const HtmlBlock& block : unpackBlocks(packBlocks(page)).blocks) {
            const std::string& text = block.content.text;
            const auto fits = [&](const auto& span) {
                return span.begin <= span.end && span.end <= text.size() &&
                       !isUtf8Continuation(text[span.begin]) && !isUtf8Continuation(text[span.end]);
            };
            if (!isValidUtf8(text) || !isValidUtf8(page.head.title) ||
                !std::ranges::all_of(block.content.spans, fits) ||
                !std::ranges::all_of(block.links, fits)) {
                std::abort();
            }
        }
    } catch (const PagePastLimit&) {
        return 0;
    }
    return 0;
}
