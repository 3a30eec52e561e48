#include "core/evaluation/experiment_plots.h"
#include "core/evaluation/findings.h"
#include "core/project/project_evaluation.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"

#include <cmath>

using namespace desirepath;

class ExperimentTest : public QObject {
    Q_OBJECT

    const Method byFrequency_{Selection::Paths, "frequency"};

    static Evaluation evaluate(const GridWiki& wiki, const std::vector<std::string>& locations,
                               const EvaluationOptions& options = {}) {
        const Miner miner = wiki.project().load();
        if (locations.empty()) {
            return evaluateProject(wiki.project(), miner, nullptr, options, {});
        }
        const LinkHistory history = readHistoryFor(wiki.project(), miner, locations, {});
        return evaluateProject(wiki.project(), miner, &history, options, {});
    }

    static Plot plotNamed(const std::shared_ptr<const Experiment>& experiment, const char* name) {
        const std::vector<Plot> plots = plotsOf(experiment);
        return *std::ranges::find(plots, name, &Plot::name);
    }

    /// The first source later links to every target, and the third to every other one.
    static bool laterLinks(int source, int target) {
        return source == 0 || (source == 2 && target % 2 == 0);
    }

    static void decide(const GridWiki& wiki, int targets) {
        Change change{"Review"};
        for (int t = 0; t < targets; ++t) {
            for (int s = 0; s < GridWiki::sources; ++s) {
                change.decisions.push_back({GridWiki::source(s), GridWiki::target(t),
                                            s == 4 ? Verdict::Accepted : Verdict::Rejected});
            }
        }
        wiki.project().openReview().apply(change);
    }

private slots:
    void precisionIsAsWorkedOutOnPaper() {
        const GridWiki wiki;
        const auto stricter =
            evaluate(wiki, {wiki.writeSnapshot("2020.csv", laterLinks)}).experiments.at(0);
        QCOMPARE(stricter->protocol, Protocol::Stricter);
        const MethodResult& result = *stricter->find(byFrequency_);
        QCOMPARE(result.own.targets, 20U);
        QCOMPARE(result.positiveShare(), 30 / 120.0);
        const std::array expected{1.0, 1 / 2.0, 1.5 / 3, 1.5 / 4, 1.5 / 5};
        for (std::size_t k = 0; k < expected.size(); ++k) {
            QCOMPARE(result.common.atK.at(k).value, expected.at(k));
        }
        QCOMPARE(result.own.area.value, 0.535);
        QVERIFY(result.own.area.low < 0.535 && result.own.area.high > 0.535);

        const auto volume = volumeCurveOf(result.run, 0.3);
        QCOMPARE(volume.back().x, 120.0);
        QCOMPARE(volume.back().y.value, 0.25);

        const PairList behind = plotNamed(stricter, "precision").pairsBehind(0, 1, {});
        QCOMPARE(behind.total, 40U);
        const PairList top = plotNamed(stricter, "volume").pairsBehind(0, 0, {});
        QCOMPARE(top.total, 50U);
        COMPARE_TEXT(top.rows[0].source + top.rows[0].target + top.rows[0].cells[1],
                     "SourceaTargetapositive (100%)");
    }

    void aRateOfExactlyAlphaIsNegative() {
        const GridWiki wiki;
        const std::vector<std::string> snapshots{
            wiki.writeSnapshot("2020.csv", laterLinks),
            wiki.writeSnapshot("2021.csv", [](int source, int) { return source == 0; })};
        const auto positivesAbove = [&](double alpha) {
            return evaluate(wiki, snapshots, {.alpha = alpha})
                .experiments[0]
                ->find(byFrequency_)
                ->run.positives;
        };
        QCOMPARE(positivesAbove(0.49), 30U);
        QCOMPARE(positivesAbove(0.5), 20U);
    }

    void unlabelledSourcesAreLeftOutBeforeRanking() {
        const GridWiki wiki;
        std::string table = "source,target\nSourcef,Index\n";
        for (int t = 0; t < GridWiki::targets; ++t) {
            table += "Sourced," + GridWiki::target(t) + "\n";
        }
        const auto experiment =
            evaluate(wiki, {wiki.folder().write("two.csv", table)}, {.depth = 2}).experiments[0];
        QCOMPARE(experiment->find(byFrequency_)->run.labelled, 40U);
        QCOMPARE(experiment->find(byFrequency_)->own.area.value, 0.75);
    }

    void theStandardEvaluationSuggestsLinksThatWereRemoved() {
        const GridWiki wiki;
        // Index loses its links, by which every game was won. The sources are as they were.
        std::string first =
            readFile(wiki.writeSnapshot("none.csv", [](int, int) { return false; }));
        const std::string last = first + "Index,Start\n";
        for (int t = 0; t < GridWiki::targets; ++t) {
            first += "Index," + GridWiki::target(t) + "\n";
        }
        const Evaluation evaluation = evaluate(
            wiki, {wiki.folder().write("2020.csv", first), wiki.folder().write("2021.csv", last)});
        const auto standard = evaluation.experiments.at(1);
        QCOMPARE(standard->protocol, Protocol::Standard);
        const MethodResult& result = *standard->find(byFrequency_);
        QCOMPARE(result.run.pairs, 140U);
        QCOMPARE(result.own.atK[0].value, 1.0);
        QCOMPARE(result.finalClicks[0].value, 1.0);
        QCOMPARE(result.finalClicks[1].value, 0.0);
        QVERIFY(plotNamed(evaluation.experiments[0], "final-clicks").series.empty());
    }

