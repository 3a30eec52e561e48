#include "core/base/text.h"
#include "core/mining/funnel.h"
#include "core/mining/page_slots.h"
#include "core/mining/path_details.h"
#include "tests/support/checks.h"
#include "tests/support/text_project.h"

#include <random>

using namespace desirepath;

class MiningTest : public QObject {
    Q_OBJECT

    static std::string sources(const TextProject& wiki, Selection selection,
                               std::string_view target = "Bean") {
        return wiki.sourcesOf(wiki.miner().candidatesTo(wiki.id(target), selection));
    }

    static PathEvidence evidence(const TextProject& wiki, const char* source, const char* target) {
        return wiki.miner().pair(wiki.id(source), wiki.id(target)).evidence;
    }

    /// "Seed 1 10 links": the page, its row, its paths and its kind.
    static std::string nodesOf(const TextProject& wiki, const Funnel& funnel) {
        std::vector<std::string> nodes;
        nodes.reserve(funnel.nodes.size());
        for (const FunnelNode& node : funnel.nodes) {
            nodes.push_back(fmt::format("{} {} {} {}", wiki.site().key(node.page), node.row,
                                        node.paths, nameOf(node.kind)));
        }
        return joined(nodes, ", ");
    }

    /// Games of up to six clicks among the pages A to H, so that 60 i / n is whole.
    static std::vector<std::string> randomGames(unsigned seed) {
        std::mt19937 random(seed);
        std::vector<std::string> games(60);
        for (std::string& game : games) {
            for (const std::size_t length = 2 + random() % 6; game.size() < length;) {
                if (const char page = char('A' + random() % 8); !game.ends_with(page)) {
                    game += page;
                }
            }
        }
        return games;
    }

    static PathEvidence countedByHand(const std::vector<std::string>& games, char s, char t) {
        PathEvidence expected;
        std::size_t appearances = 0;
        std::size_t sixtieths = 0;
        for (const std::string& game : games) {
            const std::size_t n = game.size() - 1;
            if (game.back() != t || game.find(s) == game.npos) {
                continue;
            }
            expected.paths += game.find(s, 1) != game.npos ? 1 : 0;
            expected.clicksSaved += n - game.find(s) - 1;
            for (std::size_t i = game.find(s, 1); i != game.npos; i = game.find(s, i + 1)) {
                ++appearances;
                sixtieths += 60 * i / n;
            }
        }
        expected.selected = sixtieths > 30 * appearances;
        return expected;
    }

private slots:
    void candidatesMentionTheTargetAndDoNotLinkToIt() {
        const TextProject wiki(beanSite);
        COMPARE_TEXT(sources(wiki, Selection::All), "Food Plant Soybean");
        COMPARE_TEXT(sources(wiki, Selection::Paths), "Plant Soybean");
        QCOMPARE(wiki.miner().countTo(wiki.id("Bean"), Selection::All), 3U);
        QCOMPARE(wiki.miner().countTo(wiki.id("Bean"), Selection::Paths), 2U);
        QCOMPARE(wiki.miner().candidatesFrom(wiki.id("Food"), Selection::All).size(), 1U);
        QCOMPARE(wiki.miner().candidatesFrom(wiki.id("Food"), Selection::Paths).size(), 0U);
    }

    void aGamesStartSavesClicksButIsNoSource() {
        const PathEvidence plant = evidence(TextProject(beanSite), "Plant", "Bean");
        QCOMPARE(plant.paths, 2U);
        QCOMPARE(plant.meanPosition, 0.6);
        QCOMPARE(plant.clicksSaved, 5U);
    }

    void aMeanOfExactlyOneHalfIsOut() {
        TextProject wiki("game*7: A;S;B;T \n game*7: A;B;S;T");
        QVERIFY(!evidence(wiki, "S", "T").selected);
        Settings settings;
        settings.set("position", 0.499);
        wiki.apply({.settings = settings});
        QVERIFY(evidence(wiki, "S", "T").selected);
    }

