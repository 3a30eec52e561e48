#pragma once

#include "core/import/html/html_page.h"

#include <array>

namespace desirepath {

/// What holds for a run of text, inherited from the elements around it.
struct TextStyle {
    /// A bit for each SpanKind.
    std::uint32_t kinds = 0;
    bool keepsSpaces = false;
    bool isBold = false;
    /// Marked as a date, an author, a tag or the like.
    bool isDetail = false;
    /// A hash of the tags of the blocks around it.
    std::uint64_t position = 0;
    /// As in HtmlBlock.
    std::uint32_t slot = 0;

    void add(SpanKind kind) { kinds |= 1U << unsigned(kind); }
    bool has(SpanKind kind) const { return (kinds >> unsigned(kind) & 1) != 0; }
};

/// Lays text out in blocks, with white space as a browser shows it.
class BlockWriter {
public:
    void write(std::string_view text, const TextStyle& style);
    /// Two in a row end the block, as they do to a reader's eye.
    void breakLine();
    void endBlock();

    void openLink(std::string_view href);
    /// Stands for the words of the open link if it has none.
    void describeLink(std::string_view description);
    void closeLink(const TextStyle& style);

    /// Those that have ended.
    std::vector<HtmlBlock>& blocks() { return blocks_; }

private:
    void writeWord(std::string_view word, const TextStyle& style);
    bool isLineOfDetails() const;

    enum class LinkState { Closed, Wordless, InThisBlock, InEarlierBlock };
    static constexpr std::size_t kindCount = std::size_t(SpanKind::Aside) + 1;

    std::vector<HtmlBlock> blocks_;
    HtmlBlock block_;
    std::uint64_t position_ = 0;
    bool isAllBold_ = false;
    /// Of the block's words, those that are no details.
    std::size_t plainBytes_ = 0;
    bool hasPlainLink_ = false;
    bool hasDetail_ = false;
    /// Written only if another word follows.
    std::string_view gap_;
    /// The kinds of the last word, and the spans that it ends.
    std::uint32_t lastKinds_ = 0;
    std::array<std::size_t, kindCount> lastSpans_{};
    LinkRecord link_;
    LinkState linkState_ = LinkState::Closed;
};

} // namespace desirepath
