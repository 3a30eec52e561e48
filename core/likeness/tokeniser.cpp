#include "core/likeness/tokeniser.h"

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/likeness/word_forms.h"

#include <unicode/brkiter.h>
#include <unicode/uchar.h>
#include <unicode/utext.h>

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace desirepath {
namespace {

enum class CharacterClass { Space, Letter, Unspaced, Mark, Punctuation };

/// The small form of each ASCII character that belongs in a word, and 0 for all other bytes.
constexpr std::array<char, 256> wordBytes = [] {
    std::array<char, 256> bytes{};
    for (int c = 0; c < 128; ++c) {
        if (isAsciiAlnum(char(c)) || c == '_') {
            bytes[std::size_t(c)] = char(isAsciiUpper(char(c)) ? c - 'A' + 'a' : c);
        }
    }
    return bytes;
}();

// A token is hashed eight bytes at a time, the last group padded with zeros. Most words then take
// one step and no loop, whose end the processor could not predict.
constexpr std::size_t groupSize = 8;

std::uint64_t groupAt(std::string_view text, std::size_t at) {
    std::uint64_t group = 0;
    if (at + groupSize <= text.size()) {
        std::memcpy(&group, text.data() + at, groupSize);
    } else if (at < text.size()) {
        std::memcpy(&group, text.data() + at, text.size() - at);
    }
    return group;
}

struct AsciiRun {
    std::uint64_t hash = 0;
    std::size_t end = 0;
};

/// The run of ASCII word characters at `at`, with the hashOfWord of its small form.
inline AsciiRun asciiRunAt(std::string_view text, std::size_t at) {
    constexpr std::uint64_t ones = 0x0101010101010101ULL;
    constexpr std::uint64_t tops = 0x80 * ones;
    for (AsciiRun run{0, at};;) {
        const std::uint64_t group = groupAt(text, run.end);
        // Sets the top bit of each byte that lies in the range.
        const auto within = [group](std::uint64_t bytes, std::uint64_t least, std::uint64_t most) {
            return (bytes + (0x80 - least) * ones) & ~(bytes + (0x7F - most) * ones) & ~group &
                   tops;
        };
        const std::uint64_t low = group & ~tops;
        const std::uint64_t letters = within(low | 0x20 * ones, 'a', 'z');
        const std::uint64_t others =
            ~(letters | within(low, '0', '9') | within(low, '_', '_')) & tops;
        const std::uint64_t kept = ((others & -others) >> 7) - 1;
        run.hash = hashCombine(run.hash, (group | letters >> 2) & kept);
        run.end += std::size_t(std::countr_zero(others)) / 8;
        if (others != 0) {
            return run;
        }
    }
}

bool isAsciiByte(char byte) {
    return static_cast<unsigned char>(byte) < 0x80;
}

bool isApostrophe(char32_t c) {
    return c == '\'' || c == U'’' || c == U'‘' || c == U'ʼ';
}

CharacterClass classOf(char32_t character) {
    const auto c = UChar32(character);
    const std::uint32_t category = U_GET_GC_MASK(c);
    if ((category & (U_GC_Z_MASK | U_GC_PD_MASK | U_GC_CC_MASK)) != 0 || c == 0x200B ||
        c == 0x2212) {
        return CharacterClass::Space;
    }
    if ((category & (U_GC_M_MASK | U_GC_CF_MASK)) != 0) {
        return CharacterClass::Mark;
    }
    if ((category & (U_GC_L_MASK | U_GC_ND_MASK | U_GC_NL_MASK)) == 0 || isApostrophe(character)) {
        return CharacterClass::Punctuation;
    }
    if (c < 0xE00 || (c >= 0xFF10 && c <= 0xFF5A)) {
        return CharacterClass::Letter;
    }
    const int breaking = u_getIntPropertyValue(c, UCHAR_LINE_BREAK);
    const bool unspaced = breaking == U_LB_IDEOGRAPHIC || breaking == U_LB_COMPLEX_CONTEXT ||
                          breaking == U_LB_CONDITIONAL_JAPANESE_STARTER ||
                          breaking == U_LB_NONSTARTER;
    return unspaced ? CharacterClass::Unspaced : CharacterClass::Letter;
}

/// Moves `at` past the next character if that has one of the two classes.
bool skipIf(std::string_view text, std::size_t& at, CharacterClass first, CharacterClass second) {
    if (at >= text.size() || isAsciiByte(text[at])) {
        return false;
    }
    std::size_t next = at;
    const CharacterClass found = classOf(nextCharacter(text, next));
    at = found == first || found == second ? next : at;
    return at == next;
}

/// "example.org", and not the "3.5" of "3.5/4".
bool isHostName(std::string_view word) {
    return word.find('.') != word.npos && isAsciiLower(word.back());
}

/// Letters of another script belong to a URL where they begin a step or a value. Elsewhere they
/// are the sentence going on, in a script that leaves no space.
std::size_t urlLength(std::string_view rest) {
    std::size_t length = 1;
    while (length < rest.size() && !isAsciiSpace(rest[length])) {
        if (isAsciiByte(rest[length])) {
            ++length;
        } else if (isAsciiAlnum(rest[length - 1]) ||
                   !skipIf(rest, length, CharacterClass::Letter, CharacterClass::Unspaced)) {
            break;
        }
    }
    return length;
}

/// How many bytes at `at` bind the word before them to more: "C++", "os.path", "don't", a URL.
std::size_t bindingLength(std::string_view text, std::size_t begin, std::size_t at) {
    const std::string_view rest = text.substr(at);
    const auto isWordByte = [&](std::size_t i) {
        return i < rest.size() && wordBytes[static_cast<unsigned char>(rest[i])] != 0;
    };
    const std::string_view word = text.substr(begin, at - begin);
    if (rest.starts_with("://") || (rest[0] == '.' && word == "www") ||
        (rest[0] == '/' && isHostName(word))) {
        return urlLength(rest);
    }
    if (rest[0] == '.') {
        // Not the "e.g" of "e.g.", nor a sentence that lacks the space after its end.
        return isWordByte(1) && !isAsciiUpper(rest[1]) &&
                       (isWordByte(2) || at - begin > 1 || isAsciiDigit(rest[1]))
                   ? 1
                   : 0;
    }
    if (rest[0] == '@') {
        return isWordByte(1) ? 1 : 0;
    }
    if (rest.starts_with("++") || (rest[0] == '#' && at - begin == 1)) {
        return rest[0] == '#' ? 1 : 2;
    }
    if (text[at - 1] == 'n' || text[at - 1] == 'N') {
        std::size_t after = 0;
        if (isApostrophe(nextCharacter(rest, after)) && rest.substr(after, 1) == "t" &&
            !isWordByte(after + 1)) {
            return after;
        }
    }
    return 0;
}

/// Null if ICU has no rules for words.
std::unique_ptr<icu::BreakIterator> wordBreaker() {
    UErrorCode status = U_ZERO_ERROR;
    static const std::unique_ptr<const icu::BreakIterator> first(
        icu::BreakIterator::createWordInstance(icu::Locale::getRoot(), status));
    return std::unique_ptr<icu::BreakIterator>(first ? first->clone() : nullptr);
}

} // namespace

/// ICU's dictionaries take a while to load, so this is made only when a text needs them.
struct Tokeniser::Segmenter {
    UErrorCode status = U_ZERO_ERROR;
    std::unique_ptr<icu::BreakIterator> words = wordBreaker();
    icu::LocalUTextPointer text{utext_openUTF8(nullptr, "", 0, &status)};
};

Tokeniser::Tokeniser() = default;
Tokeniser::~Tokeniser() = default;

Tokeniser::Tokeniser(const Language& language) {
    setLanguage(language);
}

void Tokeniser::setLanguage(const Language& language) {
    const auto found = std::ranges::find(forms_, language, &WordForms::language);
    auto& forms =
        found != forms_.end() ? *found : forms_.emplace_back(std::make_unique<WordForms>(language));
    forms.swap(forms_.front());
}

bool Tokeniser::isFunctionWord(const Token& token) const {
    return token.isFunctionWord || (!forms_.empty() && !forms_[0]->language().usesStems &&
                                    forms_[0]->isFunctionWord(token));
}

void Tokeniser::add(std::string_view text, std::size_t begin, std::size_t end, bool isWord) {
    const std::string_view written = text.substr(begin, end - begin);
    const std::uint64_t hash =
        written.size() == 1 ? hashOfWord(written) : hashOfWord(replaced(folded(written), "’", "'"));
    tokens_.push_back({hash, std::uint32_t(begin), std::uint32_t(end), isWord});
}

std::size_t Tokeniser::takeWord(std::string_view text, std::size_t begin) {
    const auto [hash, plainEnd] = asciiRunAt(text, begin);
    std::size_t at = plainEnd;
    while (at < text.size() && text[at] != ' ') {
        if (!skipIf(text, at, CharacterClass::Letter, CharacterClass::Mark)) {
            const std::size_t binding = bindingLength(text, begin, at);
            if (binding == 0) {
                break;
            }
            at += binding;
        }
        at = asciiRunAt(text, at).end;
    }
    if (at == plainEnd) {
        tokens_.push_back({hash, std::uint32_t(begin), std::uint32_t(at), true});
    } else {
        add(text, begin, at, true);
    }
    return at;
}

std::size_t Tokeniser::takeUnspacedRun(std::string_view text, std::size_t begin) {
    const std::size_t firstToken = tokens_.size();
    std::size_t end = begin;
    for (std::size_t start = begin;
         skipIf(text, end, CharacterClass::Unspaced, CharacterClass::Unspaced); start = end) {
        while (skipIf(text, end, CharacterClass::Mark, CharacterClass::Mark)) {
        }
        add(text, start, end, true);
    }
    if (!segmenter_) {
        segmenter_ = std::make_unique<Segmenter>();
    }
    auto& [status, words, run] = *segmenter_;
    utext_openUTF8(run.getAlias(), &text[begin], std::int64_t(end - begin), &status);
    if (U_FAILURE(status) || !words) {
        return end;
    }
    words->setText(run.getAlias(), status);
    auto boundary = std::size_t(words->first());
    for (std::size_t i = firstToken + 1; i < tokens_.size(); ++i) {
        while (boundary < tokens_[i].begin - begin) {
            boundary = std::size_t(words->next());
        }
        tokens_[i].beginsWord = tokens_[i - 1].endsWord = boundary == tokens_[i].begin - begin;
    }
    return end;
}

const std::vector<Token>& Tokeniser::tokenise(std::string_view text) {
    tokens_.clear();
    for (std::size_t at = 0; at < text.size();) {
        const char byte = text[at];
        std::size_t next = at + 1;
        if (wordBytes[static_cast<unsigned char>(byte)] != 0) {
            // The common case, a plain word and a space, is settled here.
            const AsciiRun run = asciiRunAt(text, at);
            if (run.end < text.size() && text[run.end] == ' ') {
                Token& token = tokens_.emplace_back();
                token.hash = run.hash;
                token.begin = std::uint32_t(at);
                token.end = std::uint32_t(run.end);
                token.isWord = true;
                next = run.end + 1;
            } else {
                next = takeWord(text, at);
            }
        } else if (isAsciiByte(byte)) {
            if (byte == '\n' || (byte > ' ' && byte != '-')) {
                add(text, at, next, false);
            }
        } else {
            next = at;
            const char32_t character = nextCharacter(text, next);
            const CharacterClass found = classOf(character);
            if (found == CharacterClass::Letter) {
                next = takeWord(text, at);
            } else if (found == CharacterClass::Unspaced) {
                next = takeUnspacedRun(text, at);
            } else if (isApostrophe(character)) {
                tokens_.push_back({hashOfWord("'"), std::uint32_t(at), std::uint32_t(next)});
            } else if (found == CharacterClass::Punctuation) {
                add(text, at, next, false);
            }
        }
        at = next;
    }
    if (!forms_.empty() && forms_[0]->language().usesStems) {
        for (Token& token : tokens_) {
            if (token.isWord && token.beginsWord && token.endsWord) {
                forms_[0]->describe(token, text.substr(token.begin, token.end - token.begin));
            }
        }
    }
    return tokens_;
}

std::uint64_t hashOfWord(std::string_view folded) {
    std::uint64_t hash = 0;
    for (std::size_t at = 0; at <= folded.size(); at += groupSize) {
        hash = hashCombine(hash, groupAt(folded, at));
    }
    return hash;
}

bool isAllCapitals(std::string_view text) {
    std::size_t capitals = 0;
    for (std::size_t at = 0; at < text.size();) {
        const auto c = UChar32(nextCharacter(text, at));
        if (u_islower(c) != 0) {
            return c == 's' && at == text.size() && capitals > 1;
        }
        capitals += u_isupper(c) != 0 ? 1 : 0;
    }
    return capitals > 0;
}

} // namespace desirepath
