#include "core/mentions/names/address_name.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <algorithm>

namespace desirepath {

std::string nameInAddress(std::string_view key) {
    key.remove_suffix(key.ends_with('/') ? 1 : 0);
    std::string_view step = key.substr(key.rfind('/') + 1);
    step = step.substr(0, step.find('.'));
    if (asciiLower(step) == "readme" && key.find('/') != key.npos) {
        return nameInAddress(key.substr(0, key.rfind('/')));
    }
    std::string name = percentDecoded(step);
    if (key.find('?') != key.npos || !isValidUtf8(name)) {
        return {};
    }
    std::ranges::replace_if(
        name, [](char c) { return c == '-' || c == '_' || c == '+'; }, ' ');
    const std::size_t firstLetter = name.find_first_not_of("0123456789 ");
    return firstLetter == name.npos ? ""
                                    : simplified(name.substr(name.rfind(' ', firstLetter) + 1));
}

} // namespace desirepath
