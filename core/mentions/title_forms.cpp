#include "core/mentions/title_forms.h"

#include "core/base/text.h"
#include "core/likeness/tokeniser.h"

#include <algorithm>

namespace desirepath {

std::string_view withoutQualifier(std::string_view title) {
    const std::size_t opening = title.rfind(" (");
    return title.ends_with(')') && opening != title.npos ? title.substr(0, opening) : title;
}

std::string_view withoutNumbering(std::string_view title) {
    const std::size_t end = title.find(". ");
    const std::string_view label = title.substr(0, end);
    const std::string_view number = label.substr(label.rfind(' ') + 1);
    const bool isNumber = !number.empty() && std::ranges::all_of(number, isAsciiDigit);
    const bool isNumbered = end != title.npos && isNumber && std::ranges::count(label, ' ') <= 1;
    return isNumbered && title.find(' ', end + 2) != title.npos ? title.substr(end + 2) : title;
}

std::string_view withoutManualSection(std::string_view name) {
    const std::size_t opening = name.find('(');
    if (opening == 0 || opening == name.npos || !name.ends_with(')') ||
        name.find(' ') != name.npos) {
        return name;
    }
    const std::string_view section = name.substr(opening + 1, name.size() - opening - 2);
    const bool isSection = !section.empty() && isAsciiDigit(section[0]) &&
                           std::ranges::all_of(section.substr(1), isAsciiLower);
    return isSection && !isPlainWord(name.substr(0, opening)) ? name.substr(0, opening) : name;
}

bool isPlainWord(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text.substr(1), isAsciiLower) &&
           (isAsciiLower(text[0]) || isAsciiUpper(text[0]));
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
