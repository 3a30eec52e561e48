#include "core/import/mediawiki/template_text.h"

#include "core/base/text.h"
#include "core/import/mediawiki/wiki_site.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

/// Well-known templates that show some of their positional arguments, counted from 1.
struct ShownArguments {
    std::string_view templates;
    int first;
    int last;
    ArgumentRole role;
};

constexpr std::array<ShownArguments, 4> shownArguments{{
    {"|nowrap|nobr|small|smaller|big|em|strong|sic|nihongo|unicode|", 1, 1, ArgumentRole::Words},
    {"|lang|transl|transliteration|", 2, 2, ArgumentRole::Label},
    {"|convert|cvt|", 1, 2, ArgumentRole::Label},
    {"|flag|flagcountry|ill|annotated link|abbr|ipa|code|mono|var|mvar|val|sc|smallcaps|", 1, 1,
     ArgumentRole::Label},
}};

bool isCitation(std::string_view name, const std::vector<WikiArgument>& arguments) {
    return name.starts_with("cit") || name.starts_with("ref") || name.starts_with("efn") ||
           name.starts_with('#') || std::ranges::any_of(arguments, [](const WikiArgument& each) {
               return isAmong(asciiLower(each.name), "|isbn|doi|publisher|accessdate|journal|");
           });
}

bool isSentence(std::string_view text) {
    constexpr std::array<std::string_view, 4> endings{".", "!", "?", "。"};
    const auto ends = [&](std::string_view ending) { return text.ends_with(ending); };
    return text.size() >= 40 && std::ranges::any_of(endings, ends) &&
           (text.ends_with("。") || std::ranges::count(text, ' ') >= 5);
}

bool isProse(const WikiArgument& argument, std::string_view text) {
    const std::string name = asciiLower(argument.name);
    if (isAmong(name, "|content|description|")) {
        return !text.empty();
    }
    return isSentence(text) && !name.ends_with("alt") && !name.starts_with("alt") &&
           !isAmong(name, "|reason|comment|title|address|hours|price|");
}

bool isPictureLayout(std::string_view option) {
    return option.empty() || isAsciiDigit(option[0]) || option.ends_with("px") ||
           isAmong(option, "|left|right|center|centre|none|upright|border|frameless|top|middle|"
                           "bottom|baseline|");
}

} // namespace

std::vector<ArgumentRole> argumentRoles(const WikitextOutline& outline, std::string_view name,
                                        const std::vector<WikiArgument>& arguments,
                                        bool standsAlone) {
    std::vector<ArgumentRole> roles(arguments.size(), ArgumentRole::Hidden);
    if (arguments.empty() || isCitation(name, arguments)) {
        return roles;
    }
    const auto known = std::ranges::find_if(
        shownArguments, [&](const ShownArguments& each) { return isAmong(name, each.templates); });
    int position = 0;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        const WikiArgument& argument = arguments[i];
        const bool positional = argument.name.empty() || parseInteger(argument.name);
        position += positional ? 1 : 0;
        const std::string_view text = trimmed(outline.text(argument.value));
        if (known != shownArguments.end()) {
            const bool shown = positional && position >= known->first && position <= known->last;
            roles[i] = shown ? known->role : ArgumentRole::Hidden;
        } else if (!standsAlone && !text.empty() &&
                   (argument.name == "name" ||
                    (name.starts_with("lang-") && positional && position == 1))) {
            roles[i] = ArgumentRole::Label;
        } else if (isProse(argument, text)) {
            roles[i] = ArgumentRole::Prose;
        }
    }
    return roles;
}

std::string_view templateCharacter(std::string_view name) {
    struct Character {
        std::string_view templates;
        std::string_view text;
    };
    constexpr std::array<Character, 7> characters{{{"|nbsp|sp|space|", " "},
                                                   {"|ndash|en dash|", "–"},
                                                   {"|mdash|em dash|", "—"},
                                                   {"|snd|snds|spaced ndash|", " – "},
                                                   {"|·|•|dot|", " · "},
                                                   {"|'|", "'"},
                                                   {"|'s|", "'s"}}};
    const auto found = std::ranges::find_if(
        characters, [&](const Character& each) { return isAmong(name, each.templates); });
    return found == characters.end() ? "" : found->text;
}

std::optional<SourceRange> pictureCaption(const WikitextOutline& outline, const Markup& link) {
    // The word for "thumb" differs by language: it is what is neither layout nor caption.
    std::optional<SourceRange> caption;
    bool framed = false;
    for (const WikiArgument& argument : outline.arguments(link)) {
        const std::string_view text = trimmed(outline.text(argument.value));
        const bool oneWord = text.size() < 30 && text.find_first_of(" [") == text.npos;
        if (!argument.name.empty() || (oneWord && isPictureLayout(asciiLower(text)))) {
            continue;
        }
        if (oneWord && (!framed || wikiNameKey(text) == text)) {
            framed = true;
        } else {
            caption = argument.value;
        }
    }
    return framed ? caption : std::nullopt;
}

} // namespace desirepath
