#include "core/mentions/title_forms.h"

#include "core/base/text.h"
#include "core/mentions/tokeniser.h"

namespace desirepath {

std::string_view withoutQualifier(std::string_view title) {
    const std::size_t opening = title.rfind(" (");
    return title.ends_with(')') && opening != title.npos ? title.substr(0, opening) : title;
}

std::vector<std::string> englishPlurals(std::string_view title) {
    if (title.size() < 2 || !isAsciiAlnum(title.back())) {
        return {};
    }
    const std::string stem(title);
    if (isAllCapitals(title) || isAsciiDigit(title.back())) {
        return {stem + "s"};
    }
    if (title.ends_with('s') || title.ends_with('x') || title.ends_with('z') ||
        title.ends_with("sh")) {
        return {stem + "es"};
    }
    if (title.ends_with('o') || title.ends_with("ch")) {
        return {stem + "s", stem + "es"};
    }
    if (title.ends_with('y')) {
        return {stem + "s", stem.substr(0, stem.size() - 1) + "ies"};
    }
    return {stem + "s"};
}

} // namespace desirepath
