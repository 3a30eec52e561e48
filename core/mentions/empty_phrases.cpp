#include "core/mentions/empty_phrases.h"

#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"
#include "core/likeness/tokeniser.h"

#include <algorithm>

namespace desirepath {
namespace {

bool onlyPoints(std::string_view word) {
    const bool isSmallNumber = word.size() <= 2 && std::ranges::all_of(word, isAsciiDigit);
    return isSmallNumber ||
           isListed(word, " a an the this that these those it its our my your their here there "
                          "above below next previous prev back up top more less other another all "
                          "also and or of to for in on at about click see read learn find out view "
                          "go continue reading page pages link links article post section details "
                          "info information one now ");
}

/// In lower case only: "This Is Spinal Tap" is a name.
bool continuesASentence(std::string_view firstWord) {
    return isListed(firstWord, " is are were has have had does did should would been "
                               "was this these those ");
}

} // namespace

bool isEmptyPhrase(std::string_view words) {
    // Dashes are read as spaces, so the option "--force" would match the word.
    if (words.starts_with('-')) {
        return true;
    }
    // "IT" and "A1" are names.
    if (!isAscii(words) || (isAllCapitals(words) && words.size() <= 3)) {
        return false;
    }
    std::string plain = asciiLower(words);
    std::ranges::replace_if(
        plain, [](char c) { return !isAsciiAlnum(c) && c != '.'; }, ' ');
    plain = simplified(plain.substr(0, plain.find_last_not_of(". ") + 1));
    return std::ranges::all_of(split(plain, ' '), onlyPoints) ||
           continuesASentence(words.substr(0, words.find(' ')));
}

} // namespace desirepath
