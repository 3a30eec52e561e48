#include "core/base/text.h"
#include "core/project/project_import.h"
#include "core/ranking/spread.h"
#include "core/review/suggestions.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/website_project.h"

#include <random>
#include <set>

using namespace desirepath;

/// The candidates that need new words: detours and related pages.
class AnySelectionTest : public QObject {
    Q_OBJECT

    static void writeGarden(const WebsiteProject& site) {
        site.writePage("t.html", "Slugs",
                       "<p>They eat lettuce seedlings at night, and hide under damp boards.");
        site.writePage("words.html", "Diary", "<p>It rained, so the slugs came out.");
        site.writePage(
            "near.html", "Sowing",
            "<h2>Lettuce seedlings at night</h2><p>March is the month to begin. Something "
            "took my lettuce seedlings in the night. I sowed again.");
        site.writePage("long.html", "Tools",
                       "<p>A hoe wants a sharp edge, says the <a href=hub.html>shed book</a>.");
        site.writePage("once.html", "Paths",
                       "<p>Gravel needs raking, says the <a href=hub.html>same volume</a>.");
        site.writePage("hub.html", "Almanac",
                       "<p>Chapter nine is given over to <a href=t.html>pests</a> of all sorts.");
    }

    static Miner withPaths(const WebsiteProject& site, const std::string& rows) {
        site.import();
        const TempFolder files;
        files.write("paths.csv", "path,count\n" + rows);
        importIntoProject(site.project().folder(), {{files / "paths.csv", {}}}, {});
        return site.project().load();
    }

    static std::string sourcesOf(const Miner& miner, Selection selection) {
        std::vector<std::string> sources;
        for (const Candidate& candidate :
             miner.candidatesTo(miner.site().pageOfKey("/t.html"), selection)) {
            sources.push_back(fmt::format("{} {}", miner.site().key(candidate.source),
                                          nameOf(miner.kindOf(candidate))));
        }
        return joined(sources, ", ");
    }

private slots:
    void anyAddsDetoursOfSeveralVisitorsAndRelatedPages() {
        const WebsiteProject site;
        writeGarden(site);
        const Miner miner = withPaths(
            site, "/long.html > /hub.html > /t.html,3\n/once.html > /hub.html > /t.html,1\n"
                  "/once.html > /t.html,9\n");
        COMPARE_TEXT(sourcesOf(miner, Selection::Any),
                     "/long.html detour, /near.html related, /words.html mention");
        COMPARE_TEXT(sourcesOf(miner, Selection::All), "/words.html mention");
        COMPARE_TEXT(sourcesOf(miner, Selection::Paths), "");
    }

    void aDetourOfManyVisitorsLeadsWhereTheTextsHaveNothingInCommon() {
        const WebsiteProject site;
        writeGarden(site);
        withPaths(site, "/long.html > /hub.html > /t.html,30\n");
        VERIFY_CONTAINS(
            cliOutput({"suggest", site.project().folder(), "--select", "any", "--target", "Slugs",
                       "--top", "1", "--format", "csv", "--columns", "source,reasons"}),
            "/long.html,\"30 visits took a longer way");
    }

    void aPairWithoutWordsShowsTheSentenceThatFitsBest() {
        const WebsiteProject site;
        writeGarden(site);
        const Miner miner = site.import();
        const Candidate pair =
            miner.pair(miner.site().pageOfKey("/near.html"), miner.site().pageOfKey("/t.html"));
        const Snippet snippet = snippetsFor(miner, {&pair, 1}).at(0);
        COMPARE_TEXT(snippet.text, "Something took my lettuce seedlings in the night.");
        COMPARE_TEXT(snippet.words(), "");
        COMPARE_TEXT(
            decisionFor(miner, DecisionBook(miner.site(), {}), pair, Verdict::Accepted).snippet,
            snippet.text);
    }

    void newColumnsComeOnlyWithAnyOrByName() {
        const WebsiteProject site;
        writeGarden(site);
        site.import();
        const std::string project = site.project().folder();
        const std::string released =
            "target,source,rank,score,paths,target_paths,mean_position,anchor,snippet,verdict";
        QVERIFY(cliOutput({"suggest", project, "--format", "csv"}).starts_with(released + "\n"));
        QVERIFY(cliOutput({"suggest", project, "--format", "csv", "--select", "any"})
                    .starts_with(released + ",kind,source_file,target_file\n"));
        VERIFY_CONTAINS(
            cliOutput({"suggest", project, "--format", "csv", "--select", "any", "--target",
                       "Slugs", "--columns", "kind,source_file,target_file,explanation"}),
            "related,near.html,t.html,Sowing and Slugs are about related things. Words for the "
            "link must be chosen or written.");
    }

    void theCandidatesFromEachSourceAreThoseToEachTarget() {
        constexpr unsigned pages = 40;
        std::mt19937 random(3);
        const WebsiteProject site;
        for (unsigned page = 0; page < pages; ++page) {
            std::string body = "<p>";
            for (int word = 0; word < 40; ++word) {
                body += fmt::format("word{} ", random() % 150);
            }
            const auto named = random() % pages;
            body += fmt::format("name{} and <a href={}.html>more</a>.", named, random() % pages);
            site.writePage(fmt::format("{}.html", page), fmt::format("Name{}", page), body);
        }
        std::string rows;
        for (int path = 0; path < 60; ++path) {
            const auto first = random() % pages;
            const auto middle = random() % pages;
            const auto last = random() % pages;
            rows += fmt::format("/{}.html > /{}.html > /{}.html,{}\n", first, middle, last,
                                1 + random() % 4);
        }
        const Miner miner = withPaths(site, rows);
        std::set<std::array<PageId, 2>> to;
        std::set<std::array<PageId, 2>> from;
        std::set<CandidateKind> kinds;
        for (PageId page = 0; page < pages; ++page) {
            std::size_t related = 0;
            const auto candidates = miner.candidatesTo(page, Selection::Any);
            QCOMPARE(miner.countTo(page, Selection::Any), candidates.size());
            for (const Candidate& pair : candidates) {
                QVERIFY(to.insert({pair.source, pair.target}).second);
                QVERIFY(pair.source != page && !miner.site().links(pair.source, page));
                kinds.insert(miner.kindOf(pair));
                related += miner.kindOf(pair) == CandidateKind::Related ? 1 : 0;
            }
            QVERIFY(related > 0 && related <= 8);
            for (const Candidate& pair : miner.candidatesFrom(page, Selection::Any)) {
                from.insert({pair.source, pair.target});
            }
        }
        QCOMPARE(kinds.size(), 3U);
        QVERIFY(to == from);
    }

    void noOneTargetFillsTheTop() {
        std::vector<Candidate> ranked;
        for (PageId source = 100; source < 160; ++source) {
            ranked.push_back({source, source < 130 ? 0 : source - 129});
        }
        spreadOverPages(ranked);
        QCOMPARE(ranked.size(), 60U);
        QCOMPARE(ranked[0].source, 100U);
        for (std::size_t row = 0; row < 20; ++row) {
            QVERIFY(std::ranges::count(std::span(ranked).subspan(row, 10), 0U,
                                       &Candidate::target) <= 3);
        }
    }
};

QTEST_GUILESS_MAIN(AnySelectionTest)
#include "any_selection_test.moc"
