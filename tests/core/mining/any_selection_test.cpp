#include "core/base/text.h"
#include "core/project/project_import.h"
#include "core/ranking/best/editions.h"
#include "core/ranking/spread.h"
#include "core/review/suggestions.h"
#include "core/review/title_words.h"
#include "core/site/document_reader.h"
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
            "30 visits took a longer way");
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

    void offersTheTitlesWordsThatASentenceHas_data() {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("words");
        QTest::newRow("the longest run") << "A fix, and then the PNG fix for Opera."
                                         << "PNG fix for Opera";
        QTest::newRow("no function word at its end") << "Try the PNG fix for it."
                                                     << "PNG fix";
        QTest::newRow("one word of the target alone") << "It fails in Opera too."
                                                      << "Opera";
        QTest::newRow("one word of both titles") << "Save a PNG first."
                                                 << "";
        QTest::newRow("one plain word") << "That needs a fix."
                                        << "";
        QTest::newRow("only vague words") << "Here is a simple guide."
                                          << "";
        QTest::newRow("not in a link") << "See the <a href=https://example.net/>PNG fix</a>."
                                       << "";
    }

    void offersTheTitlesWordsThatASentenceHas() {
        QFETCH(QString, sentence);
        QFETCH(QString, words);
        const WebsiteProject site;
        site.writePage("t.html", "Simple guide to the PNG fix for Opera", "<p>Add one script.");
        site.writePage("s.html", "PNG sprites", "<p>" + sentence.toStdString());
        const Miner miner = site.import();
        const Candidate pair{miner.site().pageOfKey("/s.html"), miner.site().pageOfKey("/t.html")};
        const Document source = DocumentReader(miner.site()).read(pair.source);
        const auto [begin, end] =
            titleWordsIn(miner, pair, source, {0, std::uint32_t(source.text.size())});
        QCOMPARE(qt(source.text.substr(begin, end - begin)), words);
    }

    void aLinkIntoTheOtherHalfOfAManualSinks() {
        const WebsiteProject site;
        int number = 0;
        for (const char* page :
             {"mono/mixes", "mono/curves", "mono/timers", "mono/radio/joystick", "colour/mixes",
              "colour/curves", "colour/timers", "colour/radio/joystick", "colour/widgets",
              "hardware/timers", "hardware/gimbals"}) {
            ++number;
            site.writePage(fmt::format("{}.html", page),
                           std::string_view(page).ends_with("joystick")
                               ? "USB Joystick"
                               : fmt::format("Topic{}", number),
                           fmt::format("<p>Set dial{0} and knob{0} before {1} is plugged in.",
                                       number, number == 1 ? "the USB joystick" : "it"));
        }
        const Editions editions(site.import().site());
        QVERIFY(editions.areApart("/mono/mixes.html", "/colour/widgets.html"));
        QVERIFY(editions.areApart("/colour/radio/joystick.html", "/mono/curves.html"));
        QVERIFY(editions.areApart("/mono/timers.html", "/hardware/timers.html"));
        QVERIFY(!editions.areApart("/mono/mixes.html", "/mono/radio/joystick.html"));
        QVERIFY(!editions.areApart("/mono/mixes.html", "/hardware/gimbals.html"));
        const std::string rows =
            cliOutput({"suggest", site.project().folder(), "--select", "all", "--overall",
                       "--format", "csv", "--columns", "target,reasons"});
        QVERIFY(rows.find("/mono/radio") < rows.find("/colour/radio"));
        VERIFY_CONTAINS(rows, "parts of the site that mirror each other");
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
