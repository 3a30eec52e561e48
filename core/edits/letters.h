#pragma once

#include "core/edits/mapped_text.h"

namespace desirepath {

/// A text's letters and digits without their case. Wrapping, entities and typographic quotes make a
/// source differ from its page in all else. A Stretch here counts letters, unless it is "bytes".
class Letters {
public:
    explicit Letters(std::string_view text);

    const std::u32string& all() const { return letters_; }
    std::size_t size() const { return letters_.size(); }
    std::u32string_view in(Stretch letters) const {
        return std::u32string_view(letters_).substr(letters.begin, letters.end - letters.begin);
    }
    std::vector<Stretch> placesOf(std::u32string_view wanted) const;

    std::size_t countBefore(std::size_t byte) const;
    Stretch within(Stretch bytes) const {
        return {countBefore(bytes.begin), countBefore(bytes.end)};
    }
    /// From the first of some letters to the last. There must be one.
    Stretch bytesOf(Stretch letters) const {
        return {bytes_[letters.begin].begin, bytes_[letters.end - 1].end};
    }

private:
    std::u32string letters_;
    std::vector<Stretch> bytes_;
};

/// How many letters two texts have in common before, and after, a place in each.
struct Agreement {
    std::size_t before = 0;
    std::size_t after = 0;

    std::size_t total() const { return before + after; }
};

Agreement agreementOf(const Letters& one, Stretch inOne, const Letters& other, Stretch inOther);

} // namespace desirepath
