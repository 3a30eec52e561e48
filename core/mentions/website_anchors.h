#pragma once

#include "core/base/hash_index.h"
#include "core/likeness/page_likeness.h"
#include "core/mentions/anchor_settings.h"
#include "core/mentions/names/title_runs.h"
#include "core/mentions/phrase_uses.h"

namespace desirepath {

/// A phrase with all that was counted of it.
struct CountedPhrase {
    PhraseId id = 0;
    std::string_view text;
    PhraseCounts counts;
    /// Every page that it might mean.
    std::span<const Anchor> senses;
    /// The least link probability at which the site's links vouch for it.
    double trustedFrom = 0;
    /// Its links lead to many pages, and to none above all.
    bool saysNothing = false;
};

/// Which phrases name a page of a website. Its links are too few to tell that alone, as they do on
/// a wiki, so it also asks what the page calls itself. docs/method.md has the rules.
class WebsiteAnchors {
public:
    WebsiteAnchors(const Site& site, const PageLikeness& likeness, const AnchorSettings& settings,
                   const Job& job);

    const TitleRuns& titleRuns() const { return titleRuns_; }

    void count(PageId page, std::span<const PhraseUse> uses);
    /// Once every page is counted: the senses that are anchors, with their NameTraits complete.
    std::vector<Anchor> anchorsAmong(const CountedPhrase& phrase, Tokeniser& tokeniser) const;

private:
    struct Tally {
        std::uint32_t mostTimes = 0;
        std::uint32_t pagesLinkingOutside = 0;
    };

    /// False where the words could name anything.
    bool describe(Anchor& sense, const CountedPhrase& phrase, Tokeniser& tokeniser) const;
    bool isCutOff(const Anchor& sense, const CountedPhrase& phrase) const;
    bool mostlyLinksElsewhere(const Anchor& sense, const CountedPhrase& phrase) const;

    const Site& site_;
    const AnchorSettings& settings_;
    const SiteLanguages& languages_;
    const WordProfiles& profiles_;
    TitleRuns titleRuns_;
    std::vector<Tally> tallies_;
    /// For each page, its uses of its own names, ascending by phrase.
    std::vector<std::vector<PhraseUse>> ownUses_;
};

} // namespace desirepath
