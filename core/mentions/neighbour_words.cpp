#include "core/mentions/neighbour_words.h"

#include "core/base/text.h"
#include "core/base/unicode.h"

#include <unicode/uchar.h>

#include <algorithm>

namespace desirepath {
namespace {

bool isCapitalised(std::string_view text, const Token& token) {
    std::size_t at = token.begin;
    return isAsciiUpper(text[at]) ||
           ((text[at] & 0x80) != 0 && u_isupper(UChar32(nextCharacter(text, at))) != 0);
}

} // namespace

std::uint16_t flagsFromNeighbours(std::string_view text, std::span<const Token> tokens,
                                  std::size_t first, std::size_t last, const Tokeniser& tokeniser) {
    std::uint16_t flags = 0;
    const auto look = [&](std::size_t left, std::size_t other, MentionFlag beside) {
        if (!tokens[other].isWord || tokens[left + 1].begin != tokens[left].end + 1) {
            return;
        }
        const char gap = text[tokens[left].end];
        if (gap == '-') {
            flags |= InLongerName | Hyphenated;
        } else if (!tokeniser.isFunctionWord(tokens[other])) {
            const bool beginsSentence = other < first && (other == 0 || !tokens[other - 1].isWord);
            const bool isName = isCapitalised(text, tokens[first]) &&
                                isCapitalised(text, tokens[other]) && !beginsSentence;
            flags |= isName ? InLongerName | beside : beside;
        }
    };
    const std::string_view rest =
        text.substr(tokens[first].begin + 1, tokens[first].end - tokens[first].begin - 1);
    if ((first > 0 && isCapitalised(text, tokens[first]) &&
         (tokens[first - 1].isWord || text[tokens[first - 1].begin] == ',')) ||
        std::ranges::any_of(rest, [](char c) { return isAsciiUpper(c) || isAsciiDigit(c); })) {
        flags |= LikeAName;
    }
    if (first > 0) {
        look(first - 1, first - 1, AfterWord);
    }
    if (last + 1 < tokens.size()) {
        look(last, last + 1, BeforeWord);
    }
    return flags;
}

bool isWholeSentence(std::string_view text, std::span<const Token> tokens, std::size_t first,
                     std::size_t last) {
    const auto isOneOf = [&](std::size_t index, std::string_view marks) {
        return index >= tokens.size() || marks.find(text[tokens[index].begin]) != marks.npos;
    };
    return (first == 0 || isOneOf(first - 1, ".!?\n")) &&
           (isOneOf(last, ".!?") || isOneOf(last + 1, ".!?:\n"));
}

bool isInFileName(std::string_view text, const PhraseMatch& match) {
    constexpr std::size_t reach = 80;
    constexpr std::size_t longestEnding = 4;
    const auto isInName = [](char c) {
        return isAsciiAlnum(c) || std::string_view("/\\._-").find(c) != std::string_view::npos;
    };
    std::size_t begin = match.begin;
    std::size_t end = match.end;
    while (begin > 0 && match.begin - begin < reach && isInName(text[begin - 1])) {
        --begin;
    }
    while (end < text.size() && end - match.end < reach && isInName(text[end])) {
        ++end;
    }
    const std::string_view before = text.substr(begin, match.begin - begin);
    std::string_view after = text.substr(match.end, end - match.end);
    after = after.substr(0, after.find_last_not_of('.') + 1);
    const std::string_view ending = after.substr(std::min(after.rfind('.'), after.size()));
    const auto slashes = [](std::string_view part) {
        return std::ranges::count(part, '/') + 2 * std::ranges::count(part, '\\');
    };
    // One slash between two words is only "either/or".
    return (ending.size() > 2 && ending.size() <= longestEnding + 1 && isAsciiLower(ending[1])) ||
           slashes(before) + slashes(after) > 1 || (before.size() > 1 && before.starts_with('/')) ||
           (before == "/" && (begin == 0 || text[begin - 1] == ' '));
}

} // namespace desirepath
