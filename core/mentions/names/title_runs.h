#pragma once

#include "core/base/hash_index.h"
#include "core/base/job.h"
#include "core/likeness/site_languages.h"
#include "core/mentions/names/name_words.h"
#include "core/mentions/names/page_name.h"

namespace desirepath {

/// The telling parts of titles: "mason bees" in "What I learned from keeping mason bees". A word
/// carries less of a title's meaning the more titles have it, so "Cheat Sheet" may carry none.
class TitleRuns {
public:
    TitleRuns(const Site& site, const SiteLanguages& languages, const Job& job);

    /// The tokeniser must be set to the title's language.
    std::vector<PageName> namesIn(std::string_view title, Tokeniser& tokeniser) const;
    /// The share of the title's meaning that lies in the words which the text has too.
    double coverageBy(std::string_view text, std::string_view title, Tokeniser& tokeniser) const;

    /// Sets the traits that tell how the text stands in the title.
    static void placeInTitle(NameTraits& traits, std::string_view text, std::string_view title,
                             Tokeniser& tokeniser);

private:
    /// They add up to 1, unless all are 0.
    std::vector<double> sharesOf(std::span<const NameWord> title) const;

    HashIndex titlesWith_;
    std::size_t titles_ = 0;
};

} // namespace desirepath
