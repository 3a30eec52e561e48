#pragma once

#include "core/mining/target_memo.h"
#include "core/ranking/best/arrivals.h"
#include "core/ranking/best/editions.h"
#include "core/ranking/best/mention_contexts.h"
#include "core/ranking/best/page_groups.h"
#include "core/ranking/best/passage_fits.h"
#include "core/ranking/ranker.h"

namespace desirepath {

/// Of some pages that could have a link, how many do.
struct LinkHabit {
    std::size_t linking = 0;
    std::size_t pages = 0;
};

/// All that is known of a source s and a target t. Where s links to t, it is told as if that link
/// were plain text, so that the site's links can stand in for missing ones.
struct PairFacts {
    PageId source = noPage;
    PageId target = noPage;
    bool isOnWebsite = false;

    double relatedness = 0;
    std::size_t commonInlinks = 0;
    std::size_t commonOutlinks = 0;
    /// The cosine of the two pages' links, in which a rarely linked page counts for more.
    double outlinkSimilarity = 0;
    /// Ways from s to t in two clicks, and from t to s.
    std::size_t routes = 0;
    std::size_t routesBack = 0;
    bool linksBack = false;
    /// A menu or footer of s links to t.
    bool inNavigation = false;
    /// The offset of t's best mention of s, or noId.
    std::uint32_t mentionBack = noId;

    /// Among the other pages that mention t, and among those with the phrase that s uses.
    LinkHabit targetHabit;
    LinkHabit anchorHabit;
    std::uint32_t anchor = noId;
    /// The phrase is t's title less its qualifier: "Mercury" for "Mercury (planet)".
    bool isBareTitle = false;

    std::size_t mentions = 0;
    std::uint32_t firstMention = 0;
    bool inProse = false;
    /// The MentionFlag values of the best place.
    std::uint16_t placeFlags = 0;
    /// The bytes of the words there.
    std::size_t placeLength = 0;
    MentionContext context;
    double textSimilarity = 0;
    double openingSimilarity = 0;
    double openingPairSimilarity = 0;
    std::size_t commonMentions = 0;
    double mentionSimilarity = 0;

    /// On a website: how well the words at the best place name t.
    NameTraits name;
    /// On a website: the place of s among the pages nearest to t, and of t among those of s.
    std::size_t nearRank = NearPages::perPage;
    std::size_t nearRankBack = NearPages::perPage;
    /// The lesser of the two ways' NearPages::leadOf.
    double nearLead = 0;
    PassageFit passage;
    bool hasFrontPage = false;
    /// Few pages link to t in their navigation, and s is one: it is a box of related pages.
    bool inSideBox = false;
    /// The share of the site's articles that have t in their navigation.
    double targetInMenus = 0;
    /// The address of s lies below that of t.
    bool isBelowTarget = false;
    bool crossesEditions = false;

    std::uint32_t sharedGroup = noId;
    /// The smallest group of each, or noId.
    std::uint32_t sourceGroup = noId;
    std::uint32_t targetGroup = noId;
    /// Links to t among the pages grouped with s, and among those of them that mention t.
    LinkHabit peers;
    LinkHabit mentioningPeers;
    /// The pages grouped with t that s links to.
    LinkHabit targetPeers;

    /// Games for t, finished or not, and those that came by s. Players arrive before they see
    /// whether s has the link, so that, unlike the rest of a path, does not give the link away.
    std::uint64_t games = 0;
    std::uint64_t arrivals = 0;
    /// Visits that needed more than a click from s to t, and those that needed the search.
    std::uint64_t detours = 0;
    std::uint64_t searches = 0;
    std::uint64_t targetPaths = 0;
    bool areVisitsEstimated = false;

    std::size_t sourceInlinks = 0;
    std::size_t targetInlinks = 0;
    std::size_t sourceOutlinks = 0;
    /// How many pages s mentions, and the bytes of each text.
    std::size_t sourceMentions = 0;
    std::size_t sourceLength = 0;
    std::size_t targetLength = 0;

    bool isPoorlyPlaced() const {
        return mentions > 0 && (!inProse || (placeFlags & Hyphenated) != 0 || context.beginsTerm);
    }
};

/// Gathers PairFacts from indexes that are cached on disk. Immutable and safe from any thread.
class FactFinder {
public:
    FactFinder(const Miner& miner, const Cache& cache, const Job& job);

    const Miner& miner() const { return miner_; }
    const PageGroups& groups() const { return groups_; }
    const MentionContexts& contexts() const { return contexts_; }

    /// Calls `take(index, facts)` for each in turn. Quickest with the pairs of a target together.
    void describe(std::span<const Candidate> pairs,
                  const std::function<void(std::size_t, const PairFacts&)>& take) const;

private:
    void addLinks(PairFacts& facts, bool isLinked) const;
    void addMentions(PairFacts& facts, bool isLinked) const;
    void addWebsiteFacts(PairFacts& facts) const;
    void addGroups(PairFacts& facts, bool isLinked) const;

    Miner miner_;
    WordProfiles profiles_;
    WordProfiles openingWords_;
    WordProfiles openingPairs_;
    MentionContexts contexts_;
    PageGroups groups_;
    /// These four are empty on a wiki.
    std::optional<NearPages> near_;
    std::optional<PassageFits> passages_;
    std::optional<Editions> editions_;
    std::vector<std::uint32_t> navigationInlinks_;
    std::size_t articleCount_ = 0;
    /// For each page, its squared weight as a link's target and the sum of that over its own links.
    Column<float> linkWeights_;
    Column<float> linkNorms_;
    /// The same for mentions.
    Column<float> mentionWeights_;
    Column<float> mentionNorms_;
    mutable TargetMemo<Arrivals> arrivals_;
};

} // namespace desirepath
