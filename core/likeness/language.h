#pragma once

#include <string>

namespace desirepath {

/// How the words of a text are read.
struct Language {
    /// Such as "de".
    std::string code = "en";
    /// Whether the inflected forms of a word count as one word.
    bool usesStems = false;

    bool operator==(const Language&) const = default;
};

} // namespace desirepath
