#include "core/site/roles/passages.h"

#include "core/base/hash.h"
#include "core/base/pipeline.h"
#include "core/base/text.h"
#include "core/site/document_reader.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::size_t openingSize = 40;

std::uint32_t sharedBytes(const TextSpan& span, ByteRange range) {
    const std::uint32_t begin = std::max(span.begin, range.begin);
    return std::max(std::min(span.end, range.end), begin) - begin;
}

bool isTitleOf(std::string_view words, std::string_view title) {
    words = trimmed(words);
    const std::size_t common = std::min(words.size(), title.size());
    return 2 * common > std::max(words.size(), title.size()) &&
           asciiLower(words.substr(0, common)) == asciiLower(title.substr(0, common));
}

/// `spans` are those that touch the passage.
void classify(Passage& passage, std::span<const TextSpan> spans, std::string_view text,
              const Site& site, PageId page) {
    bool isHeading = false;
    std::uint32_t linked = 0;
    const TextSpan* longest = nullptr;
    for (const TextSpan& span : spans) {
        const std::uint32_t shared = sharedBytes(span, passage.bytes);
        isHeading = isHeading || (span.kind == SpanKind::Heading && 2 * shared > passage.size());
        if (span.kind == SpanKind::Link && span.target != noPage && span.target != page) {
            linked += shared;
            if (longest == nullptr || shared > sharedBytes(*longest, passage.bytes)) {
                longest = &span;
            }
        }
    }
    passage.kind = isHeading ? Passage::Kind::Heading : Passage::Kind::Text;
    if (longest == nullptr) {
        return;
    }
    // Room for a date or a price beside the link.
    constexpr std::uint32_t trimmings = 24;
    const bool isMostlyLinks =
        10 * linked >= 6 * passage.size() ||
        (passage.size() - linked <= trimmings && text[passage.bytes.end - 1] != '.');
    const bool isTitle = isTitleOf(text.substr(longest->begin, longest->end - longest->begin),
                                   site.title(longest->target));
    const std::string_view after = text.substr(std::min(longest->end, passage.bytes.end), 4);
    const bool headsItsSummary =
        isTitle && longest->begin <= passage.bytes.begin &&
        (after.starts_with(':') || after.starts_with(" -") || after.starts_with(" –") ||
         after.starts_with(" —") || after.starts_with(lineSeparator));
    if (isMostlyLinks || headsItsSummary) {
        passage.kind = isMostlyLinks && (isHeading || isTitle) ? Passage::Kind::TitleEntry
                                                               : Passage::Kind::Entry;
        passage.listed = longest->target;
    }
}

std::vector<Passage> passagesOn(const Site& site, PageId page, const Document& document) {
    std::vector<Passage> passages;
    std::vector<TextSpan> open;
    auto next = document.spans.begin();
    for (const std::string_view line : split(document.text, '\n')) {
        if (line.empty()) {
            continue;
        }
        const auto begin = std::uint32_t(line.data() - document.text.data());
        Passage passage{std::uint32_t(hashBytes(line.substr(0, openingSize))),
                        std::uint32_t(hashBytes(line)),
                        {begin, begin + std::uint32_t(line.size())}};
        for (; next != document.spans.end() && next->begin < passage.bytes.end; ++next) {
            open.push_back(*next);
        }
        std::erase_if(open, [&](const TextSpan& span) { return span.end <= begin; });
        classify(passage, open, document.text, site, page);
        passages.push_back(passage);
    }
    return passages;
}

std::vector<std::uint32_t> distinctHashes(std::span<const Passage> passages,
                                          std::uint32_t Passage::*hash) {
    std::vector<std::uint32_t> hashes(passages.size());
    std::ranges::transform(passages, hashes.begin(), hash);
    std::ranges::sort(hashes);
    hashes.erase(std::unique(hashes.begin(), hashes.end()), hashes.end());
    return hashes;
}

} // namespace

Passages passagesOf(const Site& site, const Job& job) {
    const std::vector<PageId> pages = inStoredOrder(site);
    Passages passages(pages.size());
    forEachChunk(pages.size(), 128, [&](std::size_t begin, std::size_t end) {
        DocumentReader reader(site);
        for (const PageId page : std::span(pages).subspan(begin, end - begin)) {
            job.checkpoint();
            passages[page] = passagesOn(site, page, reader.read(page));
        }
        return [&, end] { job.report("Telling articles from lists", end, pages.size()); };
    });
    return passages;
}

PassageCounts::PassageCounts(const Passages& passages, std::span<const PageRole> roles,
                             PageRole counted) {
    for (PageId page = 0; page < passages.size(); ++page) {
        if (roles[page] == counted) {
            std::ranges::copy(distinctHashes(passages[page], &Passage::whole),
                              std::back_inserter(hashes_));
        }
    }
    std::ranges::sort(hashes_);
}

std::size_t PassageCounts::pagesWith(const Passage& passage) const {
    return std::ranges::equal_range(hashes_, passage.whole).size();
}

OpeningSet::OpeningSet(std::span<const Passage> passages)
    : openings_(distinctHashes(passages, &Passage::opening)) {}

bool OpeningSet::has(const Passage& passage) const {
    return std::ranges::binary_search(openings_, passage.opening);
}

} // namespace desirepath
