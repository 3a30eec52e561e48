#include "core/import/mediawiki/html_entities.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <gumbo.h>

#include <algorithm>
#include <array>
#include <charconv>

namespace desirepath {
namespace {

struct CommonEntity {
    std::string_view name;
    std::string_view text;
};

constexpr std::array<CommonEntity, 8> commonEntities{{{"nbsp", "\u00A0"},
                                                      {"ndash", "–"},
                                                      {"mdash", "—"},
                                                      {"amp", "&"},
                                                      {"lt", "<"},
                                                      {"gt", ">"},
                                                      {"quot", "\""},
                                                      {"minus", "−"}}};

std::string numberedEntity(std::string_view digits) {
    const bool hexadecimal = digits.starts_with('x') || digits.starts_with('X');
    digits.remove_prefix(hexadecimal ? 1 : 0);
    std::uint32_t code = 0;
    const char* end = digits.data() + digits.size();
    const bool whole = std::from_chars(digits.data(), end, code, hexadecimal ? 16 : 10).ptr == end;
    std::string text;
    if (whole && code > 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF)) {
        appendCharacter(text, std::max<char32_t>(code, ' '));
    }
    return text;
}

/// Gumbo holds HTML's table of some 2,000 names, but shows it only through its parser.
std::string namedEntity(std::string_view name) {
    const auto common = std::ranges::find(commonEntities, name, &CommonEntity::name);
    if (common != commonEntities.end()) {
        return std::string(common->text);
    }
    if (name.empty() || !std::ranges::all_of(name, isAsciiAlnum)) {
        return {};
    }
    const std::string html = "<html a='&" + std::string(name) + ";'>";
    GumboOutput* output = gumbo_parse(html.c_str());
    const GumboAttribute* value = gumbo_get_attribute(&output->root->v.element.attributes, "a");
    std::string text = value != nullptr ? value->value : "";
    gumbo_destroy_output(&kGumboDefaultOptions, output);
    const bool known = text.size() <= 2 || !text.ends_with(';');
    return known ? text : "";
}

} // namespace

std::size_t appendEntity(std::string_view text, std::string& to) {
    constexpr std::size_t longestEntity = 34;
    const std::size_t end = text.substr(0, longestEntity).find(';');
    if (end == text.npos || !text.starts_with('&')) {
        return 0;
    }
    const std::string_view name = text.substr(1, end - 1);
    const std::string decoded =
        name.starts_with('#') ? numberedEntity(name.substr(1)) : namedEntity(name);
    to += decoded;
    return decoded.empty() ? 0 : end + 1;
}

std::string entitiesDecoded(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t length = text[0] == '&' ? appendEntity(text, result) : 0;
        if (length == 0) {
            result += text[0];
        }
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return result;
}

} // namespace desirepath
