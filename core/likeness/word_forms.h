#pragma once

#include "core/base/hash_index.h"
#include "core/likeness/language.h"
#include "core/likeness/tokeniser.h"

struct sb_stemmer;

namespace desirepath {

/// Gives tokens what their language knows of them. It remembers each word, so use one per thread.
class WordForms {
public:
    explicit WordForms(Language language);

    const Language& language() const { return language_; }
    /// Of a token that was hashed as it is written.
    bool isFunctionWord(const Token& token) const {
        return functionWords_.find(token.hash) != HashIndex::absent;
    }
    /// Sets the token's hash to that of its stem, and the fields that are known only with stems.
    void describe(Token& token, std::string_view written);

private:
    struct Form {
        std::uint64_t stem = 0;
        std::uint32_t singular = 0;
        bool isFunctionWord = false;
    };

    Form formOf(const std::string& word);

    Language language_;
    bool isEnglish_;
    bool isTurkish_;
    std::unique_ptr<sb_stemmer, void (*)(sb_stemmer*)> stemmer_;
    HashIndex functionWords_;
    HashIndex known_;
    std::vector<Form> forms_;
};

} // namespace desirepath
