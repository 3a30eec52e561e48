#include "core/import/html/template_slots.h"

#include "core/base/pipeline.h"
#include "core/base/text.h"

#include <algorithm>

namespace desirepath {
namespace {

/// A name, or a few more words with a date, a price or a link. A subtitle is none.
bool readsAsLabel(const HtmlBlock& block) {
    constexpr std::size_t longestName = 30;
    const std::string& text = block.content.text;
    return text.size() <= longestName || !block.links.empty() ||
           std::ranges::any_of(text, isAsciiDigit);
}

/// What one page has in one slot. Positions count the blocks of the content.
struct SlotUse {
    std::size_t first = 0;
    std::size_t last = 0;
    std::size_t blocks = 0;
    std::size_t linkLines = 0;
    /// Those that stand among entries, as teasers do.
    std::size_t listed = 0;
    /// Sentences, code, cells, or the page's heading.
    bool hasText = false;
    bool hasOnlyLabels = true;

    bool isLinks() const { return !hasText && 2 * linkLines >= blocks; }
    bool isLabel() const { return !hasText && hasOnlyLabels && blocks <= 2; }
    bool mayBeTrimming() const { return isLinks() || isLabel() || listed == blocks; }
};

/// A page's content as an article, and runs of entries beside it.
class PageShape {
public:
    PageShape(const HtmlPage& page, const std::vector<bool>& navigation) {
        for (std::size_t i = 0; i < page.blocks.size(); ++i) {
            if (!navigation[i] && !page.blocks[i].content.text.empty()) {
                add(page.blocks[i], page.head);
            }
        }
        hasArticle_ = !page.head.isMarkedAsList && markRuns() && outweighsEntries();
    }

    bool hasArticle() const { return hasArticle_; }
    const std::unordered_map<std::uint32_t, SlotUse>& uses() const { return uses_; }

private:
    void add(const HtmlBlock& block, const HtmlHead& head) {
        SlotUse& use = uses_.try_emplace(block.slot, SlotUse{blocks_.size()}).first->second;
        const std::string& text = block.content.text;
        const bool isHeading = block.has(SpanKind::Heading);
        const bool isOwnHeading =
            isHeading && (text == head.heading || head.title.find(text) != std::string::npos);
        // A link around several blocks leaves a span in all but the first.
        const bool isLinkLine = !isOwnHeading && !block.isProse() &&
                                (block.isMostlyLinks() || block.has(SpanKind::Link));
        use.last = blocks_.size();
        ++use.blocks;
        use.linkLines += isLinkLine ? 1 : 0;
        use.hasOnlyLabels = use.hasOnlyLabels && !isHeading && readsAsLabel(block);
        use.hasText |= isOwnHeading || block.isProse() || block.has(SpanKind::Code) ||
                       (block.has(SpanKind::Aside) && !isLinkLine);
        if (isHeading && isLinkLine &&
            (block.links.empty() || !block.links[0].target.starts_with('#'))) {
            firstEntry_ = std::min(firstEntry_, blocks_.size());
        }
        blocks_.push_back(&block);
    }

    /// False for a page with more runs than any article has.
    bool markRuns() {
        constexpr std::ptrdiff_t mostRuns = 50;
        const auto isRun = [](const auto& entry) {
            return entry.second.isLinks() && entry.second.linkLines > 1;
        };
        if (std::ranges::count_if(uses_, isRun) > mostRuns) {
            return false;
        }
        listed_.resize(blocks_.size());
        for (const auto& entry : uses_) {
            if (isRun(entry)) {
                markRun(entry.second.first, entry.second.last + 1);
            }
        }
        for (std::size_t i = 0; i < blocks_.size(); ++i) {
            uses_.at(blocks_[i]->slot).listed += listed_[i] ? 1 : 0;
        }
        return true;
    }

    /// From the first link of a slot to the last, and on over the rest of those two entries.
    void markRun(std::size_t begin, std::size_t end) {
        std::unordered_set<std::uint32_t> slots;
        for (std::size_t i = begin; i < end; ++i) {
            slots.insert(blocks_[i]->slot);
        }
        while (begin > 0 && slots.contains(blocks_[begin - 1]->slot)) {
            --begin;
        }
        while (end < blocks_.size() && slots.contains(blocks_[end]->slot)) {
            ++end;
        }
        std::fill_n(listed_.begin() + std::ptrdiff_t(begin), end - begin, true);
    }

