#include "ui/deciding/link_words.h"

#include "core/base/text.h"

namespace desirepath {

TextRange wordsOf(std::string_view text, const Mention& best, const Decision* decision) {
    const bool stillThere = decision != nullptr && !decision->anchor.empty() &&
                            decision->place < text.size() &&
                            text.substr(decision->place).starts_with(decision->anchor);
    return stillThere ? TextRange{decision->place,
                                  decision->place + std::uint32_t(decision->anchor.size())}
                      : TextRange{best.begin, best.end()};
}

std::optional<TextRange> findWordsNear(std::string_view text, const Mention& mention,
                                       std::string_view words) {
    const std::size_t start = text.substr(0, mention.begin).rfind('\n') + 1;
    const std::string paragraph =
        asciiLower(text.substr(start, text.find('\n', mention.end()) - start));
    const std::string wanted = asciiLower(trimmed(words));
    std::optional<TextRange> nearest;
    const auto distance = [&](const TextRange& range) {
        return range.overlaps(mention) ? 0 : std::abs(std::int64_t(range.begin) - mention.begin);
    };
    for (auto at = paragraph.find(wanted); !wanted.empty() && at != paragraph.npos;
         at = paragraph.find(wanted, at + 1)) {
        const TextRange found{std::uint32_t(start + at), std::uint32_t(start + at + wanted.size())};
        if (!nearest || distance(found) < distance(*nearest)) {
            nearest = found;
        }
    }
    return nearest;
}

} // namespace desirepath
