#pragma once

#include "core/likeness/tokeniser.h"

namespace desirepath {

struct NameWord {
    enum class Kind : std::uint8_t {
        Telling,
        /// It could stand in the title of anything: "guide", "2024".
        Vague,
        Function,
    };
    enum class Joint : std::uint8_t { Break, Space, Hyphen };

    std::uint64_t hash = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    Kind kind = Kind::Telling;
    /// To the word before it. Punctuation and dashes are breaks.
    Joint joint = Joint::Break;
};

/// The words of a title or another short text, also in scripts without spaces.
std::vector<NameWord> nameWordsOf(std::string_view text, Tokeniser& tokeniser);

} // namespace desirepath
