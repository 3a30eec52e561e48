#pragma once

#include "core/mentions/mention_index.h"
#include "core/review/decision.h"

namespace desirepath {

/// Bytes of a page's text.
struct TextRange {
    std::uint32_t begin = 0;
    std::uint32_t end = 0;

    bool overlaps(const Mention& mention) const {
        return begin < mention.end() && mention.begin < end;
    }
    bool operator==(const TextRange&) const = default;
};

/// The words that a decision chose, if the text still has them there; otherwise the mention's.
TextRange wordsOf(std::string_view text, const Mention& best, const Decision* decision);

/// Where typed words stand in the paragraph around a mention, the nearest place first.
std::optional<TextRange> findWordsNear(std::string_view text, const Mention& mention,
                                       std::string_view words);

} // namespace desirepath
