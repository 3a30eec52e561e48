#include "core/mentions/anchor_dictionary.h"

#include "core/mentions/empty_phrases.h"
#include "core/mentions/names/website_names.h"
#include "core/mentions/title_forms.h"

namespace desirepath {
namespace {

constexpr std::uint32_t anyName = ~std::uint32_t(FromLink | FromAnalyst);

std::uint64_t senseKey(PhraseId phrase, PageId target) {
    return hashCombine(hashCombine(0, std::uint64_t(phrase) << 32 | target), 0);
}

void sortDistinct(std::vector<std::uint32_t>& ids) {
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

/// "Read more" and "here": many targets, and no leading one.
bool isUninformative(std::span<const Anchor> senses) {
    constexpr std::size_t manyTargets = 5;
    std::size_t targets = 0;
    std::uint64_t links = 0;
    std::uint64_t leading = 0;
    for (const Anchor& sense : senses) {
        targets += sense.links > 0 ? 1 : 0;
        links += sense.links;
        leading = std::max<std::uint64_t>(leading, sense.links);
    }
    return targets >= manyTargets && 2 * leading < links;
}

std::vector<PhraseId> phrasesLinkedAsCode(const Document& document,
                                          std::span<const PhraseMatch> matches) {
    std::vector<PhraseId> phrases;
    if (std::ranges::count(document.spans, SpanKind::Code, &TextSpan::kind) == 0) {
        return phrases;
    }
    for (const TextSpan& link : document.spans) {
        if (link.kind != SpanKind::Link) {
            continue;
        }
        const auto isItsCode = [&](const TextSpan& span) {
            return span.kind == SpanKind::Code && span.end >= link.end;
        };
        if (std::ranges::any_of(
                std::ranges::equal_range(document.spans, link.begin, {}, &TextSpan::begin),
                isItsCode)) {
            for (const PhraseMatch& match :
                 std::ranges::equal_range(matches, link.begin, {}, &PhraseMatch::begin)) {
                if (match.end == link.end) {
                    phrases.push_back(match.phrase);
                }
            }
        }
    }
    sortDistinct(phrases);
    return phrases;
}

} // namespace

AnchorDictionary::AnchorDictionary(const Site& site, const PageLikeness& likeness,
                                   const AnchorSettings& settings, const Job& job)
    : site_(site), settings_(settings), languages_(likeness.languages()) {
    addTitles(job);
    if (site.pageKeys().isWiki()) {
        addPlurals(job);
    } else {
        website_.emplace(site, likeness, settings, job);
        forEachOtherName(site, languages_, website_->titleRuns(), job,
                         [&](PageId page, const PageName& name) {
                             addName(name.text, page, name.origin, name.coverage);
                         });
    }
    addLinkWords(job);
    for (const AddedAnchor& added : settings.added) {
        if (const PageId target = site.pageOfKey(added.targetKey); target != noPage) {
            addName(added.phrase, target, FromAnalyst, 1);
        }
    }
    senseLinks_.resize(senses_.size());
    pagesWithCodeLink_.resize(counts_.size());
    namesOfPage_ = RowTable<std::uint32_t>::collect(site.pageCount(), [&](const auto& add) {
        for (std::uint32_t sense = 0; sense < senses_.size(); ++sense) {
            if ((senses_[sense].origins & anyName) != 0) {
                add(senses_[sense].target, sense);
            }
        }
    });
}

std::optional<PhraseId> AnchorDictionary::addPhrase(std::string_view text) {
    const auto phrase = matcher_.add(text);
    if (phrase == counts_.size()) {
        counts_.emplace_back();
        texts_.addRow(text);
    }
    return phrase;
}

void AnchorDictionary::addSense(PhraseId phrase, PageId target, AnchorOrigin origin,
                                double coverage) {
    const auto sense = senseIndex_.insert(senseKey(phrase, target), std::uint32_t(senses_.size()));
    if (sense == senses_.size()) {
        senses_.push_back({phrase, target});
    }
    senses_[sense].origins |= origin;
    if (!site_.pageKeys().isWiki()) {
        senses_[sense].traits.coverage =
            std::max(senses_[sense].traits.coverage, in255ths(coverage));
    }
}

void AnchorDictionary::addName(std::string_view name, PageId page, AnchorOrigin origin,
                               double coverage) {
    matcher_.setLanguage(languages_.of(page));
    if (const auto phrase = addPhrase(name)) {
        addSense(*phrase, page, origin, coverage);
    }
}

std::uint32_t AnchorDictionary::senseOf(PhraseId phrase, PageId target) const {
    return senseIndex_.find(senseKey(phrase, target));
}

std::string_view AnchorDictionary::nameIn(std::string_view text) const {
    return site_.pageKeys().isWiki() ? text : withoutManualSection(text);
}

void AnchorDictionary::addTitles(const Job& job) {
    const bool isWiki = site_.pageKeys().isWiki();
    for (PageId page = 0; page < site_.pageCount(); ++page) {
        job.checkpoint();
        const std::string_view title = site_.title(page);
        if (isWiki ||
            (title != site_.key(page) && site_.role(page) != PageRole::Copy &&
             (site_.role(page) == PageRole::Article || !site_.hasFlag(page, NotATarget)))) {
            addName(nameIn(title), page, FromTitle, 1);
            if (const auto bare = withoutQualifier(isWiki ? title : withoutNumbering(title));
                bare != title) {
                addName(bare, page, FromBareTitle, 0.9);
            }
        }
    }
    for (std::size_t alias = 0; isWiki && alias < site_.aliases().size(); ++alias) {
        addName(site_.aliases()[alias], site_.pageOfAlias(alias), FromRedirect);
    }
}

/// Stems do this elsewhere.
void AnchorDictionary::addPlurals(const Job& job) {
    if (site_.pageCount() == 0 || languages_.of(0).usesStems) {
        return;
    }
    // A plural that is itself the name of a page stays that page's: "Windows", "Wales".
    const std::size_t namedPhrases = counts_.size();
    for (std::size_t sense = 0, named = senses_.size(); sense < named; ++sense) {
        job.checkpoint();
        const Anchor singular = senses_[sense];
        for (const std::string& plural : englishPlurals(bytesOf(texts_[singular.phrase]))) {
            if (const auto phrase = addPhrase(plural); phrase && *phrase >= namedPhrases) {
                addSense(*phrase, singular.target, FromPlural);
            }
        }
    }
}

void AnchorDictionary::addLinkWords(const Job& job) {
    const Strings& words = site_.linkWords();
    constexpr PhraseId unread = noId - 1;
    phraseOfWords_.assign(words.size(), unread);
    for (PageId page = 0; page < site_.pageCount(); ++page) {
        job.checkpoint();
        if (website_ && site_.hasFlag(page, NotASource)) {
            continue;
        }
        matcher_.setLanguage(languages_.of(page));
        for (const WordedLink& link : site_.wordedLinks(page)) {
            if (link.words == noId) {
                continue;
            }
            PhraseId& phrase = phraseOfWords_[link.words];
            phrase =
                phrase == unread ? addPhrase(nameIn(words[link.words])).value_or(noId) : phrase;
            if (phrase != noId) {
                addSense(phrase, link.target, FromLink);
            }
        }
    }
}

/// An index or a table of contents labels sections, and does not name their pages.
bool AnchorDictionary::teaches(PageId page, std::uint32_t sense,
                               std::span<const PhraseUse> uses) const {
    const bool isName = (senses_[sense].origins & anyName) != 0;
    if (!website_) {
        return isName || !site_.hasFlag(page, NotASource);
    }
    const auto use = std::ranges::equal_range(uses, senses_[sense].phrase, {}, &PhraseUse::phrase);
    return !use.empty() && (isName || use.front().inProse);
}

PageUsage AnchorDictionary::usageOn(PageId page, const Document& document,
                                    std::span<const PhraseMatch> matches,
                                    std::span<const Occurrence> occurrences) const {
    PageUsage usage;
    if (website_) {
        std::vector<PhraseId> ownNames;
        for (const std::uint32_t own : namesOfPage_[page]) {
            ownNames.push_back(senses_[own].phrase);
        }
        sortDistinct(ownNames);
        usage.uses = phraseUsesAmong(occurrences, ownNames);
        if (site_.hasFlag(page, NotASource)) {
            return usage;
        }
    }
    for (const PhraseMatch& match : matches) {
        usage.occurring.push_back(match.phrase);
    }
    sortDistinct(usage.occurring);
    for (const WordedLink& link : site_.wordedLinks(page)) {
        if (link.words == noId) {
            // With no link text, a name counts as a link on every page that has it and links.
            for (const std::uint32_t sense : namesOfPage_[link.target]) {
                if (std::ranges::binary_search(usage.occurring, senses_[sense].phrase)) {
                    usage.senses.push_back(sense);
                }
            }
        } else if (phraseOfWords_[link.words] != noId) {
            const std::uint32_t sense = senseOf(phraseOfWords_[link.words], link.target);
            if (teaches(page, sense, usage.uses)) {
                usage.senses.push_back(sense);
            }
        }
    }
    // A page cannot link its own name, so that says nothing about the phrase.
    for (const std::uint32_t own : namesOfPage_[page]) {
        const auto found = std::ranges::lower_bound(usage.occurring, senses_[own].phrase);
        const bool isPart = (senses_[own].origins & anyName & ~(FromTitlePart | FromAddress)) == 0;
        if (!isPart && found != usage.occurring.end() && *found == senses_[own].phrase) {
            usage.occurring.erase(found);
        }
    }
    sortDistinct(usage.senses);
    for (const std::uint32_t sense : usage.senses) {
        usage.linked.push_back(senses_[sense].phrase);
    }
    sortDistinct(usage.linked);
    std::vector<PhraseId> all;
    std::ranges::set_union(usage.occurring, usage.linked, std::back_inserter(all));
    usage.occurring = std::move(all);
    std::ranges::set_intersection(phrasesLinkedAsCode(document, matches), usage.linked,
                                  std::back_inserter(usage.linkedAsCode));
    return usage;
}

void AnchorDictionary::count(PageId page, const PageUsage& usage) {
    if (website_) {
        website_->count(page, usage.uses);
    }
    for (const PhraseId phrase : usage.occurring) {
        ++counts_[phrase].pagesWithPhrase;
    }
    for (const PhraseId phrase : usage.linked) {
        ++counts_[phrase].pagesWithLink;
    }
    for (const PhraseId phrase : usage.linkedAsCode) {
        ++pagesWithCodeLink_[phrase];
    }
    for (const std::uint32_t sense : usage.senses) {
        ++senseLinks_[sense];
    }
}

/// Links from the code `time` to a module say little about the word "time" in a sentence.
double AnchorDictionary::leastLinkProbabilityOf(PhraseId phrase) const {
    const bool namesCode = 2 * pagesWithCodeLink_[phrase] > counts_[phrase].pagesWithLink;
    return namesCode && isPlainWord(bytesOf(texts_[phrase]))
               ? std::max(settings_.leastLinkProbability, 0.5)
               : settings_.leastLinkProbability;
}

std::vector<bool> AnchorDictionary::titlePhrases() const {
    std::vector<bool> titles(counts_.size());
    for (const Anchor& sense : senses_) {
        if ((sense.origins & FromTitle) != 0) {
            titles[sense.phrase] = true;
        }
    }
    return titles;
}

RowTable<Anchor> AnchorDictionary::ownNames() const {
    RowTable<Anchor> names;
    for (PageId page = 0; page < site_.pageCount(); ++page) {
        std::vector<Anchor> row;
        for (const std::uint32_t sense : namesOfPage_[page]) {
            row.push_back(senses_[sense]);
        }
        std::ranges::sort(row, {}, &Anchor::phrase);
        names.addRow(row);
    }
    return names;
}

/// The paper's filters, for a wiki.
bool AnchorDictionary::passes(const Anchor& sense, std::span<const Anchor> rivals,
                              bool saysNothing) const {
    const PhraseCounts& counts = counts_[sense.phrase];
    const bool linkedEnough =
        sense.links > 0 && !saysNothing &&
        ((sense.origins & anyName) != 0 || !isEmptyPhrase(bytesOf(texts_[sense.phrase]))) &&
        counts.linkProbability() >= leastLinkProbabilityOf(sense.phrase) &&
        double(sense.links) / counts.pagesWithLink >= settings_.leastTargetShare;
    if (linkedEnough || (sense.origins & FromAnalyst) != 0) {
        return true;
    }
    const bool isOwnName =
        (sense.origins & FromTitle) != 0 ||
        ((sense.origins & (FromBareTitle | FromPlural)) != 0 && rivals.size() == 1);
    const bool common = settings_.isCommon(counts.pagesWithPhrase, site_.pageCount());
    // A title that hundreds of pages share, such as "Index", names none of them.
    constexpr std::size_t mostNamesakes = 20;
    return isOwnName && !common && !saysNothing && rivals.size() <= mostNamesakes &&
           site_.inlinkCount(sense.target) < settings_.orphanInlinks;
}

RowTable<Anchor> AnchorDictionary::anchors() const {
    const auto byPhrase = RowTable<Anchor>::collect(counts_.size(), [&](const auto& add) {
        for (std::size_t index = 0; index < senses_.size(); ++index) {
            Anchor sense = senses_[index];
            sense.links = senseLinks_[index];
            add(sense.phrase, sense);
        }
    });
    RowTable<Anchor> anchors;
    Tokeniser tokeniser;
    for (std::size_t phrase = 0; phrase < byPhrase.size(); ++phrase) {
        const auto senses = byPhrase[phrase];
        const bool saysNothing = isUninformative(senses);
        if (website_) {
            const CountedPhrase counted{PhraseId(phrase),
                                        bytesOf(texts_[phrase]),
                                        counts_[phrase],
                                        senses,
                                        leastLinkProbabilityOf(PhraseId(phrase)),
                                        saysNothing};
            anchors.addRow(website_->anchorsAmong(counted, tokeniser));
            continue;
        }
        for (const Anchor& sense : senses) {
            if (passes(sense, senses, saysNothing)) {
                anchors.values.emplace_back(sense).traits.words =
                    std::ranges::count(texts_[phrase], ' ') > 0 ? 2 : 1;
            }
        }
        anchors.endRow();
    }
    return anchors;
}

} // namespace desirepath
