#include "core/base/text.h"
#include "core/ranking/best/best_ranker.h"
#include "core/ranking/best/logistic.h"
#include "tests/support/checks.h"
#include "tests/support/text_project.h"
#include "tests/support/website_project.h"

#include <random>

using namespace desirepath;

namespace {

/// Six topics of 20 pages. Each page names six pages of its topic, mostly as links, and six others,
/// seldom as links. The link numbered `hidden` is written as plain text.
struct TopicWiki {
    static constexpr unsigned pages = 120;
    std::string lines;
    std::string hiddenSource;
    std::string hiddenTarget;

    static std::string nameOf(unsigned page) { return fmt::format("Page{:03}", page); }
    static bool isWithinTopic(const Candidate& pair) {
        return pair.source / 20 == pair.target / 20;
    }

    explicit TopicWiki(int hidden = -1) {
        std::mt19937 random(7);
        for (unsigned page = 0; page < pages; ++page) {
            lines += nameOf(page) + ":";
            std::set<unsigned> named{page};
            while (named.size() <= 12) {
                const bool isNear = named.size() % 2 == 0;
                const unsigned other = isNear ? page / 20 * 20 + random() % 20 : random() % pages;
                bool isLink = random() % 10 < (isNear ? 7 : 1);
                if (!named.insert(other).second) {
                    continue;
                }
                if (isLink && hidden-- == 0) {
                    hiddenSource = nameOf(page);
                    hiddenTarget = nameOf(other);
                    isLink = false;
                }
                lines +=
                    fmt::format(" We read topic{}word{} in {}{}{} today.", page / 20, random() % 9,
                                isLink ? "[[" : "", nameOf(other), isLink ? "]]" : "");
            }
            lines += "\n";
        }
    }
};

BestRanker bestOf(const TextProject& site, std::vector<Label> labels = {}) {
    return {{site.miner(), site.project().cache(), {}, std::move(labels)}, {}};
}

std::vector<Candidate> everyCandidate(const TextProject& site) {
    std::vector<Candidate> all;
    for (PageId target = 0; target < site.site().pageCount(); ++target) {
        std::ranges::copy(site.miner().candidatesTo(target, Selection::All),
                          std::back_inserter(all));
    }
    return all;
}

std::vector<double> scoresOf(const Ranker& ranker, std::vector<Candidate> pairs) {
    ranker.score(pairs);
    std::vector<double> scores(pairs.size());
    std::ranges::transform(pairs, scores.begin(), &Candidate::score);
    return scores;
}

PairFacts factsOf(const TextProject& site, std::string_view source, std::string_view target) {
    PairFacts found;
    const Candidate pair = site.miner().pair(site.id(source), site.id(target));
    FactFinder(site.miner(), site.project().cache(), {})
        .describe({&pair, 1}, [&](std::size_t, const PairFacts& facts) { found = facts; });
    return found;
}

std::string orderFor(const TextProject& site, std::string_view target) {
    auto candidates = site.miner().candidatesTo(site.id(target), Selection::All);
    rank(bestOf(site), candidates);
    return site.sourcesOf(candidates);
}

} // namespace

class BestTest : public QObject {
    Q_OBJECT

    const TextProject wiki_{TopicWiki().lines};
    const std::vector<Candidate> pairs_ = everyCandidate(wiki_);

private slots:
    void isTheDefault() {
        COMPARE_TEXT(defaultRanking(wiki_.miner(), Selection::All).name, "best");
    }

    void fitsKnownOdds() {
        // 3 of 4 are positive with x = 0, and 1 of 5 with x = 1.
        const auto fitted = fitLogistic({{1, 0, 1, 0, 1, 1, 1, 1},
                                         {{true, 3}, {false, 1}, {true, 1}, {false, 4}},
                                         {1e-9, 1e-9}});
        QVERIFY(std::abs(fitted[0] - std::log(3)) < 1e-6);
        QVERIFY(std::abs(fitted[1] - std::log(1.0 / 12)) < 1e-6);
    }

    void gathersTheFacts() {
        const PairFacts facts = factsOf(TextProject(beanSite), "Soybean", "Bean");
        QCOMPARE(facts.commonInlinks, 1U);
        QCOMPARE(facts.commonOutlinks, 1U);
        QCOMPARE(facts.routes, 1U);
        QCOMPARE(facts.targetHabit.linking, 1U);
        QCOMPARE(facts.targetHabit.pages, 3U);
        QCOMPARE(facts.games, 11U);
        QCOMPARE(facts.arrivals, 5U);
        QVERIFY(!facts.linksBack);
    }

