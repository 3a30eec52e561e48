#pragma once

#include "core/likeness/language.h"

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

namespace desirepath {

/// A word, a punctuation mark or a paragraph break. Spaces, hyphens and dashes make none.
struct Token {
    /// Of the folded text, so that "CAFÉ" and "café" are one; or of its stem.
    std::uint64_t hash = 0;
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    bool isWord = false;
    /// In scripts without spaces each character is a token, and these tell where words lie.
    bool beginsWord = true;
    bool endsWord = true;
    /// Known only where stems are used: see Tokeniser::isFunctionWord.
    bool isFunctionWord = false;
    bool isEnglish = false;
    /// Where stems are used, a hash that only the two numbers of an English word share; or else 0.
    std::uint32_t singular = 0;
};

class WordForms;

/// Use one per thread.
class Tokeniser {
public:
    Tokeniser();
    explicit Tokeniser(const Language& language);
    ~Tokeniser();

    void setLanguage(const Language& language);
    /// For a token of the last text.
    bool isFunctionWord(const Token& token) const;

    /// Valid until the next call. A URL or e-mail address is a single token.
    const std::vector<Token>& tokenise(std::string_view text);

private:
    struct Segmenter;

    std::size_t takeWord(std::string_view text, std::size_t begin);
    std::size_t takeUnspacedRun(std::string_view text, std::size_t begin);
    void add(std::string_view text, std::size_t begin, std::size_t end, bool isWord);

    std::vector<Token> tokens_;
    std::unique_ptr<Segmenter> segmenter_;
    /// For each language that was set, the current one first.
    std::vector<std::unique_ptr<WordForms>> forms_;
};

/// The Token::hash of a folded word.
std::uint64_t hashOfWord(std::string_view folded);

/// Has capitals and no small letters, but for a plural's s: "WHO", "DVDs".
bool isAllCapitals(std::string_view text);

} // namespace desirepath
