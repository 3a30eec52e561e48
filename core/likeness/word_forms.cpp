#include "core/likeness/word_forms.h"

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/base/unicode.h"
#include "core/likeness/function_words.h"

#include <libstemmer.h>

#include <algorithm>

namespace desirepath {
namespace {

/// Not a word, but the same for an English noun's two numbers: "cach" for "cache" and "caches".
std::string withoutNumber(std::string word) {
    if (word.size() > 3 && word.ends_with('s') && !word.ends_with("ss")) {
        word.pop_back();
    }
    if (word.size() > 4 && word.ends_with('e')) {
        word.pop_back();
    } else if (word.size() > 3 && word.ends_with('y')) {
        word.back() = 'i';
    }
    return word;
}

bool isOnlyLetters(std::string_view word) {
    return std::ranges::all_of(word, [](char c) { return isAsciiLower(c) || (c & 0x80) != 0; });
}

} // namespace

WordForms::WordForms(Language language)
    : language_(std::move(language)),
      isEnglish_(language_.code == "en"),
      isTurkish_(language_.code == "tr" || language_.code == "az"),
      stemmer_(language_.usesStems ? sb_stemmer_new(language_.code.c_str(), "UTF_8") : nullptr,
               sb_stemmer_delete) {
    // A site in any language has English titles, quotations and whole posts.
    for (const std::string_view code : {std::string_view(language_.code), std::string_view("en")}) {
        for (const std::string_view word : split(functionWordsOf(code), ' ')) {
            functionWords_.insert(hashOfWord(word), 0);
        }
    }
}

WordForms::Form WordForms::formOf(const std::string& word) {
    constexpr std::size_t longestStemmed = 100;
    Form form{hashOfWord(word)};
    form.isFunctionWord = functionWords_.find(form.stem) != HashIndex::absent;
    form.singular = std::uint32_t(hashOfWord(withoutNumber(word))) | 1;
    if (stemmer_ && !form.isFunctionWord && word.size() > 3 && word.size() <= longestStemmed &&
        isOnlyLetters(word)) {
        const sb_symbol* stem = sb_stemmer_stem(
            stemmer_.get(), reinterpret_cast<const sb_symbol*>(word.data()), int(word.size()));
        if (stem == nullptr) {
            throw std::bad_alloc();
        }
        form.stem = hashOfWord(
            {reinterpret_cast<const char*>(stem), std::size_t(sb_stemmer_length(stemmer_.get()))});
    }
    return form;
}

void WordForms::describe(Token& token, std::string_view written) {
    // "HTTPS" is no plural.
    const bool isAcronym = isEnglish_ && written.size() > 1 && written.size() <= 5 &&
                           isAsciiUpper(written[1]) && written.back() == 'S';
    const std::uint64_t key = isTurkish_ || isAcronym ? hashBytes(written) : token.hash;
    const std::uint32_t index = known_.insert(key, std::uint32_t(forms_.size()));
    if (index == forms_.size() && isAcronym) {
        forms_.push_back({token.hash, std::uint32_t(token.hash) | 1, isFunctionWord(token)});
    } else if (index == forms_.size()) {
        const std::string dotted =
            isTurkish_ ? replaced(replaced(composed(written), "I", "ı"), "İ", "i") : "";
        forms_.push_back(formOf(replaced(folded(isTurkish_ ? dotted : written), "’", "'")));
    }
    token.hash = forms_[index].stem;
    token.isEnglish = isEnglish_;
    token.singular = forms_[index].singular;
    token.isFunctionWord = forms_[index].isFunctionWord;
}

} // namespace desirepath
