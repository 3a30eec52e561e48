#include "core/import/html/block_places.h"

#include "core/base/text.h"

#include <algorithm>

namespace desirepath {
namespace {

/// What a run of blocks is made of, in bytes.
struct Bulk {
    std::size_t text = 0;
    std::size_t linked = 0;
    std::size_t inHeadings = 0;
    /// In headings that are links, as those of a list's entries are.
    std::size_t inEntries = 0;
    std::size_t inParagraphs = 0;

    std::size_t body() const { return text - inHeadings + inEntries; }
};

class BulkIndex {
public:
    /// Counts only the blocks up to the place `last`.
    BulkIndex(const std::vector<HtmlBlock>& blocks, BlockPlace last) : before_(1) {
        constexpr std::size_t shortestParagraph = 160;
        for (const HtmlBlock& block : blocks) {
            Bulk sum = before_.back();
            if (const std::size_t size = block.content.text.size(); block.place <= last) {
                const bool isHeading = block.has(SpanKind::Heading);
                sum.text += size;
                sum.linked += block.linkedBytes();
                sum.inHeadings += isHeading ? size : 0;
                sum.inEntries += isHeading && block.isMostlyLinks() ? size : 0;
                sum.inParagraphs += size - block.linkedBytes() >= shortestParagraph ? size : 0;
            }
            before_.push_back(sum);
        }
    }

    const Bulk& whole() const { return before_.back(); }
    Bulk of(BlockRange range) const {
        const Bulk& a = before_[range.begin];
        const Bulk& b = before_[range.end];
        return {b.text - a.text, b.linked - a.linked, b.inHeadings - a.inHeadings,
                b.inEntries - a.inEntries, b.inParagraphs - a.inParagraphs};
    }

private:
    std::vector<Bulk> before_;
};

/// A wrapper may be called "sidebar", and a header may never be closed.
std::optional<BlockPlace> placeFor(Landmark landmark, const Bulk& bulk, std::size_t pageText) {
    const bool isLinks = 2 * bulk.linked >= bulk.text;
    const auto placeIf = [](bool holds, BlockPlace place) {
        return holds ? std::optional(place) : std::nullopt;
    };
    switch (landmark) {
    case Landmark::Main:
        return BlockPlace::Main;
    case Landmark::Navigation:
        return placeIf(isLinks || bulk.text < pageText, BlockPlace::Navigation);
    case Landmark::NamedNavigation:
        return placeIf(isLinks || bulk.text < 300 || 2 * bulk.text < pageText,
                       BlockPlace::NamedNavigation);
    case Landmark::PerhapsNavigation:
        return placeIf(isLinks, BlockPlace::NamedNavigation);
    case Landmark::Heading:
        return placeIf(isLinks && bulk.inHeadings == 0, BlockPlace::NamedNavigation);
    default:
        return std::nullopt;
    }
}

void markLandmarks(std::vector<HtmlBlock>& blocks, std::span<const MarkedRegion> regions) {
    const BulkIndex bulks(blocks, BlockPlace::Navigation);
    const bool hasMain = std::ranges::count(regions, Landmark::Main, &MarkedRegion::landmark) > 0;
    std::vector places(blocks.size(), hasMain ? BlockPlace::Navigation : BlockPlace::Unmarked);
    // Outer elements first, so that inner ones have the last word.
    for (auto region = regions.rbegin(); region != regions.rend(); ++region) {
        const auto place = placeFor(region->landmark, bulks.of(region->range), bulks.whole().text);
        for (std::uint32_t i = region->range.begin; place && i < region->range.end; ++i) {
            places[i] = place == BlockPlace::Main ? *place : std::max(places[i], *place);
        }
    }
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        if (blocks[i].place != BlockPlace::Trimming || places[i] > BlockPlace::Trimming) {
            blocks[i].place = places[i];
        }
    }
}

std::string lineOf(const HtmlBlock& block) {
    return replaced(block.content.text, lineSeparator, " ");
}

/// Returns the heading's block, or noId if the content has none.
std::uint32_t chooseHeading(HtmlPage& page, std::span<const std::uint32_t> headings) {
    HtmlHead& head = page.head;
    const auto isInContent = [&](std::uint32_t block) {
        return page.blocks[block].place <= BlockPlace::Unmarked;
    };
    const bool isOneOfMany =
        head.isMarkedAsList && std::ranges::count_if(headings, isInContent) > 1;
    std::uint32_t chosen = noId;
    for (const std::uint32_t index : headings) {
        const HtmlBlock& block = page.blocks[index];
        const bool isLink = block.isMostlyLinks() && !block.links[0].target.starts_with('#');
        if ((isLink || (isOneOfMany && isInContent(index))) &&
            head.title.find(lineOf(block)) == std::string::npos) {
            if (isLink && head.linkedHeading.target.empty() && isInContent(index)) {
                head.linkedHeading = {.target = block.links[0].target, .anchor = lineOf(block)};
            }
        } else if (chosen == noId || (!isInContent(chosen) && isInContent(index))) {
            chosen = index;
        }
    }
    if (chosen != noId) {
        head.heading = lineOf(page.blocks[chosen]);
    }
    return chosen != noId && isInContent(chosen) ? chosen : noId;
}

bool isBorneOut(Trimming trimming, const Bulk& bulk, const Bulk& page, bool holdsHeading) {
    const std::size_t rest = page.body() - bulk.body();
    switch (trimming) {
    case Trimming::None:
        return false;
    case Trimming::Hidden:
        // Some pages hide all of themselves until a script has run.
        return bulk.text < page.text && (!holdsHeading || 2 * bulk.text < page.text);
    case Trimming::Box:
    case Trimming::VersionBanner:
        return !holdsHeading && rest > 0;
    default:
        return !holdsHeading && bulk.inParagraphs == 0 && bulk.inEntries == 0 &&
               4 * rest >= bulk.body();
    }
}

void markTrimmings(HtmlPage& page, std::span<const MarkedRegion> regions, std::uint32_t heading) {
    const BulkIndex bulks(page.blocks, BlockPlace::Unmarked);
    for (const auto& [range, landmark, trimming] : regions) {
        const bool holdsHeading = range.begin <= heading && heading < range.end;
        if (landmark == Landmark::Main ||
            !isBorneOut(trimming, bulks.of(range), bulks.whole(), holdsHeading)) {
            continue;
        }
        page.head.isMarkedAsCopy |= trimming == Trimming::VersionBanner;
        for (std::uint32_t i = range.begin; i < range.end; ++i) {
            page.blocks[i].place = std::max(page.blocks[i].place, BlockPlace::Trimming);
        }
    }
}

} // namespace

void placeBlocks(HtmlPage& page, std::span<const MarkedRegion> regions,
                 std::span<const std::uint32_t> headings) {
    markLandmarks(page.blocks, regions);
    markTrimmings(page, regions, chooseHeading(page, headings));
}

} // namespace desirepath
