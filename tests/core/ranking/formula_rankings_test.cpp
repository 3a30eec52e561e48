#include "core/ranking/relatedness.h"
#include "core/ranking/site_wide.h"
#include "tests/support/checks.h"
#include "tests/support/text_project.h"

#include <random>

using namespace desirepath;

class FormulaRankingsTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<Ranker> rankerOf(const TextProject& wiki, const char* name) {
        return rankingNamed(name).create(wiki.project().rankingContext(wiki.miner()), {});
    }

    static std::string rankedForBean(const char* ranking) {
        const TextProject wiki(beanSite);
        auto candidates = wiki.miner().candidatesTo(wiki.id("Bean"), Selection::All);
        rank(*rankerOf(wiki, ranking), candidates);
        std::string listing;
        for (const Candidate& candidate : candidates) {
            listing +=
                fmt::format("{} {:.4g} ", wiki.site().key(candidate.source), candidate.score);
        }
        return listing;
    }

private slots:
    void scoresFollowTheirFormulasAndTiesGoByKey() {
        COMPARE_TEXT(rankedForBean("frequency"), "Food 0.7 Soybean 0.5 Plant 0.2 ");
        COMPARE_TEXT(rankedForBean("clicks-saved"), "Food 14 Plant 5 Soybean 5 ");
        // 1 − (log 2 − log 1) / (log 7 − log 1)
        COMPARE_TEXT(rankedForBean("mw"), "Plant 0.6438 Soybean 0.6438 Food 0 ");
    }

    void relatednessStaysBetweenZeroAndOne() {
        QCOMPARE(milneWitten(10, 100, 10, 1000), 0.5);
        QCOMPARE(milneWitten(4, 4, 4, 1000), 1.0);
        QCOMPARE(milneWitten(1, 900, 100, 1000), 0.0);
        QCOMPARE(milneWitten(0, 0, 5, 1000), 0.0);
        QCOMPARE(milneWitten(9, 9, 9, 9), 0.0);
    }

    void commonInlinksAreCountedAtAnyImbalance() {
        std::mt19937 random(3);
        for (unsigned round = 1; round < 100; ++round) {
            std::vector<PageId> many;
            std::vector<PageId> few;
            std::size_t common = 0;
            for (PageId page = 0; page < 3000; ++page) {
                const bool inMany = random() % 2 == 0;
                const bool inFew = random() % (round * round / 10 + 1) == 0;
                many.insert(many.end(), inMany ? 1 : 0, page);
                few.insert(few.end(), inFew ? 1 : 0, page);
                common += inMany && inFew ? 1 : 0;
            }
            QCOMPARE(countCommon(many, few), common);
            QCOMPARE(countCommon(few, many), common);
        }
    }

    void theSvdFillsTheGapInABlockOfLinks() {
        // A = [1 1; 1 0] has the rank-1 approximation φ v vᵀ, whose last entry is 1/√5.
        const TextProject wiki("A: [[X]] [[Y]] \n B: [[X]] \n X: \n Y:");
        std::vector<Candidate> pairs{{wiki.id("B"), wiki.id("Y")}, {wiki.id("X"), wiki.id("Y")}};
        rankerOf(wiki, "svd")->score(pairs);
        QVERIFY(std::abs(pairs[0].score - 1 / std::sqrt(5.0)) < 1e-5);
        QCOMPARE(pairs[1].score, 0.0);
    }

    void everyRankingCopesWithASiteWithoutLinks() {
        const TextProject wiki("Tea: It is not coffee. \n Coffee: It is a drink.");
        for (const Ranking& ranking : rankings()) {
            auto candidates = wiki.miner().candidatesTo(wiki.id("Coffee"), Selection::All);
            rank(*rankerOf(wiki, ranking.name.c_str()), candidates);
            QVERIFY2(std::isfinite(candidates.at(0).score), ranking.name.c_str());
        }
        VERIFY_CONTAINS(errorOf([] { rankingNamed("luck"); }), "mw, svd");
    }

    void theWholeSiteIsRankedTargetByTarget() {
        const TextProject wiki(beanSite);
        std::string listing;
        rankEveryTarget(wiki.miner(), *rankerOf(wiki, "frequency"), Selection::All, {},
                        [&](std::span<const Candidate> ranked) {
                            listing += fmt::format("{}: {}. ", wiki.site().key(ranked[0].target),
                                                   wiki.sourcesOf(ranked));
                        });
        COMPARE_TEXT(listing, "Asia: Soybean. Bean: Food Soybean Plant. ");
    }
};

QTEST_GUILESS_MAIN(FormulaRankingsTest)
#include "formula_rankings_test.moc"
