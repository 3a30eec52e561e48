#pragma once

#include "core/base/job.h"
#include "core/likeness/tokeniser.h"
#include "core/site/site.h"
#include "core/storage/cache.h"

#include <algorithm>

namespace desirepath {

/// 24 bits of a word's hash.
using WordId = std::uint32_t;

/// A WordId above a weight of one byte.
using Term = std::uint32_t;
inline constexpr unsigned termWeightBits = 8;
inline constexpr std::uint32_t fullTermWeight = (1U << termWeightBits) - 1;
inline constexpr std::size_t wordsPerProfile = 192;

/// From the hash of a word's token.
inline WordId wordIdOf(std::uint64_t hash) {
    return WordId(hash >> (32 + termWeightBits));
}
inline WordId wordOf(Term term) {
    return term >> termWeightBits;
}
inline std::uint32_t termWeight(Term term) {
    return term & fullTermWeight;
}
/// From the summed products of two profiles' weights.
double cosineFrom(std::uint32_t sum);

/// Without the function words, where the tokens tell them.
std::vector<WordId> wordsInOrder(std::span<const Token> tokens);

/// The whole text tells a page's subject. The words of its opening, and their pairs, tell what kind
/// of thing it is about: "is a chemical element", "is a landlocked country".
enum class Excerpt { WholeText, OpeningWords, OpeningPairs };

/// For each page, the words that tell most about it: a tf-idf vector of length up to 1.
/// Immutable, cheap to copy, safe from any thread.
class WordProfiles {
public:
    static WordProfiles fetch(const Site& site, Excerpt excerpt, const Cache& cache,
                              const Job& job);

    /// The cosine of two pages' vectors; 0 where one has no text.
    double similarity(PageId a, PageId b) const;
    /// Ascending.
    std::span<const Term> termsOf(PageId page) const { return terms_[rowOfPage_[page]]; }
    /// Whether, on a large site, hardly any page has the word.
    bool isOutlandish(WordId word) const {
        return usualWords_.size() > 0 && !std::ranges::binary_search(usualWords_.all(), word);
    }

private:
    explicit WordProfiles(const SharedColumnFile& file)
        : rowOfPage_(file, "rowOfPage"), terms_(file, "terms"), usualWords_(file, "usualWords") {}

    Column<std::uint32_t> rowOfPage_;
    Rows<Term> terms_;
    Column<WordId> usualWords_;
};

/// For rows that are written in the order of `pages`: the row of each page.
std::vector<std::uint32_t> rowsOfPages(std::span<const PageId> pages);

} // namespace desirepath
