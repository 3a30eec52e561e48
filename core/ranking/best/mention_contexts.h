#pragma once

#include "core/likeness/word_profiles.h"
#include "core/mining/corpus.h"

namespace desirepath {

/// What the words around a source's mentions of one target say. Each value is in 255ths.
struct MentionContext {
    /// The root of the weight that the target gives to the words around the best mention.
    std::uint8_t subjectFit = 0;
    /// The root of the target's greatest similarity to a page that is named beside that mention.
    std::uint8_t companyFit = 0;
    /// The share of the mentions that are not part of a longer name, as "York" is of "York Road".
    std::uint8_t standalone = 0;
    /// The share that begin with a capital.
    std::uint8_t capitalised = 0;
    /// At the best place the next word is a very rare one, or a telling one of both pages:
    /// "argon fluorohydride".
    bool beginsTerm = false;
};

/// A MentionContext for every pair with a mention, so that scoring never unpacks a text.
/// Immutable, cheap to copy, safe from any thread.
class MentionContexts {
public:
    static MentionContexts fetch(const Corpus& corpus, const WordProfiles& profiles,
                                 const Cache& cache, const Job& job);

    /// The pages that a source mentions, ascending.
    std::span<const PageId> targetsOf(PageId source) const { return targets_[rowOfPage_[source]]; }
    /// All zero where there is no mention.
    MentionContext between(PageId source, PageId target) const;
    std::size_t pairCount() const { return targets_.valueCount(); }

private:
    explicit MentionContexts(const SharedColumnFile& file)
        : rowOfPage_(file, "rowOfPage"), targets_(file, "targets"), contexts_(file, "contexts") {}

    Column<std::uint32_t> rowOfPage_;
    Rows<PageId> targets_;
    Rows<MentionContext> contexts_;
};

} // namespace desirepath