    void aLinkLeavesNoTraceInItsOwnClues() {
        for (int link = 3; link < 500; link += 41) {
            const TopicWiki without(link);
            const auto linked =
                valuesOf(factsOf(wiki_, without.hiddenSource, without.hiddenTarget));
            const auto plain = valuesOf(
                factsOf(TextProject(without.lines), without.hiddenSource, without.hiddenTarget));
            for (std::size_t clue = 0; clue < clueCount; ++clue) {
                QVERIFY2(std::abs(linked[clue] - plain[clue]) < 1e-5,
                         fmt::format("clue {} of link {}", clue, link).c_str());
            }
        }
    }

    void wordsThatOnlyTheLinkItselfUsesAreNoExample() {
        const TextProject site("Bean: A pod.\nPlant: Such as a [[Bean|green snack]].");
        QCOMPARE(factsOf(site, "Plant", "Bean").anchor, noId);
    }

    void noticesALongerName() {
        const TextProject site(R"(
            York: A city.
            Road: We drove along York Road.
            State: We flew to New York at last.
            Trip: It rained. In York we stayed.
        )");
        QCOMPARE(factsOf(site, "Road", "York").context.standalone, 0);
        QCOMPARE(factsOf(site, "State", "York").context.standalone, 0);
        QCOMPARE(factsOf(site, "Trip", "York").context.standalone, 255);
    }

    void tellsWordOrderInOpenings() {
        const TextProject site(R"(
            Neon: It is a noble gas.
            Argon: It is a noble gas.
            Jumble: Gas noble a is it.
            Rock: Something else.
        )");
        const PairFacts alike = factsOf(site, "Neon", "Argon");
        const PairFacts jumbled = factsOf(site, "Neon", "Jumble");
        // Four pairs, each on two of the four pages; the weights are stored in 255ths.
        const double squares = 4 * std::pow(std::log(5.0 / 2), 2);
        QVERIFY(std::abs(alike.openingPairSimilarity - squares / (squares + 20)) < 0.005);
        QCOMPARE(jumbled.openingPairSimilarity, 0.0);
        QCOMPARE(jumbled.openingSimilarity, alike.openingSimilarity);
    }

    void findsTheLinksThatBelong() {
        std::vector<Candidate> ranked = pairs_;
        const BestRanker best = bestOf(wiki_);
        rank(best, ranked);
        const auto within = std::ranges::count_if(ranked, TopicWiki::isWithinTopic);
        QVERIFY(3 * within < std::ssize(ranked) * 2);
        QVERIFY(std::all_of(ranked.begin(), ranked.begin() + within / 2, TopicWiki::isWithinTopic));
        COMPARE_TEXT(best.note(), "");
        QCOMPARE(best.reasons(ranked.front()).size(), 3U);
        QVERIFY(!best.reasons(ranked.front())[0].starts_with("Against"));
        QVERIFY(best.reasons(ranked.back())[0].starts_with("Against: "));
    }

    void ranksThreePagesWithNoLinks() {
        const TextProject site(R"(
            Bean: A climbing legume with pods, a cousin of the pea.
            Pea: A climbing legume with pods, much like the bean.
            Film: A comedy whose hero is called Bean Junior.
        )");
        COMPARE_TEXT(orderFor(site, "Bean"), "Pea Film");
        VERIFY_CONTAINS(bestOf(site).note(), "too few examples");
        for (const double score : scoresOf(bestOf(site), everyCandidate(site))) {
            QVERIFY(score > 0 && score < 1);
        }
    }

    void doesNotLinkAPageToItsCopy() {
        std::string text = "The bean is a climbing legume.";
        for (int word = 0; word < 150; ++word) {
            text += fmt::format(" word{}", word);
        }
        const TextProject site(
            fmt::format("Bean: {0}\nCopy: {0}\nPea: A climbing legume like the bean.", text));
        COMPARE_TEXT(orderFor(site, "Bean"), "Pea Copy");
        const Candidate copy = site.miner().pair(site.id("Copy"), site.id("Bean"));
        VERIFY_CONTAINS(joined(bestOf(site).reasons(copy), "; "), "almost the same text");
    }

