#include "core/ranking/best/pair_facts.h"

#include "core/base/hash.h"
#include "core/ranking/relatedness.h"
#include "core/storage/column_writer.h"

#include <algorithm>
#include <cmath>

namespace desirepath {
namespace {

/// Added to a squared norm, so that two pages with one link each are not called alike.
constexpr double normFloor = 10;

std::size_t pagesMentioning(const MentionIndex& mentions, PageId target) {
    return mentions.linkedSourceCount(target) + mentions.unlinkedSources(target).size();
}

template <class CountOf, class ListOf>
void addWeights(ColumnWriter& file, const std::string& name, PageId pages, CountOf countOf,
                ListOf listOf) {
    std::vector<float> weights(pages);
    std::vector<float> norms(pages);
    for (PageId page = 0; page < pages; ++page) {
        weights[page] = float(std::pow(std::log(double(pages) / double(countOf(page) + 1)), 2));
    }
    for (PageId page = 0; page < pages; ++page) {
        for (const PageId other : listOf(page)) {
            norms[page] += weights[other];
        }
    }
    file.add(name + "Weights", weights);
    file.add(name + "Norms", norms);
}

struct Overlap {
    std::size_t count = 0;
    double weight = 0;
};

Overlap overlapOf(std::span<const PageId> a, std::span<const PageId> b,
                  const Column<float>& weights) {
    Overlap overlap;
    forEachCommon(a, b, [&](PageId page) {
        ++overlap.count;
        overlap.weight += weights[page];
    });
    return overlap;
}

/// Whether the source's own link is among those that an anchor counts. Where links have no words,
/// each name of the target on a linking page was counted.
bool countsOwnLink(std::span<const Mention> mentions, std::uint32_t anchor) {
    const auto isLink = [](const Mention& mention) { return (mention.flags & IsLink) != 0; };
    return std::ranges::none_of(mentions, isLink) ||
           std::ranges::any_of(mentions, [&](const Mention& mention) {
               return isLink(mention) && mention.anchor == anchor;
           });
}

} // namespace

FactFinder::FactFinder(const Miner& miner, const Cache& cache, const Job& job)
    : miner_(miner),
      profiles_(WordProfiles::fetch(miner.site(), Excerpt::WholeText, cache, job)),
      openingWords_(WordProfiles::fetch(miner.site(), Excerpt::OpeningWords, cache, job)),
      openingPairs_(WordProfiles::fetch(miner.site(), Excerpt::OpeningPairs, cache, job)),
      contexts_(MentionContexts::fetch(*miner.corpus(), profiles_, cache, job)),
      groups_(PageGroups::fetch(miner.site(), cache)) {
    const Site& site = miner.site();
    if (miner.corpus()->likeness && site.hasText() && !site.pageKeys().isWiki()) {
        near_ = miner.corpus()->likeness->nearPages(job);
        passages_ = PassageFits::fetch(*miner.corpus(), cache, job);
        editions_.emplace(site);
        navigationInlinks_.resize(site.pageCount());
        for (PageId page = 0; page < site.pageCount(); ++page) {
            if (site.role(page) == PageRole::Article) {
                ++articleCount_;
                for (const PageId target : site.navigationLinks(page)) {
                    ++navigationInlinks_[target];
                }
            }
        }
    }
    const auto key =
        hashCombine(hashCombine(site.fingerprint(), miner.mentions().fingerprint()), 1);
    const SharedColumnFile file = cache.fetch("best-weights", key, [&](const fs::path& path) {
        ColumnWriter writer(path);
        addWeights(
            writer, "link", site.pageCount(), [&](PageId page) { return site.inlinkCount(page); },
            [&](PageId page) { return site.outlinks(page); });
        addWeights(
            writer, "mention", site.pageCount(),
            [&](PageId page) { return pagesMentioning(miner.mentions(), page); },
            [&](PageId page) { return contexts_.targetsOf(page); });
        writer.commitWithoutSync();
    });
    linkWeights_ = {file, "linkWeights"};
    linkNorms_ = {file, "linkNorms"};
    mentionWeights_ = {file, "mentionWeights"};
    mentionNorms_ = {file, "mentionNorms"};
}

void FactFinder::describe(std::span<const Candidate> pairs,
                          const std::function<void(std::size_t, const PairFacts&)>& take) const {
    std::shared_ptr<const Arrivals> arrivals;
    for (std::size_t index = 0; index < pairs.size(); ++index) {
        const Candidate& pair = pairs[index];
        if (index == 0 || pairs[index - 1].target != pair.target) {
            arrivals = arrivals_.fetch(miner_.paths(), pair.target,
                                       [&] { return Arrivals(miner_.paths(), pair.target); });
        }
        PairFacts facts{.source = pair.source,
                        .target = pair.target,
                        .games = arrivals->games(),
                        .arrivals = arrivals->at(pair.source)};
        if (miner_.paths().totals().observed > 0) {
            facts.detours = std::min(pair.evidence.paths, pair.evidence.clicksSaved);
            facts.searches = pair.evidence.searched;
            facts.targetPaths = pair.targetPaths;
            facts.areVisitsEstimated = pair.evidence.estimated;
        }
        const bool isLinked = miner_.site().links(pair.source, pair.target);
        addLinks(facts, isLinked);
        addMentions(facts, isLinked);
        addWebsiteFacts(facts);
        addGroups(facts, isLinked);
        take(index, facts);
    }
}

void FactFinder::addLinks(PairFacts& facts, bool isLinked) const {
    const Site& site = miner_.site();
    const auto intoSource = site.inlinks(facts.source);
    const auto intoTarget = site.inlinks(facts.target);
    const auto fromSource = site.outlinks(facts.source);
    const auto fromTarget = site.outlinks(facts.target);
    facts.sourceInlinks = intoSource.size();
    facts.targetInlinks = intoTarget.size() - std::size_t(isLinked);
    facts.sourceOutlinks = fromSource.size() - std::size_t(isLinked);

    // No page links to itself, so the pair's own link is in none of these intersections.
    facts.commonInlinks = countCommon(intoSource, intoTarget);
    facts.relatedness = milneWitten(facts.commonInlinks, facts.sourceInlinks, facts.targetInlinks,
                                    site.pageCount());
    facts.routes = countCommon(fromSource, intoTarget);
    facts.routesBack = countCommon(fromTarget, intoSource);
    facts.inNavigation = site.linksInNavigation(facts.source, facts.target);
    facts.linksBack = std::ranges::binary_search(fromTarget, facts.source);

    const Overlap overlap = overlapOf(fromSource, fromTarget, linkWeights_);
    const double sourceNorm =
        linkNorms_[facts.source] - (isLinked ? linkWeights_[facts.target] : 0);
    facts.commonOutlinks = overlap.count;
    facts.outlinkSimilarity = overlap.weight / std::sqrt((sourceNorm + normFloor) *
                                                         (linkNorms_[facts.target] + normFloor));
}

void FactFinder::addMentions(PairFacts& facts, bool isLinked) const {
    const MentionIndex& index = miner_.mentions();
    const auto mentions = index.mentionsOf(facts.source, facts.target);
    const auto strength = [](LinkHabit habit) {
        return double(habit.linking) / double(habit.pages + 2);
    };
    facts.firstMention = noId;
    for (const Mention& mention : mentions) {
        facts.firstMention = std::min(facts.firstMention, mention.begin);
    }
    std::vector<std::uint32_t> seen;
    for (const Mention& mention : mentions) {
        if (std::ranges::count(seen, mention.anchor) > 0) {
            continue;
        }
        seen.push_back(mention.anchor);
        const Anchor& anchor = index.anchor(mention.anchor);
        const bool isOwn = isLinked && anchor.links > 0 && countsOwnLink(mentions, mention.anchor);
        LinkHabit habit{anchor.links - std::size_t(isOwn)};
        habit.pages =
            std::max<std::size_t>(index.phraseCounts(anchor).pagesWithPhrase, habit.linking + 1) -
            1;
        // Words that only this link ties to the target would be no mention without it.
        const bool restsOnOwnLink =
            habit.linking == 0 && (anchor.origins & ~std::uint32_t(FromLink)) == 0;
        if (!restsOnOwnLink &&
            (facts.anchor == noId || strength(habit) > strength(facts.anchorHabit))) {
            facts.anchor = mention.anchor;
            facts.anchorHabit = habit;
            facts.isBareTitle = (anchor.origins & FromBareTitle) != 0;
        }
    }
    const bool isMentioned = !mentions.empty();
    facts.mentions = mentions.size();
    facts.inProse = isMentioned && (mentions[0].flags & InProse) != 0;
    facts.placeFlags = isMentioned ? mentions[0].flags : 0;
    facts.targetHabit = {index.linkedSourceCount(facts.target) -
                             std::size_t(isLinked && isMentioned),
                         pagesMentioning(index, facts.target) - std::size_t(isMentioned)};
    if (const auto back = index.mentionsOf(facts.target, facts.source); !back.empty()) {
        facts.mentionBack = back[0].begin;
    }

    facts.context = contexts_.between(facts.source, facts.target);
    facts.textSimilarity = profiles_.similarity(facts.source, facts.target);
    facts.openingSimilarity = openingWords_.similarity(facts.source, facts.target);
    facts.openingPairSimilarity = openingPairs_.similarity(facts.source, facts.target);
    const auto named = contexts_.targetsOf(facts.source);
    const Overlap overlap = overlapOf(named, contexts_.targetsOf(facts.target), mentionWeights_);
    facts.commonMentions = overlap.count;
    facts.mentionSimilarity = overlap.weight / std::sqrt((mentionNorms_[facts.source] + normFloor) *
                                                         (mentionNorms_[facts.target] + normFloor));
    facts.sourceMentions = named.size();
    facts.sourceLength = index.textLength(facts.source);
    facts.targetLength = index.textLength(facts.target);
}

void FactFinder::addWebsiteFacts(PairFacts& facts) const {
    if (!near_ || !passages_ || !editions_) {
        return;
    }
    constexpr std::uint32_t fewPages = 12;
    const std::string_view source = miner_.site().key(facts.source);
    const std::string_view target = miner_.site().key(facts.target);
    facts.isOnWebsite = true;
    facts.targetInMenus = double(navigationInlinks_[facts.target]) / double(articleCount_ + 1);
    facts.nearRank = near_->rankOf(facts.source, facts.target);
    facts.nearRankBack = near_->rankOf(facts.target, facts.source);
    facts.nearLead = std::min(near_->leadOf(facts.source, facts.target),
                              near_->leadOf(facts.target, facts.source));
    facts.inSideBox = facts.inNavigation && navigationInlinks_[facts.target] <= fewPages;
    facts.passage = passages_->between(facts.source, facts.target);
    facts.hasFrontPage = source == "/" || target == "/";
    facts.isBelowTarget =
        source.starts_with(target) && source.substr(target.size()).starts_with('/');
    facts.crossesEditions = editions_->areApart(source, target);
    if (const auto mentions = miner_.mentions().mentionsOf(facts.source, facts.target);
        !mentions.empty()) {
        facts.name = miner_.mentions().anchor(mentions[0].anchor).traits;
        facts.placeLength = mentions[0].length;
    }
}

void FactFinder::addGroups(PairFacts& facts, bool isLinked) const {
    const Site& site = miner_.site();
    const auto unlinked = miner_.mentions().unlinkedSources(facts.target);
    const bool isUnlinked = std::ranges::binary_search(unlinked, facts.source);
    for (const std::uint32_t group : groups_.groupsOf(facts.source)) {
        const auto members = groups_.members(group);
        const std::size_t linking =
            countCommon(members, site.inlinks(facts.target)) - std::size_t(isLinked);
        facts.peers.linking += linking;
        facts.peers.pages += members.size() - 1;
        if (site.hasText()) {
            facts.mentioningPeers.linking += linking;
            facts.mentioningPeers.pages +=
                linking + countCommon(members, unlinked) - std::size_t(isUnlinked);
        }
        if (facts.sourceGroup == noId) {
            facts.sourceGroup = group;
        }
        if (facts.sharedGroup == noId && std::ranges::binary_search(members, facts.target)) {
            facts.sharedGroup = group;
        }
    }
    for (const std::uint32_t group : groups_.groupsOf(facts.target)) {
        const auto members = groups_.members(group);
        facts.targetPeers.linking +=
            countCommon(members, site.outlinks(facts.source)) - std::size_t(isLinked);
        facts.targetPeers.pages += members.size() - 1;
        if (facts.targetGroup == noId) {
            facts.targetGroup = group;
        }
    }
}

} // namespace desirepath
