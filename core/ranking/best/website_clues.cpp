#include "core/ranking/best/website_clues.h"

#include "core/base/text.h"

#include <cmath>

namespace desirepath {
namespace {

using Pair = const PairFacts&;
using Source = const FactFinder&;

double ifMentioned(Pair f, double value) {
    return f.mentions > 0 ? value : 0;
}

/// Unless the site's own links show that it is used as a name.
bool isEverydayWord(Pair f) {
    return f.name.words == 1 && (f.placeFlags & LikeAName) == 0 &&
           2 * f.anchorHabit.linking <= f.anchorHabit.pages;
}

/// 1 for a mention by part of a name that the site's own links do not use.
double partiality(Pair f) {
    return f.mentions > 0 && f.name.wordShare < 230 && f.anchorHabit.linking == 0 ? 1 : 0;
}

/// 0 for a page of ordinary length, and less for a stub.
double fullness(std::size_t bytes) {
    return std::log(std::clamp(double(bytes), 50.0, 800.0) / 800);
}

/// The place of a detour between pages that are not near is not known when it is scored.
bool lacksFullSentence(Pair f) {
    return f.passage.target != noPage && !f.passage.isFullSentence;
}

double nearness(std::size_t rank) {
    return -std::log(double(rank + 1) / double(NearPages::perPage + 1));
}

std::string nearText(Pair f, Source) {
    return f.nearRank == 0 ? "No other page is as close to the target"
                           : onlyIf(f.nearRank < 5, "Among the pages closest to the target");
}

std::string titleWordsText(Pair f, Source) {
    return onlyIf(f.passage.titleCoverage > 170 && f.mentions == 0,
                  "One sentence has the main words of the target's title");
}

std::string ownSubjectText(Pair f, Source) {
    return onlyIf(f.mentions > 0, "The words may mean this page's own subject");
}

std::string partText(Pair f, Source) {
    return onlyIf(f.mentions > 0 && !f.name.isFullName,
                  "The target is about more than the words say");
}

constexpr std::array<Clue, websiteClueCount> websiteClueTable{{
    {"name-coverage", Evidence::Habit, [](Pair f) { return f.name.coverage / 255.0; },
     [](Pair f, Source) {
         return onlyIf(f.name.coverage > 127, "The words are most of the target's title");
     },
     [](Pair f, Source) {
         return onlyIf(f.mentions > 0 && f.name.coverage < 128,
                       "The words are not the target's full name");
     }},
    {"full-name", Evidence::Habit, [](Pair f) { return double(f.name.isFullName); },
     [](Pair f, Source) { return onlyIf(f.name.isFullName, "The words are the target's name"); }},
    {"name-fit", Evidence::Habit, [](Pair f) { return std::sqrt(f.name.fit / 255.0); },
     [](Pair f, Source) {
         return onlyIf(f.mentions > 0, "The words say what the target is about");
     }},
    {"name-uses", Evidence::Habit, [](Pair f) { return std::log1p(f.name.ownUses); },
     [](Pair f, Source) {
         return f.name.ownUses < 3
                    ? std::string()
                    : "The target itself uses the words " + counted(f.name.ownUses, "time");
     }},
    {"name-lead", Evidence::Habit, [](Pair f) { return f.name.lead / 255.0; },
     [](Pair f, Source) {
         return onlyIf(f.name.lead == 255, "No page uses the words more than the target");
     }},
    {"name-words", Evidence::Habit,
     [](Pair f) { return std::log(std::clamp<double>(f.name.words, 1, 3)); },
     [](Pair f, Source) { return onlyIf(f.name.words > 1, "A whole phrase names the target"); },
     [](Pair f, Source) {
         return onlyIf(f.name.words == 1, "Only a single word names the target");
     }},
    {"no-lone-part", Evidence::Habit,
     [](Pair f) { return -double(f.name.words == 1 && !f.name.isFullName); }, nullptr,
     [](Pair f, Source) {
         return onlyIf(f.name.words == 1 && !f.name.isFullName,
                       "One word is all that it has of the target's name");
     }},
    {"no-plain-word", Evidence::Habit, [](Pair f) { return -double(isEverydayWord(f)); }, nullptr,
     [](Pair f, Source) { return onlyIf(isEverydayWord(f), "The word is an everyday one"); }},
    // "PENTA Sports" does not mean "Win a mouse with PENTA Sports" on a page without the rest.
    {"rest-of-title", Evidence::Habit,
     [](Pair f) { return -partiality(f) * (1 - f.passage.titleCoverage / 255.0); }, nullptr,
     partText},
    {"word-share", Evidence::Habit,
     [](Pair f) { return ifMentioned(f, f.name.wordShare / 255.0 - 1); }, nullptr, partText},
    {"begins-phrase", Evidence::Habit,
     [](Pair f) { return ifMentioned(f, -double(!f.name.beginsPhrase)); }, nullptr, partText},
    {"ends-phrase", Evidence::Habit,
     [](Pair f) { return ifMentioned(f, -double(!f.name.endsPhrase)); }, nullptr, partText},
    {"is-subject", Evidence::Habit,
     [](Pair f) { return ifMentioned(f, -double(!f.name.isSubject)); }, nullptr, partText},
    {"name-in-sentence", Evidence::Text, [](Pair f) { return f.passage.nameShare / 255.0; },
     titleWordsText},
    {"no-parent", Evidence::Groups, [](Pair f) { return -double(f.isBelowTarget); }, nullptr,
     [](Pair f, Source) {
         return onlyIf(f.isBelowTarget, "This page is in the target's own section");
     }},
    {"same-edition", Evidence::Groups, [](Pair f) { return -double(f.crossesEditions); }, nullptr,
     [](Pair f, Source) {
         return onlyIf(f.crossesEditions,
                       "The two lie in parts of the site that mirror each other");
     }},
    {"name-rivals", Evidence::Habit, [](Pair f) { return -std::log1p(f.name.rivals); }, nullptr,
     [](Pair f, Source) { return onlyIf(f.name.rivals > 0, "The words name another page too"); }},
    {"after-word", Evidence::Placement,
     [](Pair f) { return -double((f.placeFlags & AfterWord) != 0); }},
    {"before-word", Evidence::Placement,
     [](Pair f) { return -double((f.placeFlags & BeforeWord) != 0); }, nullptr,
     [](Pair f, Source) {
         return onlyIf((f.placeFlags & BeforeWord) != 0, "The phrase may go on past the words");
     }},
    {"near-target", Evidence::Text, [](Pair f) { return nearness(f.nearRank); }, nearText},
    {"near-source", Evidence::Text, [](Pair f) { return nearness(f.nearRankBack); },
     [](Pair f, Source) {
         return onlyIf(f.nearRankBack < 5, "The target is among the pages closest to this one");
     }},
    // Among a shop's models, all are near and none stands out.
    {"stands-out", Evidence::Text,
     [](Pair f) { return std::log(std::clamp(f.nearLead, 1.0, 3.0)); },
     [](Pair f, Source) {
         return onlyIf(f.nearLead > 1.4, "The two are much closer than either is to other pages");
     }},
    {"stands-out-alone", Evidence::Text,
     [](Pair f) { return f.mentions > 0 ? 0 : std::log(std::clamp(f.nearLead, 1.0, 3.0) / 3); }},
    {"name-without-words", Evidence::Text,
     [](Pair f) { return f.mentions > 0 ? 0 : f.passage.nameShare / 255.0 - 1; }, titleWordsText},
    {"no-template", Evidence::Text,
     [](Pair f) {
         return -std::max(0.0, f.textSimilarity - 0.2) / std::max(f.nearLead * f.nearLead, 1.0);
     },
     nullptr,
     [](Pair f, Source) {
         return onlyIf(f.textSimilarity > 0.3, "Several pages have much the same text");
     }},
    {"no-repeated-sentence", Evidence::Text,
     [](Pair f) { return -std::max(0.0, f.passage.subjectFit / 255.0 - 0.5); }},
    {"not-own-subject", Evidence::Habit, [](Pair f) { return -double(f.passage.titleHasTitle); },
     nullptr, ownSubjectText},
    {"passage-fit", Evidence::Text, [](Pair f) { return f.passage.subjectFit / 255.0; },
     [](Pair, Source) { return std::string("A sentence is about the target's subject"); }},
    {"title-in-sentence", Evidence::Text, [](Pair f) { return f.passage.titleCoverage / 255.0; },
     titleWordsText},
    {"title-on-page", Evidence::Text, [](Pair f) { return f.passage.titleCoverageOfPage / 255.0; },
     titleWordsText},
    // Sizes of one product, or issues of one newsletter, are alike and need no links.
    {"unlike-texts", Evidence::Text, [](Pair f) { return -std::max(0.0, f.textSimilarity - 0.45); },
     nullptr,
     [](Pair f, Source) {
         return onlyIf(f.textSimilarity > 0.6, "The two pages say much the same");
     }},
    {"not-in-side-box", Evidence::Placement,
     [](Pair f) { return -double(f.inSideBox && f.mentions == 0); }, nullptr,
     [](Pair f, Source) { return onlyIf(f.inSideBox, "A box on the page links there already"); }},
    {"other-title", Evidence::Text, [](Pair f) { return -double(f.passage.titleOverlap == 255); },
     nullptr,
     [](Pair f, Source) {
         return onlyIf(f.passage.titleOverlap == 255, "The two seem to be pages of one article");
     }},
    {"full-sentence", Evidence::Placement, [](Pair f) { return -double(lacksFullSentence(f)); },
     nullptr,
     [](Pair f, Source) {
         return onlyIf(lacksFullSentence(f), "The place is not in a full sentence");
     }},
    {"words-are-free", Evidence::Placement,
     [](Pair f) { return -double((f.placeFlags & LinkedElsewhere) != 0); }, nullptr,
     [](Pair f, Source) {
         return onlyIf((f.placeFlags & LinkedElsewhere) != 0,
                       "The page links these words to something else");
     }},
    {"used-more-by-target", Evidence::Habit,
     [](Pair f) {
         return -std::max(0.0, std::log((double(f.mentions) + 1) / (f.name.ownUses + 2)));
     },
     nullptr, ownSubjectText},
    {"name-length", Evidence::Habit, [](Pair f) { return std::log1p(double(f.placeLength)); }},
    {"shared-title-words", Evidence::Text,
     [](Pair f) { return f.passage.sharedTitleWeight / 255.0; },
     [](Pair f, Source) {
         return onlyIf(f.passage.sharedTitleWeight > 40, "The two titles name the same subject");
     }},
    {"title-subject", Evidence::Text, [](Pair f) { return f.passage.titleSimilarity / 255.0; },
     [](Pair, Source) { return std::string("This page says much about the target's subject"); }},
    {"new-in-sentence", Evidence::Text, [](Pair f) { return f.passage.newTitleCoverage / 255.0; },
     titleWordsText,
     [](Pair f, Source finder) {
         return f.passage.titleCoverage > 127 && f.passage.newTitleCoverage == 0
                    ? ownSubjectText(f, finder)
                    : std::string();
     }},
    {"menu-page", Evidence::Links, [](Pair f) { return f.targetInMenus; },
     [](Pair f, Source) {
         return onlyIf(f.targetInMenus > 0.5, "The target is one of the site's main pages");
     }},
    {"no-front-page", Evidence::Links, [](Pair f) { return -double(f.hasFrontPage); }, nullptr,
     [](Pair f, Source) { return onlyIf(f.hasFrontPage, "One of the two is the front page"); }},
    {"source-has-text", Evidence::Text, [](Pair f) { return fullness(f.sourceLength); }, nullptr,
     [](Pair f, Source) { return onlyIf(f.sourceLength < 400, "This page has little text"); }},
    {"target-has-text", Evidence::Text, [](Pair f) { return fullness(f.targetLength); }, nullptr,
     [](Pair f, Source) { return onlyIf(f.targetLength < 400, "The target has little text"); }},
    // valuesOf works it out from all the others.
    {"together", Evidence::Size, [](Pair) { return 0.0; }},
}};

} // namespace

const std::array<Clue, websiteClueCount>& websiteClues() {
    return websiteClueTable;
}

} // namespace desirepath
