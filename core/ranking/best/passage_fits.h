#pragma once

#include "core/mining/corpus.h"

namespace desirepath {

/// A FittingPassage in 255ths, for one target: that of the best mention, if there is one.
struct PassageFit {
    PageId target = noPage;
    /// The root of a quarter of it.
    std::uint8_t subjectFit = 0;
    std::uint8_t titleCoverage = 0;
    std::uint8_t titleCoverageOfPage = 0;
    /// The share of the words of the longer title that the other has too.
    std::uint8_t titleOverlap = 0;
    std::uint8_t nameShare = 0;
    std::uint8_t sharedTitleWeight = 0;
    /// The root of it.
    std::uint8_t titleSimilarity = 0;
    std::uint8_t newTitleCoverage = 0;
    bool titleHasTitle = false;
    bool isFullSentence = false;
    std::uint16_t unused = 0;
};

/// A PassageFit for every pair that is near or has a mention, so that scoring never unpacks a text.
/// Immutable, cheap to copy, safe from any thread.
class PassageFits {
public:
    /// The corpus must have a likeness.
    static PassageFits fetch(const Corpus& corpus, const Cache& cache, const Job& job);

    /// All zero for any other pair.
    PassageFit between(PageId source, PageId target) const;

private:
    explicit PassageFits(const SharedColumnFile& file)
        : rowOfPage_(file, "rowOfPage"), fits_(file, "fits") {}

    Column<std::uint32_t> rowOfPage_;
    Rows<PassageFit> fits_;
};

} // namespace desirepath
