#pragma once

#include "core/likeness/tokeniser.h"

#include <string>

namespace desirepath {

struct Abbreviation {
    std::string letters;
    std::string meaning;

    bool operator==(const Abbreviation&) const = default;
};

/// Those that a text defines, as in "Content Security Policy (CSP)".
std::vector<Abbreviation> abbreviationsIn(std::string_view text, Tokeniser& tokeniser);

} // namespace desirepath
