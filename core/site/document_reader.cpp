#include "core/site/document_reader.h"

#include <algorithm>
#include <numeric>

namespace desirepath {

Document DocumentReader::read(PageId page) {
    const SitePage& stored = site_.stored(page);
    if ((stored.flags & HasText) == 0) {
        return {};
    }
    if (stored.part != loaded_.part || stored.text.block != loaded_.text.block) {
        block_ = site_.parts()[stored.part].textBlock(stored.text.block);
        loaded_ = stored;
    }
    Document document = Part::documentAt(block_, stored.text.offset);
    for (TextSpan& span : document.spans) {
        if (span.target != noId) {
            span.target = site_.pageOfName(stored.part, span.target);
        }
    }
    return document;
}

Document DocumentReader::readOwn(PageId page) {
    Document document = read(page);
    for (const auto [begin, end] : site_.boilerplate(page)) {
        document.text.replace(begin, end - begin, end - begin, ' ');
    }
    return document;
}

std::vector<PageId> inStoredOrder(const Site& site) {
    std::vector<std::uint64_t> places(site.pageCount());
    for (PageId page = 0; page < site.pageCount(); ++page) {
        places[page] = std::uint64_t(site.stored(page).part) << 32 | site.stored(page).text.block;
    }
    std::vector<PageId> pages(site.pageCount());
    std::iota(pages.begin(), pages.end(), 0);
    std::ranges::stable_sort(pages, {}, [&](PageId page) { return places[page]; });
    return pages;
}

} // namespace desirepath
