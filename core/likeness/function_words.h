#pragma once

#include <span>
#include <string_view>

namespace desirepath {

/// Articles, pronouns, prepositions and the like, with which no name begins or ends.
struct FunctionWords {
    std::string_view language;
    /// In small letters, with spaces between them.
    std::string_view words;
};

std::span<const FunctionWords> allFunctionWords();
/// Empty for a language that is not in the table.
std::string_view functionWordsOf(std::string_view language);

} // namespace desirepath