    void onAWebsiteRunningTextComesBeforeATableCell() {
        const WebsiteProject site;
        site.writePage("bean.html", "Bean", "<p>A climbing legume with edible seeds in long pods.");
        site.writePage(
            "a.html", "Prices",
            "<table><tr><td>Lunch<td>Our cheapest summer salad is made of a green bean.</table>");
        site.writePage("b.html", "Soup", "<p>Our favourite winter soup is made of a white bean.");
        const Miner miner = site.import();
        auto candidates = miner.candidatesTo(miner.site().pageOfKey("/bean.html"), Selection::All);
        rank(BestRanker(site.project().rankingContext(miner), {}), candidates);
        QCOMPARE(candidates.size(), 2U);
        COMPARE_TEXT(miner.site().title(candidates[0].source), "Soup");
        // The two sentences are alike, so the place alone makes this difference.
        const auto odds = [](const Candidate& pair) { return pair.score / (1 - pair.score); };
        QVERIFY(odds(candidates[0]) > 2 * odds(candidates[1]));
    }

    void onAWebsiteTheSourcesOwnSubjectCountsForLess() {
        const WebsiteProject site;
        const std::string sentence = "<p>We keep mason bees in a box behind the garden shed.";
        site.writePage("bees.html", "Mason bees", "<p>Mason bees nest in reeds, and seldom sting.");
        site.writePage("own.html", "Mason bees in winter", sentence);
        site.writePage("other.html", "Our orchard", sentence + " Apples need them.");
        for (const char* name : {"Soup", "Bread", "Cider"}) {
            site.writePage(fmt::format("{}.html", name), name, "<p>A recipe from our kitchen.");
        }
        const Miner miner = site.import();
        const auto pairFrom = [&](const char* source) {
            return miner.pair(miner.site().pageOfKey(source), miner.site().pageOfKey("/bees.html"));
        };
        const std::vector pairs{pairFrom("/own.html"), pairFrom("/other.html")};
        std::vector<PairFacts> facts;
        FactFinder(miner, site.project().cache(), {})
            .describe(pairs, [&](std::size_t, const PairFacts& found) { facts.push_back(found); });
        QCOMPARE(facts[0].passage.newTitleCoverage, 0);
        QCOMPARE(facts[1].passage.newTitleCoverage, 255);
        QVERIFY(facts[0].passage.sharedTitleWeight > 0);
        QCOMPARE(facts[1].passage.sharedTitleWeight, 0);
        const auto scores = scoresOf(BestRanker(site.project().rankingContext(miner), {}), pairs);
        QVERIFY(scores[0] < scores[1]);
    }

    void theTreesHaveNoSayOnAWiki() {
        QCOMPARE(valuesOf(factsOf(TextProject(beanSite), "Soybean", "Bean"))[jointClue], 0.0);
    }

    void ranksByPathsWhereThereIsNoText() {
        const TextProject visits("A:\nB:\nC:\nD:\nT:\nvisit: A;D;T\nvisit*9: B;D;T\n"
                                 "search t*9: C;D;T\nsearch t*9: C;T");
        QVERIFY(orderFor(visits, "T").ends_with(" A"));
        QVERIFY(orderFor(visits, "T").starts_with("C "));
        const auto fromB = visits.miner().pair(visits.id("B"), visits.id("T"));
        COMPARE_TEXT(bestOf(visits).reasons(fromB).at(0),
                     "9 visits took a longer way from here to the target");

        const TextProject games("A:\nB:\nD:\nS:\nT:\ngame: S;A;D;T\ngame*9: S;B;D;T");
        COMPARE_TEXT(orderFor(games, "T"), "B A");
    }

    void givesTheSameScoresEveryTime() {
        const std::vector<Label> labels{{pairs_[0].source, pairs_[0].target, true},
                                        {pairs_[9].source, pairs_[9].target, false}};
        const auto first = scoresOf(bestOf(wiki_, labels), pairs_);
        QCOMPARE(scoresOf(bestOf(wiki_, labels), {pairs_[50]})[0], first[50]);
        for (const char* threads : {"1", "5"}) {
            qputenv("DESIREPATH_THREADS", threads);
            QVERIFY(scoresOf(bestOf(TextProject(TopicWiki().lines), labels), pairs_) == first);
        }
        qunsetenv("DESIREPATH_THREADS");
    }

