#include "core/ranking/best/clues.h"

#include "core/base/text.h"
#include "core/ranking/best/clue_trees.h"
#include "core/ranking/best/website_clues.h"

#include <algorithm>
#include <cmath>

namespace desirepath {
namespace {

using Facts = const PairFacts&;
using Finder = const FactFinder&;

/// Mentions this early are in the opening lines.
constexpr std::uint32_t openingBytes = 1000;

double logCount(std::uint64_t count) {
    return std::log1p(double(count));
}

/// The log-odds of a habit, drawn towards `expected` as if by `doubt` more pages.
double logOdds(LinkHabit habit, double expected, double doubt) {
    return std::log((double(habit.linking) + doubt * expected) /
                    (double(habit.pages - habit.linking) + doubt * (1 - expected)));
}

double rootShare(std::uint64_t part, std::uint64_t whole, double doubt) {
    return std::sqrt(double(part) / (double(whole) + doubt));
}

double earliness(std::uint32_t offset) {
    return offset == noId ? 0 : 4 / std::log(offset + 50.0);
}

/// How much more readily the source's peers link the target than other pages do.
double peerLift(Facts f) {
    const double usual = (double(f.targetHabit.linking) + 0.6) / (double(f.targetHabit.pages) + 2);
    return logOdds(f.mentioningPeers, usual, 1) - std::log(usual / (1 - usual));
}

/// Short texts can agree by chance.
bool areCopies(Facts f) {
    return f.textSimilarity > 0.95 && std::min(f.sourceLength, f.targetLength) > openingBytes;
}

std::string linkTo(std::size_t pages) {
    return counted(pages, "page links", "pages link");
}

std::string commonInlinksText(Facts f, Finder) {
    return onlyIf(f.commonInlinks > 0, linkTo(f.commonInlinks) + " to both");
}

std::string openingText(Facts, Finder) {
    return "The two pages open with similar words";
}

std::string habitText(LinkHabit habit, bool isRare, std::string_view which) {
    if (habit.pages == 0 || (!isRare && habit.linking == 0)) {
        return {};
    }
    const std::string pages = counted(habit.pages, "other page");
    if (isRare && 2 * habit.linking >= habit.pages) {
        return {};
    }
    return fmt::format("{} is linked on {}{} of {}", which,
                       isRare && habit.linking > 0 ? "only " : "", grouped(habit.linking), pages);
}

template <bool isRare>
std::string anchorText(Facts f, Finder finder) {
    const MentionIndex& index = finder.miner().mentions();
    if (f.anchor == noId) {
        return {};
    }
    // The snippet shows the best placed mention, which may be in other words.
    const bool isShown = index.mentionsOf(f.source, f.target)[0].anchor == f.anchor;
    const std::string phrase = fmt::format("“{}”", index.phraseText(index.anchor(f.anchor)));
    return habitText(f.anchorHabit, isRare,
                     isShown ? phrase : "It also says " + phrase + ", which");
}

template <bool isRare>
std::string targetHabitText(Facts f, Finder) {
    const std::string text = habitText(f.targetHabit, isRare, "The target");
    return onlyIf(!text.empty(), text + (f.isOnWebsite              ? " with words for it"
                                         : f.targetHabit.pages == 1 ? " that mentions it"
                                                                    : " that mention it"));
}

std::string peersText(Facts f, Finder finder) {
    if (f.sourceGroup == noId) {
        return {};
    }
    const Site& site = finder.miner().site();
    for (const std::uint32_t group : finder.groups().groupsOf(f.source)) {
        const auto linking =
            std::ranges::count_if(finder.groups().members(group), [&](PageId peer) {
                return peer != f.source && site.links(peer, f.target);
            });
        if (linking > 0) {
            return fmt::format("{} in {} {} to the target", counted(linking, "other page"),
                               finder.groups().name(group), linking == 1 ? "links" : "link");
        }
    }
    return {};
}

std::string notInProseText(Facts f, Finder) {
    return onlyIf(f.mentions > 0 && !f.inProse, "Not mentioned in running text");
}

std::string longerNameText(Facts f, Finder) {
    return onlyIf((f.placeFlags & InLongerName) != 0, "The words seem part of a longer name");
}

constexpr std::array<Clue, clueCount - websiteClueCount> clueTable{{
    {"relatedness", Evidence::Links, [](Facts f) { return f.relatedness; }, commonInlinksText,
     [](Facts f, Finder) { return onlyIf(f.commonInlinks == 0, "No page links to both"); }},
    {"common-inlinks", Evidence::Links, [](Facts f) { return logCount(f.commonInlinks); },
     commonInlinksText},
    {"common-outlinks", Evidence::Links, [](Facts f) { return std::sqrt(f.outlinkSimilarity); },
     [](Facts f, Finder) {
         return onlyIf(f.commonOutlinks > 1,
                       fmt::format("Both link to the same {}", counted(f.commonOutlinks, "page")));
     },
     [](Facts f, Finder) { return onlyIf(f.commonOutlinks == 0, "They link to different pages"); }},
    {"routes", Evidence::Links, [](Facts f) { return logCount(f.routes); },
     [](Facts f, Finder) {
         return onlyIf(f.routes > 0, fmt::format("The target is two clicks away, by {}",
                                                 counted(f.routes, "route")));
     },
     [](Facts f, Finder) {
         return onlyIf(f.routes == 0, "No page that it links to leads to the target");
     }},

    {"links-back", Evidence::WayBack, [](Facts f) { return double(f.linksBack); },
     [](Facts f, Finder) { return onlyIf(f.linksBack, "The target links back to this page"); }},
    {"mention-back", Evidence::WayBack, [](Facts f) { return earliness(f.mentionBack); },
     [](Facts f, Finder) {
         return onlyIf(f.mentionBack != noId, f.isOnWebsite
                                                  ? "The target has words that may mean this page"
                                                  : "The target mentions this page");
     }},
    {"routes-back", Evidence::WayBack, [](Facts f) { return logCount(f.routesBack); },
     [](Facts f, Finder) {
         return onlyIf(f.routesBack > 0, fmt::format("The target leads here in two clicks, by {}",
                                                     counted(f.routesBack, "route")));
     }},

    {"target-habit", Evidence::Habit, [](Facts f) { return logOdds(f.targetHabit, 0.3, 2); },
     targetHabitText<false>, targetHabitText<true>},
    {"anchor-habit", Evidence::Habit, [](Facts f) { return logOdds(f.anchorHabit, 0.3, 2); },
     anchorText<false>, anchorText<true>},
    {"bare-title", Evidence::Habit, [](Facts f) { return -double(f.isBareTitle); }, nullptr,
     [](Facts f, Finder) { return onlyIf(f.isBareTitle, "The words have other meanings too"); }},

    {"mentions", Evidence::Placement,
     [](Facts f) { return std::log(double(std::max<std::size_t>(f.mentions, 1))); },
     [](Facts f, Finder) {
         return onlyIf(f.mentions > 1, f.mentions == 2
                                           ? "Mentioned twice"
                                           : "Mentioned " + counted(f.mentions, "time"));
     }},
    {"early", Evidence::Placement,
     [](Facts f) {
         return -std::log(double(f.mentions == 0 ? f.sourceLength : f.firstMention) + 50);
     },
     [](Facts f, Finder) {
         return onlyIf(f.firstMention < openingBytes, "Mentioned in the opening lines");
     },
     [](Facts f, Finder) {
         return onlyIf(f.mentions > 0 &&
                           f.firstMention > std::max<std::size_t>(openingBytes, f.sourceLength / 2),
                       "Mentioned only far down the page");
     }},
    {"standalone", Evidence::Placement, [](Facts f) { return f.context.standalone / 255.0; },
     nullptr,
     [](Facts f, Finder) {
         return onlyIf(f.mentions > 0 && f.context.standalone < 128,
                       "The words seem part of a longer name");
     }},
    {"capitalised", Evidence::Placement, [](Facts f) { return f.context.capitalised / 255.0; }},
    {"prose", Evidence::Placement, [](Facts f) { return double(f.inProse); }, nullptr,
     notInProseText},
    // Editors do link these, but no analyst wants them first.
    {"in-sentence", Evidence::Placement,
     [](Facts f) { return -double(f.mentions > 0 && !f.inProse); }, nullptr, notInProseText, 0.5},
    {"whole-word", Evidence::Placement,
     [](Facts f) { return -double((f.placeFlags & Hyphenated) != 0); }, nullptr, longerNameText,
     0.3},
    {"whole-name", Evidence::Placement,
     [](Facts f) { return -double((f.placeFlags & InLongerName) != 0); }, nullptr, longerNameText,
     0.0},
    {"whole-term", Evidence::Placement, [](Facts f) { return -double(f.context.beginsTerm); },
     nullptr,
     [](Facts f, Finder) {
         return onlyIf(f.context.beginsTerm, "The words seem to begin a longer term");
     },
     0.5},
    // The site's links all have words, so they cannot teach this one.
    {"has-words", Evidence::Placement, [](Facts f) { return double(f.mentions > 0); }, nullptr,
     [](Facts f, Finder finder) {
         return onlyIf(f.mentions == 0 && finder.miner().site().hasText(),
                       "The page has no words for the link yet");
     },
     1.0},
    {"not-in-menu", Evidence::Placement, [](Facts f) { return -double(f.inNavigation); }, nullptr,
     [](Facts f, Finder) {
         return onlyIf(f.inNavigation, "A menu on the page links there already");
     },
     1.0},

    {"text", Evidence::Text, [](Facts f) { return std::sqrt(f.textSimilarity); },
     [](Facts, Finder) { return std::string("The two pages use the same uncommon words"); },
     [](Facts, Finder) { return std::string("The two pages share few uncommon words"); }},
    {"opening-words", Evidence::Text, [](Facts f) { return std::sqrt(f.openingSimilarity); },
     openingText},
    {"opening-pairs", Evidence::Text, [](Facts f) { return std::sqrt(f.openingPairSimilarity); },
     openingText},
    {"common-mentions", Evidence::Text, [](Facts f) { return std::sqrt(f.mentionSimilarity); },
     [](Facts f, Finder) {
         return onlyIf(f.commonMentions > 1,
                       fmt::format("Both mention the same {}", counted(f.commonMentions, "page")));
     }},
    {"subject-fit", Evidence::Text, [](Facts f) { return f.context.subjectFit / 255.0; },
     [](Facts, Finder) { return std::string("The passage is about the target's subject"); },
     [](Facts f, Finder) {
         return onlyIf(f.mentions > 0, "The passage seems to be about something else");
     }},
    {"company-fit", Evidence::Text, [](Facts f) { return f.context.companyFit / 255.0; },
     [](Facts, Finder) { return std::string("Named beside a page much like the target"); }},
    // Too rare to be learned, and it has to outweigh all that two copies have in common.
    {"no-copy", Evidence::Text, [](Facts f) { return -double(areCopies(f)); }, nullptr,
     [](Facts f, Finder) { return onlyIf(areCopies(f), "The two pages are almost the same text"); },
     6.0},

    {"shared-group", Evidence::Groups, [](Facts f) { return double(f.sharedGroup != noId); },
     [](Facts f, Finder finder) {
         return f.sharedGroup == noId
                    ? std::string()
                    : fmt::format("Both are in {}", finder.groups().name(f.sharedGroup));
     }},
    {"peers", Evidence::Groups,
     [](Facts f) { return rootShare(f.peers.linking, f.peers.pages, 1); }, peersText},
    {"peer-lift", Evidence::Groups, peerLift, peersText,
     [](Facts f, Finder) {
         return onlyIf(2 * f.mentioningPeers.linking < f.mentioningPeers.pages,
                       "Pages of this kind seldom link the target when they mention it");
     }},
    {"target-peers", Evidence::Groups,
     [](Facts f) { return rootShare(f.targetPeers.linking, f.targetPeers.pages, 1); },
     [](Facts f, Finder) {
         return onlyIf(f.targetPeers.linking > 0, "It links to other pages of the target's kind");
     }},

    {"arrivals", Evidence::Paths, [](Facts f) { return rootShare(f.arrivals, f.games, 10); },
     [](Facts f, Finder) {
         return onlyIf(f.arrivals > 0,
                       fmt::format("{} of {} looking for the target came here", grouped(f.arrivals),
                                   counted(f.games, "player")));
     }},
    // A visit's target is wherever it ended, so the links shape these two entirely.
    {"detours", Evidence::Paths,
     [](Facts f) { return logCount(f.detours) / 2 + rootShare(f.detours, f.targetPaths, 10); },
     [](Facts f, Finder) {
         return onlyIf(
             f.detours > 0,
             counted(f.detours, "visit") +
                 (f.areVisitsEstimated
                      ? " may have come a longer way from here (a guess from single clicks)"
                      : " took a longer way from here to the target"));
     },
     nullptr, 1.0},
    {"searches", Evidence::Paths, [](Facts f) { return logCount(f.searches); },
     [](Facts f, Finder) {
         return onlyIf(f.searches > 0, counted(f.searches, "visit") +
                                           " used the search to get from here to the target");
     },
     nullptr, 1.0},

    // These tell how freely pages link, and not what is missing. Only decisions give them weight.
    {.name = "source-inlinks",
     .kind = Evidence::Size,
     .value = [](Facts f) { return logCount(f.sourceInlinks); },
     .givenWeight = 0.0},
    {.name = "target-inlinks",
     .kind = Evidence::Size,
     .value = [](Facts f) { return logCount(f.targetInlinks); },
     .givenWeight = 0.0},
    {.name = "source-length",
     .kind = Evidence::Size,
     .value = [](Facts f) { return logCount(f.sourceLength); },
     .givenWeight = 0.0},
    {.name = "target-length",
     .kind = Evidence::Size,
     .value = [](Facts f) { return logCount(f.targetLength); },
     .givenWeight = 0.0},
    {.name = "source-links",
     .kind = Evidence::Size,
     .value = [](Facts f) { return logCount(f.sourceOutlinks) - logCount(f.sourceMentions); },
     .givenWeight = 0.0},
}};

} // namespace

std::string_view labelOf(Evidence kind) {
    constexpr std::array<std::string_view, evidenceKinds> labels{
        "Links in common", "The way back", "Linking habits", "The mention's place", "Text",
        "Categories",      "Paths",        "Page size"};
    return labels[std::size_t(kind)];
}

const std::array<Clue, clueCount>& allClues() {
    static const auto all = [] {
        std::array<Clue, clueCount> clues{};
        std::ranges::copy(websiteClues(), std::ranges::copy(clueTable, clues.begin()).out);
        return clues;
    }();
    return all;
}

ClueValues valuesOf(const PairFacts& facts) {
    ClueValues values{};
    std::ranges::transform(allClues(), values.begin(),
                           [&](const Clue& clue) { return clue.value(facts); });
    values[jointClue] = facts.isOnWebsite ? jointLogOdds(values) : 0;
    return values;
}

} // namespace desirepath
