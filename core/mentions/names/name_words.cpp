#include "core/mentions/names/name_words.h"

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/base/word_list.h"

#include <algorithm>

namespace desirepath {
namespace {

/// Chinese and Japanese have their function words in single characters and in hiragana.
bool isParticle(std::string_view word) {
    std::size_t characters = 0;
    bool isHiragana = true;
    char32_t last = 0;
    for (std::size_t at = 0; at < word.size(); ++characters) {
        last = nextCharacter(word, at);
        isHiragana = isHiragana && last >= U'ぁ' && last <= U'ゟ';
    }
    return isHiragana ||
           (characters == 1 &&
            std::u32string_view(U"的了和是在与及或之").find(last) != std::u32string_view::npos);
}

/// A large site shows these by its counts, but a small one cannot.
bool isVague(std::string_view word) {
    constexpr std::string_view vague =
        "add adding advanced article available back basic best better big blog build building "
        "change common complete create creating day default detail different doc documentation "
        "easy end example feature find first five four free full general get getting go going good "
        "great guide help home important index info information intro introduction issue item "
        "know last learn learned learning let life like list little long look made main make "
        "making misc need new news next note old one option overview page part people post problem "
        "quick read reference run running second section see set simple small start started step "
        "summary take thing think three time tip top try tutorial two type understanding update "
        "use used using want way week welcome well work working world write writing year";
    std::size_t firstEnd = 0;
    nextCharacter(word, firstEnd);
    const std::string small = asciiLower(word);
    return firstEnd == word.size() ||
           std::ranges::all_of(word, [](char c) { return isAsciiDigit(c) || c == '.'; }) ||
           isListed(small, vague) ||
           (small.ends_with('s') && isListed(small.substr(0, small.size() - 1), vague));
}

NameWord::Joint jointAfter(const NameWord& word, std::string_view gap) {
    if (gap == "'" || gap == "’") {
        // "l'eau" is two words, and "kid's" one.
        return word.kind == NameWord::Kind::Function ? NameWord::Joint::Space
                                                     : NameWord::Joint::Hyphen;
    }
    if (gap.empty() || gap == " " || gap == "\u00A0") {
        return NameWord::Joint::Space;
    }
    return gap == "-" ? NameWord::Joint::Hyphen : NameWord::Joint::Break;
}

} // namespace

std::vector<NameWord> nameWordsOf(std::string_view text, Tokeniser& tokeniser) {
    std::vector<NameWord> words;
    for (const Token& token : tokeniser.tokenise(text)) {
        if (!token.isWord) {
            continue;
        }
        if (token.beginsWord || words.empty()) {
            NameWord word{.begin = token.begin};
            if (!words.empty()) {
                word.joint = jointAfter(
                    words.back(), text.substr(words.back().end, token.begin - words.back().end));
            }
            words.push_back(word);
        }
        NameWord& word = words.back();
        word.hash = token.beginsWord ? token.hash : hashCombine(word.hash, token.hash);
        word.end = token.end;
        const std::string_view written = text.substr(word.begin, word.end - word.begin);
        word.kind = token.isFunctionWord || isParticle(written) ? NameWord::Kind::Function
                    : isVague(written)                          ? NameWord::Kind::Vague
                                                                : NameWord::Kind::Telling;
    }
    return words;
}

} // namespace desirepath