    void learnsATasteThatTheLinksDoNotShow() {
        // This reviewer wants links between topics, and none within one.
        std::vector<Label> labels;
        std::vector<Candidate> unseen;
        for (const Candidate& pair : pairs_) {
            if (pair.source % 2 == 0) {
                labels.push_back({pair.source, pair.target, !TopicWiki::isWithinTopic(pair)});
            } else {
                unseen.push_back(pair);
            }
        }
        const auto unwantedOnTop = [&](std::vector<Label> given) {
            rank(bestOf(wiki_, std::move(given)), unseen);
            return std::count_if(unseen.begin(), unseen.begin() + 50, TopicWiki::isWithinTopic);
        };
        QCOMPARE(unwantedOnTop({}), 50);
        QVERIFY(unwantedOnTop({labels.begin(), labels.begin() + 5}) >= 45);
        QVERIFY(unwantedOnTop(labels) <= 5);
    }

    void rejectsCountAgainstTheSameTarget() {
        const auto toOne = wiki_.miner().candidatesTo(30, Selection::All);
        std::vector<Label> labels;
        for (std::size_t i = 0; i < pairs_.size(); ++i) {
            const Candidate& pair = pairs_[i];
            if (pair.target == 30 ? pair.source != toOne[0].source : i % 40 == 0) {
                labels.push_back({pair.source, pair.target, pair.target != 30});
            }
        }
        VERIFY_CONTAINS(joined(bestOf(wiki_, labels).reasons(toOne[0]), "; "),
                        fmt::format("Against: you rejected {} other links ", toOne.size() - 1));
    }

    void aVerdictBearsOnTheLinkBack() {
        const TextProject site(R"(
            Bean: A legume like the pea.
            Pea: A legume like the bean.
            Oak: A tree like the elm.
            Elm: A tree like the oak.
        )");
        const BestRanker best = bestOf(site, {{site.id("Pea"), site.id("Bean"), true},
                                              {site.id("Oak"), site.id("Elm"), false}});
        const Candidate toPea = site.miner().pair(site.id("Bean"), site.id("Pea"));
        const Candidate toOak = site.miner().pair(site.id("Elm"), site.id("Oak"));
        const auto before = scoresOf(bestOf(site), {toPea, toOak});
        const auto after = scoresOf(best, {toPea, toOak});
        // One accept in two raises every score, so the two are held against each other.
        QVERIFY(after[0] / before[0] > 1.5 * after[1] / before[1]);
        VERIFY_CONTAINS(joined(best.reasons(toPea), "; "),
                        "You accepted 1 other link between these two pages");
    }

    void aReasonSaysWhenItQuotesOtherWordsThanTheSnippet() {
        const TextProject site(R"(
            Bean: A pod.
            Soup: The cook takes a bean from the jar, and a haricot.
            Stew: It needs a [[Bean|haricot]], or any bean.
            Salad: It needs a [[Bean|haricot]].
            Pie: It needs a [[Bean]].
        )");
        const FactFinder finder(site.miner(), site.project().cache(), {});
        const PairFacts facts = factsOf(site, "Soup", "Bean");
        std::vector<std::string> said;
        for (const Clue& clue : allClues()) {
            if (clue.kind == Evidence::Habit && clue.inFavour != nullptr) {
                said.push_back(clue.inFavour(facts, finder));
            }
        }
        VERIFY_CONTAINS(joined(said, "; "),
                        "It also says “haricot”, which is linked on 2 of 2 other pages");
    }

    void aPairsOwnVerdictDoesNotMoveIt() {
        std::vector<Label> labels;
        for (std::size_t i = 0; i < 60; ++i) {
            labels.push_back({pairs_[i].source, pairs_[i].target, i % 3 == 0});
        }
        const auto before = scoresOf(bestOf(wiki_, labels), pairs_);
        labels[7].accepted = !labels[7].accepted;
        const auto after = scoresOf(bestOf(wiki_, labels), pairs_);
        QVERIFY(after[7] == before[7]);
        QVERIFY(after[100] != before[100]);
    }
};

QTEST_GUILESS_MAIN(BestTest)
#include "best_test.moc"
