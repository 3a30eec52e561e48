#include "core/mentions/opening.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/mentions/snippet.h"
#include "core/mentions/title_forms.h"
#include "core/site/document_reader.h"

#include <algorithm>

namespace desirepath {

std::string openingOf(const Site& site, PageId page, std::size_t bytes) {
    constexpr std::size_t shortestLead = 100;
    constexpr std::size_t titleWithin = 120;
    constexpr int mostPassedOver = 4;
    const Document document = DocumentReader(site).read(page);
    const std::string title = folded(withoutQualifier(site.title(page)));
    int passedOver = site.pageKeys().isWiki() ? 0 : mostPassedOver;
    for (const std::string_view paragraph : split(document.text, '\n')) {
        const auto begin = std::size_t(paragraph.data() - document.text.data());
        const auto setsAside = [&](const TextSpan& span) {
            return span.kind != SpanKind::Link && span.begin <= begin &&
                   span.end >= begin + paragraph.size();
        };
        if (passedOver >= mostPassedOver) {
            break;
        }
        if (paragraph.size() < shortestLead || paragraph.find(lineSeparator) != paragraph.npos ||
            !endsSentence(paragraph) || std::ranges::any_of(document.spans, setsAside)) {
            continue;
        }
        if (folded(shortened(paragraph, titleWithin)).find(title) != std::string::npos) {
            return openingSentences({std::string(paragraph)}, bytes);
        }
        ++passedOver;
    }
    return openingSentences(document, bytes);
}

} // namespace desirepath