    bool outweighsEntries() const {
        constexpr std::size_t shortestArticle = 150;
        std::size_t own = 0;
        std::size_t others = 0;
        for (std::size_t i = 0; i < blocks_.size(); ++i) {
            const HtmlBlock& block = *blocks_[i];
            if (listed_[i] || i >= firstEntry_) {
                others += block.content.text.size();
            } else if (uses_.at(block.slot).hasText && !block.has(SpanKind::Heading)) {
                own += block.content.text.size() - block.linkedBytes();
            }
        }
        return own >= shortestArticle && own >= others;
    }

    std::vector<const HtmlBlock*> blocks_;
    std::vector<bool> listed_;
    std::unordered_map<std::uint32_t, SlotUse> uses_;
    /// The first heading that leads to another page.
    std::size_t firstEntry_ = SIZE_MAX;
    bool hasArticle_ = false;
};

/// A card is one link around a title and more. It needs no other pages to bear it out.
void markCards(std::vector<HtmlBlock>& blocks) {
    for (std::size_t i = 1; i < blocks.size(); ++i) {
        if (blocks[i].links.empty() && blocks[i].has(SpanKind::Link) &&
            (blocks[i - 1].isMostlyLinks() || blocks[i - 1].place == BlockPlace::Trimming)) {
            for (HtmlBlock* block : {&blocks[i - 1], &blocks[i]}) {
                block->place = std::max(block->place, BlockPlace::Trimming);
            }
        }
    }
}

} // namespace

TemplateSlots::TemplateSlots(const PageCollection& pages) {
    constexpr std::size_t sampleSize = 400;
    // Dropping text by mistake is worse than keeping a label.
    constexpr std::uint32_t weightOfText = 3;
    const std::size_t step = pages.size() / sampleSize + 1;
    forEachChunk((pages.size() + step - 1) / step, 16, [&](std::size_t begin, std::size_t end) {
        std::unordered_map<std::uint32_t, Votes> votes;
        for (std::size_t i = begin; i < end; ++i) {
            const HtmlPage page = pages.page(i * step);
            const PageShape shape(page, pages.repetition().navigationOf(page));
            for (const auto& [slot, use] : shape.uses()) {
                if (!use.mayBeTrimming()) {
                    votes[slot].content += weightOfText;
                } else {
                    ++(shape.hasArticle() ? votes[slot].trimming : votes[slot].content);
                }
            }
        }
        return [this, votes = std::move(votes)] {
            for (const auto& [slot, vote] : votes) {
                votes_[slot].trimming += vote.trimming;
                votes_[slot].content += vote.content;
            }
        };
    });
}

void TemplateSlots::markTrimmings(HtmlPage& page, const std::vector<bool>& navigation) const {
    constexpr std::uint32_t fewestPages = 4;
    constexpr std::size_t mostLinksInABox = 15;
    const PageShape shape(page, navigation);
    const bool isContents =
        !shape.hasArticle() && std::ranges::any_of(shape.uses(), [](const auto& entry) {
            return entry.second.isLinks() && entry.second.linkLines > mostLinksInABox;
        });
    if (page.head.isMarkedAsList || isContents) {
        return;
    }
    if (shape.hasArticle()) {
        markCards(page.blocks);
    }
    // A short post has the same boxes as the long ones, but there the evidence must be plainer.
    const std::uint32_t odds = shape.hasArticle() ? 1 : 3;
    for (std::size_t i = 0; i < page.blocks.size(); ++i) {
        HtmlBlock& block = page.blocks[i];
        const auto votes = navigation[i] ? votes_.end() : votes_.find(block.slot);
        if (votes == votes_.end() ||
            votes->second.trimming < std::max(fewestPages, odds * votes->second.content)) {
            continue;
        }
        const auto use = shape.uses().find(block.slot);
        if (use != shape.uses().end() && use->second.mayBeTrimming()) {
            block.place = BlockPlace::Trimming;
        }
    }
}

} // namespace desirepath