    void aDateSetsTheLinksBackAndCountsOnlyLaterRates() {
        const GridWiki wiki;
        const std::vector<std::string> snapshots{
            wiki.writeSnapshot("2020.csv", [](int source, int) { return source == 1; }),
            wiki.writeSnapshot("2021.csv", laterLinks)};
        const MethodRun run = evaluate(wiki, snapshots, {.seen = momentOf("2020-06-01")})
                                  .experiments[0]
                                  ->find(byFrequency_)
                                  ->run;
        QCOMPARE(run.pairs, 100U);
        QCOMPARE(run.positives, 30U);
        QCOMPARE(run.siteWide[0].rate, 1.0);
        VERIFY_CONTAINS(errorOf([&] { evaluate(wiki, snapshots, {.seen = momentOf("2022")}); }),
                        "nothing after 2022-01-01");
    }

    void theProjectIsPlacedInAHistoryOfEdits() {
        const GridWiki wiki;
        const std::string dump = wiki.folder().write(
            "wiki-20200131.xml",
            wikiDumpXml(wikiPageXml("Sourcea", {{"2020-01-01", "[[Targetb]]"},
                                                {"2020-01-21", "[[Index]]"},
                                                {"2020-01-25", "[[Targeta]]"}})));
        const auto stricter = evaluate(wiki, {dump}).experiments[0];
        VERIFY_CONTAINS(stricter->description, "2020-01-21");
        const Site& site = stricter->miner.site();
        const auto rateTo = [&](const char* target) {
            return *stricter->labels->rateOf(site.pageOfKey("Sourcea"), site.pageOfKey(target));
        };
        QCOMPARE(rateTo("Targeta"), 0.6);
        QCOMPARE(rateTo("Targetb"), 0.0);
    }

    void pathsAreProfiledByPosition() {
        const GridWiki wiki;
        const auto experiment =
            evaluate(wiki, {wiki.writeSnapshot("2020.csv", laterLinks)}).experiments[0];
        const PathProfile& profile = experiment->profile;
        // 21 long games for each target, and 0 + 1 + … + 19 short ones.
        QCOMPARE(profile.paths, 420U + 190);
        QCOMPARE(profile.longPaths, 420U);
        QCOMPARE(profile.sources.mentioning, 2 * 420U + 190);
        QCOMPARE(profile.sources.candidates(), 420U);
        for (std::size_t bucket = 0; bucket < positionBuckets; ++bucket) {
            QCOMPARE(profile.buckets.at(bucket).pages, 420U);
            QCOMPARE(profile.buckets.at(bucket).mentioning, bucket >= 3 ? 420U : 0U);
            QCOMPARE(profile.buckets.at(bucket).mentioningAndLinking, bucket == 4 ? 420U : 0U);
        }
        QCOMPARE(profile.buckets[3].positives[0], 6 * 20 + 4 * 10U);
        QCOMPARE(plotNamed(experiment, "positives").pairsBehind(0, 0, {}).total, 120U);
    }

    void decisionsAreLabelsThatNoRankingHasLearnedFrom() {
        const GridWiki wiki;
        decide(wiki, GridWiki::targets);
        const auto experiment = evaluate(wiki, {}).experiments.at(0);
        QCOMPARE(experiment->protocol, Protocol::Decisions);
        QCOMPARE(experiment->find(byFrequency_)->own.area.value, 1 / 5.0 / 5);

        Change change{"Settings"};
        change.settings.emplace().set("learning", 0);
        wiki.project().openReview().apply(change);
        const auto unlearned = evaluate(wiki, {}).experiments.at(0);
        for (const MethodResult& result : experiment->methods) {
            QVERIFY(std::ranges::equal(result.run.siteWide,
                                       unlearned->find(result.run.method)->run.siteWide, {},
                                       &RatedPair::score, &RatedPair::score));
        }
    }

    void tooFewLabelsGiveASentenceAndNoCurve() {
        const GridWiki wiki;
        VERIFY_CONTAINS(verdictOf(*evaluate(wiki, {}).experiments[0]), "no labels");
        decide(wiki, 2);
        const auto few = evaluate(wiki, {}).experiments[0];
        VERIFY_CONTAINS(verdictOf(*few), "Too few labels to judge the rankings: 12 candidates");
        for (const char* name : {"precision", "precision-own", "volume", "positives"}) {
            QVERIFY(plotNamed(few, name).series.empty());
            VERIFY_CONTAINS(plotNamed(few, name).shortfall, "Too few labels");
        }
        decide(wiki, 9);
        const auto nine = evaluate(wiki, {}).experiments[0];
        VERIFY_CONTAINS(verdictOf(*nine), "9 targets have 5 labelled candidates");
        QVERIFY(plotNamed(nine, "precision").series.empty());

        const auto oneKind =
            evaluate(wiki, {wiki.writeSnapshot("2020.csv", [](int, int) { return false; })});
        VERIFY_CONTAINS(verdictOf(*oneKind.experiments[0]), "0 are positive");
    }

    void theIntervalIsAsWideAsTheoryHasIt() {
        for (const std::size_t count : {400, 40'000}) {
            std::vector<double> coins(count);
            std::fill_n(coins.begin(), count / 2, 1);
            const Estimate estimate = estimateOf(coins);
            const double width = 2 * 1.96 * 0.5 / std::sqrt(double(count));
            QCOMPARE(estimate.value, 0.5);
            QVERIFY(std::abs(estimate.high - estimate.low - width) < 0.12 * width);
        }
    }
};

QTEST_GUILESS_MAIN(ExperimentTest)
#include "experiment_test.moc"