    void evidenceAgreesWithCountingByHand() {
        for (unsigned seed = 0; seed < 5; ++seed) {
            const auto games = randomGames(seed);
            std::string lines;
            for (const std::string& game : games) {
                lines += "\ngame: " + game.substr(0, 1);
                for (const char page : game.substr(1)) {
                    lines += std::string(";") + page;
                }
            }
            const TextProject wiki(lines);
            for (PageId pair = 0; pair < 64; ++pair) {
                const PageId s = pair / 8;
                const PageId t = pair % 8;
                const PathEvidence found = wiki.miner().pair(s, t).evidence;
                const PathEvidence expected =
                    s == t ? PathEvidence() : countedByHand(games, char('A' + s), char('A' + t));
                QCOMPARE(found.paths, expected.paths);
                QCOMPARE(found.clicksSaved, expected.clicksSaved);
                QCOMPARE(found.selected, expected.selected);
            }
        }
    }

    void pagesKeepTheirSlotsHoweverManyTheyBecome() {
        std::mt19937 random(5);
        PageSlots numbered;
        std::map<PageId, std::uint32_t> expected;
        for (int step = 0; step < 60'000; ++step) {
            const auto page = PageId(random() % 50'000);
            QCOMPARE(numbered.find(page),
                     expected.contains(page) ? expected[page] : PageSlots::absent);
            const auto slot = expected.try_emplace(page, expected.size()).first->second;
            QCOMPARE(numbered.add(page), slot);
        }
        QCOMPARE(numbered.find(noPage), PageSlots::absent);
    }

    void aVisitCountsItsLastFiveClicksWhateverTheirPosition() {
        const TextProject wiki("visit: A;B;C;D;E;F;T \n visit: G;H;T");
        COMPARE_TEXT(sources(wiki, Selection::Paths, "T"), "B C D E G");
    }

    void aSearchIsEvidenceOfAMissingLink() {
        const TextProject wiki("search tea*2: A;T \n search chai: A;T");
        const Candidate candidate = wiki.miner().candidatesTo(wiki.id("T"), Selection::Paths).at(0);
        COMPARE_TEXT(explain(wiki.miner(), candidate),
                     "3 of the 3 visitors who reached T came through A. 3 had to search from "
                     "there, for “tea”, “chai”.");
        QCOMPARE(funnelOf(wiki.miner(), wiki.id("T")).edges.at(0).searched, 3U);
    }

    void aBusyTargetIsRememberedForItselfAlone() {
        // To each target, page i leads i + 1 visits, and one more that searches for its own words.
        std::string lines;
        for (int i = 0; i < 120; ++i) {
            lines += fmt::format("visit*{1}: P{0};Hall;T\nsearch t{0}: P{0};T\n"
                                 "visit*{2}: P{0};Hall;U\nsearch u{0}: P{0};U\n",
                                 i, i + 1, 2 * i + 1);
        }
        const TextProject wiki(lines);
        for (std::uint64_t i = 0; i < 120; i += 7) {
            const std::string page = fmt::format("P{}", i);
            QCOMPARE(evidence(wiki, page.c_str(), "T").paths, i + 2);
            QCOMPARE(evidence(wiki, page.c_str(), "U").paths, 2 * i + 2);
            const auto searches = wiki.miner().searchesBetween(wiki.id(page), wiki.id("U"));
            QCOMPARE(searches.size(), 1U);
            COMPARE_TEXT(searches[0].words, fmt::format("u{}", i));
        }
    }

    void rulesHideAndBringCandidates() {
        const struct {
            Rule rule;
            const char* sources;
            std::uint64_t affected;
        } cases[] = {{{RuleKind::NeverTarget, "Haricot"}, "", 3},
                     {{RuleKind::NeverSource, "Plant"}, "Food Soybean", 1},
                     {{RuleKind::BlockAnchor, "BEAN", "Bean"}, "", 3},
                     {{RuleKind::BlockAnchor, "bean", "Seed"}, "Food Plant Soybean", 0},
                     {{RuleKind::AddAnchor, "it falls", "Bean"}, "Food Plant Rain Soybean", 1},
                     {{RuleKind::LeaveOutUrls, "*/wiki/Fo*"}, "Plant Soybean", 1}};
        TextProject wiki(beanSite);
        for (const auto& [rule, expected, affected] : cases) {
            const Change undo = wiki.apply({.addedRules = {rule}});
            COMPARE_TEXT(sources(wiki, Selection::All), expected);
            QCOMPARE(candidatesAffectedBy(rule, wiki.miner(), {}), affected);
            wiki.apply(undo);
        }
    }

    void patterns() {
        QVERIFY(matchesPattern("/blog/2020/a", "2020"));
        QVERIFY(matchesPattern("/blog/2020/a", "/blog/*/a"));
        QVERIFY(!matchesPattern("/en/blog/a", "/blog/*"));
        QVERIFY(!matchesPattern("aba", "ab*ba"));
    }

    void aFunnelHasEachPageOnceInItsUsualRow() {
        const TextProject wiki(beanSite);
        const Funnel funnel = funnelOf(wiki.miner(), wiki.id("Bean"));
        COMPARE_TEXT(nodesOf(wiki, funnel),
                     "Bean 0 10 target, Seed 1 10 links, Soybean 2 5 candidate, "
                     "Plant 2 2 candidate, Food 3 7 candidate, Asia 4 7 other");
        QCOMPARE(funnel.nodes[2].share, 0.5);
        QCOMPARE(funnel.unfinished, 1U);
        QCOMPARE(funnel.nodes[4].gaveUp, 1U);
        QCOMPARE(funnel.edges.size(), 6U);
        QCOMPARE(funnel.edges[0].paths, 10U);
    }

    void aFunnelCanBeTrimmedAndKeepsAPinnedPage() {
        const TextProject wiki(beanSite);
        const Funnel funnel = funnelOf(wiki.miner(), wiki.id("Bean"),
                                       {.depth = 2, .perRow = 1, .pinned = wiki.id("Plant")});
        COMPARE_TEXT(nodesOf(wiki, funnel), "Bean 0 10 target, Seed 1 10 links, "
                                            "Soybean 2 5 candidate, Plant 2 2 candidate");
        QCOMPARE(funnelOf(wiki.miner(), wiki.id("Bean"), {.perRow = 1}).hiddenPages, 1U);
        COMPARE_TEXT(nodesOf(wiki, funnelOf(wiki.miner(), wiki.id("Rain"))), "Rain 0 0 target");
    }

    void aPageBackedOutOfStaysButIsNoOriginOfTheNextClick() {
        const TextProject wiki("game: A;B;C;<;T");
        const Funnel funnel = funnelOf(wiki.miner(), wiki.id("T"), {.withStarts = true});
        COMPARE_TEXT(nodesOf(wiki, funnel),
                     "T 0 1 target, C 1 1 candidate, B 2 1 links, A 3 0 start");
        std::string clicks;
        for (const FunnelEdge& edge : funnel.edges) {
            clicks += fmt::format("{}{} ", wiki.site().key(edge.from), wiki.site().key(edge.to));
        }
        COMPARE_TEXT(clicks, "AB BC BT ");
    }

    void detailsOfACandidate() {
        const TextProject wiki(beanSite);
        const PageId bean = wiki.id("Bean");
        QCOMPARE(positionHistogram(wiki.miner(), wiki.id("Seed"), bean, 4),
                 (std::vector<double>{0, 0, 3, 7}));
        const auto paths = pathsThrough(wiki.miner(), wiki.id("Food"), bean);
        QCOMPARE(paths.size(), 2U);
        QCOMPARE(paths[0].weight, 5U);
        QCOMPARE(giveUpsFor(wiki.miner(), bean).at(0).page, wiki.id("Food"));
        COMPARE_TEXT(explain(wiki.miner(), wiki.miner().pair(wiki.id("Soybean"), wiki.id("Asia"))),
                     "Soybean mentions Asia once without a link. Of the 2 pages that mention it, "
                     "one links to it.");
    }
};

QTEST_GUILESS_MAIN(MiningTest)
#include "mining_test.moc"
