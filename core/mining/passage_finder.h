#pragma once

#include "core/likeness/site_languages.h"
#include "core/likeness/word_profiles.h"

namespace desirepath {

/// The sentence of a source in which a link to some target fits best.
struct FittingPassage {
    /// Its first byte in the source's text.
    std::uint32_t begin = 0;
    /// The summed weight that the target's profile gives to its words.
    double subjectFit = 0;
    /// The share of the target's title that it has, by that profile's weights.
    double titleCoverage = 0;
    /// The same share for the whole source.
    double titleCoverageOfPage = 0;
    /// The share that it has of the telling words of the title's first part, or of the address.
    double nameShare = 0;
    /// The share of the words of the longer of the two titles that the other has too.
    double titleOverlap = 0;
    /// The weight that the target's profile gives to the words that both titles have.
    double sharedTitleWeight = 0;
    /// The part of the two profiles' cosine that comes from words of the target's title.
    double titleSimilarity = 0;
    /// As titleCoverage, without the words that the source's own title has.
    double newTitleCoverage = 0;
    /// Whether the source's title has all the words of the target's.
    bool titleHasTitle = false;
    /// Whether it has some length and a full stop, as a caption or an item of a list has not.
    bool isFullSentence = false;
};

/// Finds places for links in one source after another. Use one per thread.
class PassageFinder {
public:
    PassageFinder(const Site& site, const SiteLanguages& languages, const WordProfiles& profiles)
        : site_(site), languages_(languages), profiles_(profiles) {}

    /// `document` is the source's, from DocumentReader::readOwn.
    void open(PageId source, const Document& document);
    /// In running text where the source has any. Words in links and code do not count.
    FittingPassage bestFor(PageId target) { return find(target, std::nullopt); }
    /// The sentence that has this byte.
    FittingPassage at(std::uint32_t offset, PageId target) { return find(target, offset); }

private:
    struct Sentence {
        std::uint32_t begin = 0;
        /// 1 for running text of an ordinary length, and less for a poorer place.
        double merit = 0;
        bool isFull = false;
    };
    struct WordPlace {
        WordId word = 0;
        std::uint32_t sentence = 0;

        auto operator<=>(const WordPlace&) const = default;
    };

    FittingPassage find(PageId target, std::optional<std::uint32_t> offset);
    double shareIn(std::size_t sentence, std::string_view name);
    void compareTitles(std::span<const WordId> title, PageId target, FittingPassage& passage) const;
    void addLine(std::string_view line, std::uint32_t begin);

    const Site& site_;
    const SiteLanguages& languages_;
    const WordProfiles& profiles_;
    Tokeniser tokeniser_;
    std::vector<WordId> sourceTitle_;
    std::span<const Term> sourceTerms_;
    std::vector<Sentence> sentences_;
    /// Ascending, without repeats.
    std::vector<WordPlace> places_;
};

} // namespace desirepath
