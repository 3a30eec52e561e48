#include "core/mentions/names/abbreviations.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/mentions/names/name_words.h"

namespace desirepath {
namespace {

/// The last words of the text, if their initials are the letters. Function words may be skipped.
std::string_view wordsSpelling(std::string_view letters, std::string_view text,
                               Tokeniser& tokeniser) {
    const std::vector<NameWord> words = nameWordsOf(text, tokeniser);
    std::string wanted =
        folded(letters.substr(0, letters.size() - (letters.ends_with('s') ? 1 : 0)));
    for (auto word = words.rbegin(); word != words.rend(); ++word) {
        std::size_t initialEnd = word->begin;
        nextCharacter(text, initialEnd);
        const std::string initial = folded(text.substr(word->begin, initialEnd - word->begin));
        if (wanted.ends_with(initial)) {
            wanted.resize(wanted.size() - initial.size());
        } else if (word->kind != NameWord::Kind::Function) {
            break;
        }
        if (wanted.empty()) {
            return text.substr(word->begin, words.back().end - word->begin);
        }
        if (word->joint == NameWord::Joint::Break) {
            break;
        }
    }
    return {};
}

} // namespace

std::vector<Abbreviation> abbreviationsIn(std::string_view text, Tokeniser& tokeniser) {
    constexpr std::size_t mostBytes = 12;
    constexpr std::size_t reach = 120;
    std::vector<Abbreviation> found;
    for (std::size_t open = text.find(" ("); open != text.npos; open = text.find(" (", open + 1)) {
        const std::size_t length = text.substr(open + 2, mostBytes).find(')');
        if (length == text.npos || length < 2 || !isAllCapitals(text.substr(open + 2, length))) {
            continue;
        }
        std::size_t from = open - std::min(open, reach);
        while (isUtf8Continuation(text[from])) {
            ++from;
        }
        const std::string_view letters = text.substr(open + 2, length);
        if (const auto meaning = wordsSpelling(letters, text.substr(from, open - from), tokeniser);
            !meaning.empty()) {
            found.push_back({std::string(letters), std::string(meaning)});
        }
    }
    return found;
}

} // namespace desirepath
