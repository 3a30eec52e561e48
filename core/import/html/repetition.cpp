#include "core/import/html/repetition.h"

#include "core/base/hash.h"

#include <algorithm>

namespace desirepath {
namespace {

constexpr std::size_t longestLabel = 120;

/// A bar of repeated links takes with it the labels that change from page to page, such as the
/// title of the next chapter.
void markBars(const HtmlPage& page, std::vector<bool>& navigation) {
    const std::vector<bool> repeated = navigation;
    const auto ownBlocks = std::size_t(std::ranges::count(repeated, false));
    for (const BlockRange& group : page.groups) {
        std::size_t repeatedLinks = 0;
        std::size_t labels = 0;
        bool hasContent = false;
        for (std::uint32_t i = group.begin; i < group.end; ++i) {
            const HtmlBlock& block = page.blocks[i];
            const std::string& text = block.content.text;
            if (repeated[i]) {
                repeatedLinks +=
                    block.place <= BlockPlace::Unmarked && block.isMostlyLinks() ? 1 : 0;
            } else {
                ++labels;
                hasContent |= text.size() > longestLabel || text.ends_with('.') ||
                              (block.isMostlyLinks() && block.has(SpanKind::Heading));
            }
        }
        if (!hasContent && repeatedLinks >= std::max<std::size_t>(labels, 2) &&
            labels < ownBlocks) {
            std::fill(navigation.begin() + group.begin, navigation.begin() + group.end, true);
        }
    }
}

} // namespace

std::vector<std::uint64_t> Repetition::fingerprintsOf(const HtmlPage& page) {
    std::vector<std::uint64_t> fingerprints;
    for (const HtmlBlock& block : page.blocks) {
        if (block.place <= BlockPlace::Unmarked) {
            fingerprints.push_back(block.fingerprint);
        }
    }
    std::ranges::sort(fingerprints);
    fingerprints.erase(std::unique(fingerprints.begin(), fingerprints.end()), fingerprints.end());
    return fingerprints;
}

void Repetition::add(const std::vector<std::uint64_t>& fingerprints) {
    std::uint64_t whole = 0;
    for (const std::uint64_t fingerprint : fingerprints) {
        whole = hashCombine(whole, fingerprint);
    }
    // Copies of one page do not make its text a template.
    if (!distinctPages_.insert(whole).second) {
        return;
    }
    for (const std::uint64_t fingerprint : fingerprints) {
        ++counts_[fingerprint];
    }
    // Forgetting the rarest blocks bounds the memory, and what repeats soon comes back.
    constexpr std::size_t mostCounts = 2'000'000;
    if (counts_.size() > mostCounts) {
        for (std::uint32_t rare = 1; counts_.size() > mostCounts / 2; rare *= 2) {
            std::erase_if(counts_, [&](const auto& entry) { return entry.second <= rare; });
        }
    }
}

std::uint32_t Repetition::pagesWith(const HtmlBlock& block) const {
    const auto found = counts_.find(block.fingerprint);
    return found == counts_.end() ? 0 : found->second;
}

bool Repetition::isTemplate(const HtmlBlock& block) const {
    const std::size_t pages = distinctPages_.size();
    // Most pages of a small site, or a tenth of a large one. The markup's word counts for more.
    const std::size_t fewest = block.place == BlockPlace::Main ? 10 : 3;
    const std::size_t enough =
        std::min(std::max(fewest, pages / 2 + 1), std::clamp<std::size_t>(pages / 10, 20, 200));
    return pagesWith(block) >= enough;
}

/// The menu of one section is on too few pages to be a template, but is a whole run of links.
void Repetition::markMenus(const HtmlPage& page, std::vector<bool>& navigation) const {
    constexpr std::uint32_t fewestPages = 4;
    constexpr std::size_t fewestLinks = 3;
    const auto isItem = [&](const HtmlBlock& block) {
        const bool isLabel = block.links.empty() && block.content.text.size() <= longestLabel / 2;
        // A heading that is a link is an entry, which may well stand on several lists.
        const bool isLink = block.isMostlyLinks() && !block.has(SpanKind::Heading);
        return block.place == BlockPlace::Unmarked && (isLink || isLabel) &&
               pagesWith(block) >= fewestPages;
    };
    for (std::size_t begin = 0, end = 0; begin < page.blocks.size(); begin = ++end) {
        std::size_t links = 0;
        for (; end < page.blocks.size() && isItem(page.blocks[end]); ++end) {
            links += page.blocks[end].links.size();
        }
        if (links >= fewestLinks && 2 * links > end - begin) {
            std::fill_n(navigation.begin() + std::ptrdiff_t(begin), end - begin, true);
        }
    }
}

std::vector<bool> Repetition::navigationOf(const HtmlPage& page) const {
    std::vector<bool> navigation;
    bool contentBegan = false;
    for (const HtmlBlock& block : page.blocks) {
        // "Description" heads a section of many pages, and belongs to each.
        const bool isSubheading =
            contentBegan && block.links.empty() && block.has(SpanKind::Heading);
        navigation.push_back(block.place > BlockPlace::Unmarked ||
                             (!isSubheading && isTemplate(block)));
        contentBegan |= !navigation.back();
    }
    markMenus(page, navigation);
    markBars(page, navigation);
    return navigation;
}

} // namespace desirepath
