#include "core/mentions/website_anchors.h"

#include "core/base/unicode.h"
#include "core/mentions/empty_phrases.h"

#include <cmath>

namespace desirepath {
namespace {

constexpr std::uint32_t wholeName = FromTitle | FromBareTitle | FromAuthor;

std::uint8_t upTo255(std::size_t count) {
    return std::uint8_t(std::min<std::size_t>(count, UINT8_MAX));
}

/// Whether the words are the page's name, or so nearly that it need not use them itself.
bool isFullName(const Anchor& sense) {
    const double enough = sense.traits.words > 1 ? 0.75 : 0.9;
    return (sense.origins & wholeName) != 0 ||
           ((sense.origins & (FromTitlePart | FromAbbreviation)) != 0 &&
            sense.traits.coverage >= in255ths(enough));
}

/// A part of a title or an address names the page that dwells on it.
bool isUsedAsName(const Anchor& sense) {
    const NameTraits& traits = sense.traits;
    if ((sense.origins & FromAbbreviation) != 0) {
        return true;
    }
    const bool isAddress = (sense.origins & FromAddress) != 0;
    const int needed = (traits.words > 1 ? 2 : 3) - (isAddress ? 1 : 0);
    return (isAddress || (sense.origins & FromTitlePart) != 0) && traits.ownUses >= needed &&
           traits.lead >= in255ths(traits.words > 1 ? 0.25 : 0.5);
}

/// One odd link makes no anchor, unless its words are what the target is about.
bool isLinkedAsName(const Anchor& sense, const CountedPhrase& phrase) {
    const NameTraits& traits = sense.traits;
    const bool isAbout = traits.fit >= in255ths(0.07);
    return !phrase.saysNothing && !isEmptyPhrase(phrase.text) &&
           (sense.links >= 3 || (sense.links == 2 && isAbout) ||
            (sense.links == 1 && isAbout && (traits.coverage > 0 || traits.words > 1)));
}

} // namespace

WebsiteAnchors::WebsiteAnchors(const Site& site, const PageLikeness& likeness,
                               const AnchorSettings& settings, const Job& job)
    : site_(site),
      settings_(settings),
      languages_(likeness.languages()),
      profiles_(likeness.profiles(job)),
      titleRuns_(site, languages_, job),
      ownUses_(site.pageCount()) {}

void WebsiteAnchors::count(PageId page, std::span<const PhraseUse> uses) {
    for (const PhraseUse& use : uses) {
        tallies_.resize(std::max<std::size_t>(tallies_.size(), use.phrase + 1));
        tallies_[use.phrase].mostTimes = std::max(tallies_[use.phrase].mostTimes, use.times);
        tallies_[use.phrase].pagesLinkingOutside += use.linksOutside ? 1 : 0;
        if (use.timesWhole > 0) {
            ownUses_[page].push_back(use);
        }
    }
}

bool WebsiteAnchors::describe(Anchor& sense, const CountedPhrase& phrase,
                              Tokeniser& tokeniser) const {
    NameTraits& traits = sense.traits;
    tokeniser.setLanguage(languages_.of(sense.target));
    const auto profile = profiles_.termsOf(sense.target);
    std::size_t telling = 0;
    std::size_t words = 0;
    std::uint32_t weight = 0;
    for (const NameWord& word : nameWordsOf(phrase.text, tokeniser)) {
        words += word.kind == NameWord::Kind::Function ? 0 : 1;
        if (word.kind == NameWord::Kind::Telling) {
            ++telling;
            const auto found = std::ranges::equal_range(profile, wordIdOf(word.hash), {}, wordOf);
            weight += found.empty() ? 0 : termWeight(found.front());
        }
    }
    traits.words = upTo255(words);
    traits.fit = upTo255(weight / std::max<std::size_t>(telling, 1));
    if ((sense.origins & ~std::uint32_t(FromLink)) == 0) {
        traits.coverage =
            in255ths(titleRuns_.coverageBy(phrase.text, site_.title(sense.target), tokeniser));
    }
    for (const PhraseUse& use :
         std::ranges::equal_range(ownUses_[sense.target], phrase.id, {}, &PhraseUse::phrase)) {
        traits.ownUses = upTo255(use.timesWhole);
        traits.lead = in255ths(double(use.times) / tallies_[phrase.id].mostTimes);
    }
    // "Getting started" or "WHO" is a name on a site that has such a page, and "Overview" is none.
    return telling > 0 ||
           ((sense.origins & wholeName) != 0 &&
            (words > 1 || sense.links > 1 || isAllCapitals(phrase.text) || !isAscii(phrase.text)));
}

bool WebsiteAnchors::isCutOff(const Anchor& sense, const CountedPhrase& phrase) const {
    const AnchorSettings usual;
    const bool isLinkedEnough = phrase.counts.linkProbability() >= settings_.leastLinkProbability;
    const bool isCommon = settings_.isCommon(phrase.counts.pagesWithPhrase, site_.pageCount());
    const bool isOrphansName =
        isFullName(sense) && !isCommon && site_.inlinkCount(sense.target) < settings_.orphanInlinks;
    const bool limitsLinks = settings_.leastLinkProbability != usual.leastLinkProbability ||
                             settings_.orphanInlinks != usual.orphanInlinks;
    return !isLinkedEnough && ((limitsLinks && !isOrphansName) ||
                               (settings_.commonShare != usual.commonShare && isCommon));
}

bool WebsiteAnchors::mostlyLinksElsewhere(const Anchor& sense, const CountedPhrase& phrase) const {
    const std::uint32_t outside =
        phrase.id < tallies_.size() ? tallies_[phrase.id].pagesLinkingOutside : 0;
    const std::uint32_t elsewhere = outside + phrase.counts.pagesWithLink - sense.links;
    return elsewhere >= 2 && elsewhere > 2 * sense.links;
}

std::vector<Anchor> WebsiteAnchors::anchorsAmong(const CountedPhrase& phrase,
                                                 Tokeniser& tokeniser) const {
    // A title that many pages share, such as "Index", names none of them.
    constexpr std::size_t mostNamesakes = 20;
    constexpr std::size_t mostRivals = 3;
    std::vector<Anchor> anchors;
    for (Anchor sense : phrase.senses) {
        const bool isGiven = (sense.origins & FromAnalyst) != 0;
        if (!isGiven && site_.hasFlag(sense.target, NotATarget)) {
            continue;
        }
        const bool tells = describe(sense, phrase, tokeniser);
        const bool isLinked =
            isLinkedAsName(sense, phrase) &&
            double(sense.links) / phrase.counts.pagesWithLink >= settings_.leastTargetShare;
        if (isGiven ||
            (tells && (isFullName(sense) || isUsedAsName(sense) || isLinked) &&
             !isCutOff(sense, phrase) &&
             ((sense.origins & wholeName) != 0 || !mostlyLinksElsewhere(sense, phrase)))) {
            anchors.push_back(sense);
        }
    }
    const bool isOwned = std::ranges::any_of(anchors, isFullName);
    const std::size_t claims = anchors.size();
    std::erase_if(anchors, [&](const Anchor& sense) {
        const bool isBacked = (sense.origins & FromAnalyst) != 0 || sense.links > 1;
        return !isBacked &&
               (isFullName(sense) ? claims > mostNamesakes : isOwned || claims > mostRivals);
    });
    const auto titles = std::size_t(std::ranges::count_if(phrase.senses, [](const Anchor& sense) {
        return (sense.origins & (wholeName | FromTitlePart)) != 0;
    }));
    for (Anchor& sense : anchors) {
        const bool isTrusted = phrase.counts.linkProbability() >= phrase.trustedFrom;
        const bool isRare = phrase.counts.pagesWithPhrase <= AnchorSettings::neverCommon;
        sense.traits.rivals = upTo255(std::max(anchors.size(), titles) - 1);
        TitleRuns::placeInTitle(sense.traits, phrase.text, site_.title(sense.target), tokeniser);
        sense.traits.isFullName = isFullName(sense);
        sense.traits.needsNearPages =
            (sense.origins & FromAnalyst) == 0 && !(sense.links > 1 && isTrusted) &&
            !(isFullName(sense) && anchors.size() <= mostRivals && (isRare || isTrusted));
    }
    return anchors;
}

} // namespace desirepath
