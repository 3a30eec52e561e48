#pragma once

#include <string_view>

namespace desirepath {

/// Whether `word` is in a list that has a space before and after each of its words.
constexpr bool isListed(std::string_view word, std::string_view list) {
    for (std::size_t at = word.empty() ? list.npos : list.find(word, 1); at != list.npos;
         at = list.find(word, at + 1)) {
        if (list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' ')) {
            return true;
        }
    }
    return false;
}

} // namespace desirepath
