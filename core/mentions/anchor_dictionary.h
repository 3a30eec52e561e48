#pragma once

#include "core/base/job.h"
#include "core/base/string_pool.h"
#include "core/mentions/website_anchors.h"
#include "core/storage/row_table.h"

namespace desirepath {

/// What one page adds to the dictionary's counts.
struct PageUsage {
    std::vector<PhraseId> occurring;
    std::vector<PhraseId> linked;
    std::vector<std::uint32_t> senses;
    /// The linked phrases that are set as code.
    std::vector<PhraseId> linkedAsCode;
    /// On a website only.
    std::vector<PhraseUse> uses;
};

/// Every phrase that might be an anchor, each with the pages it might mean (its senses). Once
/// every page is counted, it tells which of them are anchors.
class AnchorDictionary {
public:
    AnchorDictionary(const Site& site, const PageLikeness& likeness, const AnchorSettings& settings,
                     const Job& job);

    const PhraseMatcher& matcher() const { return matcher_; }

    /// Safe from any thread, also while count() runs.
    PageUsage usageOn(PageId page, const Document& document, std::span<const PhraseMatch> matches,
                      std::span<const Occurrence> occurrences) const;
    void count(PageId page, const PageUsage& usage);

    /// For each phrase, the senses that pass the filters.
    RowTable<Anchor> anchors() const;
    /// For each phrase, whether it is the title of a page, anchor or not.
    std::vector<bool> titlePhrases() const;
    /// For each page, the senses that come from its names, ascending by phrase.
    RowTable<Anchor> ownNames() const;
    const std::vector<PhraseCounts>& phraseCounts() const { return counts_; }
    /// Each phrase as it was first written.
    const RowTable<char>& phraseTexts() const { return texts_; }

private:
    std::optional<PhraseId> addPhrase(std::string_view text);
    void addSense(PhraseId phrase, PageId target, AnchorOrigin origin, double coverage = 0);
    void addName(std::string_view name, PageId page, AnchorOrigin origin, double coverage = 0);
    void addPlurals(const Job& job);
    std::string_view nameIn(std::string_view text) const;
    void addLinkWords(const Job& job);
    void addTitles(const Job& job);
    bool teaches(PageId page, std::uint32_t sense, std::span<const PhraseUse> uses) const;
    std::uint32_t senseOf(PhraseId phrase, PageId target) const;
    double leastLinkProbabilityOf(PhraseId phrase) const;
    bool passes(const Anchor& sense, std::span<const Anchor> rivals, bool saysNothing) const;

    const Site& site_;
    const AnchorSettings& settings_;
    const SiteLanguages& languages_;
    /// Empty on a wiki.
    std::optional<WebsiteAnchors> website_;
    PhraseMatcher matcher_;
    RowTable<char> texts_;
    std::vector<PhraseCounts> counts_;
    std::vector<std::uint32_t> pagesWithCodeLink_;
    std::vector<Anchor> senses_;
    std::vector<std::uint32_t> senseLinks_;
    HashIndex senseIndex_;
    std::vector<PhraseId> phraseOfWords_;
    /// For each page, the senses that come from its names.
    RowTable<std::uint32_t> namesOfPage_;
};

} // namespace desirepath
