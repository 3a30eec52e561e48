#include "core/project/project_evaluation.h"
#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/places.h"
#include "tests/support/website_project.h"

#include <QProcess>

#include <random>

using namespace desirepath;

class LinkHistoryTest : public QObject {
    Q_OBJECT

    static constexpr double unlabelled = -1;
    GridWiki wiki_;
    Miner miner_ = wiki_.project().load();

    LinkHistory read(const std::vector<std::string>& locations) const {
        return readHistoryFor(wiki_.project(), miner_, locations, {});
    }
    LinkHistory readDump(std::string_view name, std::string_view pages) const {
        return read({wiki_.folder().write(name, wikiDumpXml(pages))});
    }
    static double rateIn(const Site& site, const PairLabels& labels, std::string_view source,
                         std::string_view target) {
        return labels.rateOf(site.pageOfKey(source), site.pageOfKey(target)).value_or(unlabelled);
    }
    double rate(const LinkHistory& history, std::string_view source, std::string_view target,
                Moment since = 0) const {
        return rateIn(miner_.site(), history.ratesFrom(since), source, target);
    }

    // Sourcea lives for the 20 days up to the dump's date, 21 January.
    static std::string editedPages() {
        return wikiPageXml("Sourcea",
                           {{"2020-01-01", "Nothing yet."},
                            {"2020-01-03", "[[Targeta]] is added."},
                            {"2020-01-06", "It is gone, but for [[Nickname|this]]."},
                            {"2020-01-11", "Here is [[targetb]] and [[Nickname]]."},
                            {"2020-01-13", "[[Targeta]] again, &lt;!-- [[Targetc]] --&gt;"}}) +
               wikiPageXml("Nickname", {{"2020-01-02", "#REDIRECT [[Targetb]]"}});
    }

private slots:
    void aDumpGivesTheRatesWorkedOutOnPaper() {
        const LinkHistory history = readDump("wiki-20200121-history.xml", editedPages());
        QCOMPARE(rate(history, "Sourcea", "Targeta"), (3 + 8) / 20.0);
        // Through the redirect from the 6th to the 13th; the two days of both count once.
        QCOMPARE(rate(history, "Sourcea", "Targetb"), 7 / 20.0);
        QCOMPARE(rate(history, "Sourcea", "Targetc"), 0.0);
        QCOMPARE(rate(history, "Sourceb", "Targeta"), unlabelled);
        COMPARE_TEXT(history.summary(), "6 revisions, 2020-01-01 to 2020-01-21, of 1 source page");

        const Moment eleventh = *momentOf("2020-01-11");
        QCOMPARE(rate(history, "Sourcea", "Targeta", eleventh), 0.8);
        QCOMPARE(rate(history, "Sourcea", "Targetb", eleventh), 0.2);
        const Site& site = miner_.site();
        const auto then = history.linksAt(site, eleventh);
        QVERIFY(std::ranges::equal(then[site.pageOfKey("Sourcea")],
                                   std::vector{site.pageOfKey("Targetb")}));
        QCOMPARE(then[site.pageOfKey("Index")].size(), 20U);
    }

    void anUndatedDumpEndsWithItsLastEdit() {
        const LinkHistory history = readDump(
            "export.xml", editedPages() + wikiPageXml("Hall", {{"2020-01-20T23:59:59Z", "Late."}}));
        QCOMPARE(rate(history, "Sourcea", "Targeta"), 0.55);
    }

    void aRenamedPageKeepsItsHistory() {
        const LinkHistory history = readDump(
            "renamed-2020-01-11.xml",
            wikiPageXml("Sourcea", {{"2020-01-09", "#REDIRECT [[New name]]"}}) +
                wikiPageXml("New name", {{"2020-01-01", "No."}, {"2020-01-07", "[[Targeta]]"}}));
        QCOMPARE(rate(history, "Sourcea", "Targeta"), 0.4);
    }

    void shuffledRevisionsMatchADayByDayCount() {
        constexpr int days = 28;
        std::mt19937 random(7);
        std::string pages;
        std::map<std::string, std::map<std::string, double>> expected;
        for (int s = 0; s < GridWiki::sources; ++s) {
            std::vector<TestRevision> revisions;
            unsigned linked = 0;
            for (int day = 1 + s; day < days; ++day) {
                if (revisions.empty() || random() % 3 == 0) {
                    linked = random();
                    revisions.push_back({fmt::format("2021-02-{:02}", day), "Text."});
                    for (int t = 0; t < GridWiki::targets; ++t) {
                        revisions.back().text +=
                            (linked >> t & 1) != 0 ? " [[" + GridWiki::target(t) + "]]" : "";
                    }
                }
                for (int t = 0; t < GridWiki::targets; ++t) {
                    expected[GridWiki::source(s)][GridWiki::target(t)] +=
                        (linked >> t & 1) / double(days - 1 - s);
                }
            }
            std::ranges::shuffle(revisions, random);
            pages += wikiPageXml(GridWiki::source(s), revisions);
        }
        const LinkHistory history = readDump("random-20210228.xml", pages);
        for (const auto& [source, rates] : expected) {
            for (const auto& [target, share] : rates) {
                QCOMPARE(rate(history, source, target), share);
            }
        }
    }

    void snapshotsCountOnlyWhereTheyListTheSource() {
        const TempFolder& folder = wiki_.folder();
        folder.write("tables/b-2019.csv", "source,target\nSourcea,Targeta\nSourceb,Targeta\n");
        folder.write("tables/a-2020-06.tsv",
                     "from\tto\nSourcea\tTargetb\nGone\tTargeta\nSourcea\tLost\n");
        folder.write("tables/c_20210101.csv", "Source;Target\r\nsourcea;Targeta\r\n");
        folder.write("tables/notes.txt", "Exported by hand.");
        const auto check = [&](const LinkHistory& history) {
            COMPARE_TEXT(history.summary(),
                         "3 snapshots, 2019-01-01 to 2021-01-01, of 2 source pages");
            QCOMPARE(rate(history, "Sourcea", "Targeta"), 2 / 3.0);
            QCOMPARE(rate(history, "Sourceb", "Targeta"), 1.0);
            QCOMPARE(rate(history, "Sourcea", "Targetb", 1), 0.5);
            QCOMPARE(rate(history, "Sourceb", "Targeta", 1), unlabelled);
            QCOMPARE(history.account.skippedCount("pages that the project lacks"), 2U);
        };
        check(read({folder / "tables"}));
        QCOMPARE(QProcess::execute("tar", {"czf", (folder / "tables.tar.gz").c_str(), "-C",
                                           folder.path().c_str(), "tables"}),
                 0);
        check(read({folder / "tables.tar.gz"}));
    }

    void dumpsOfSingleRevisionsAreSnapshots() {
        for (const char* year : {"2020", "2021"}) {
            wiki_.folder().write(
                fmt::format("dumps/wiki-{}0101.xml", year),
                wikiDumpXml(wikiPageXml(
                    "Sourcea", {{"2019-05-05", year[3] == '1' ? "[[Targeta]]" : "None."}})));
        }
        QCOMPARE(rate(read({wiki_.folder() / "dumps"}), "Sourcea", "Targeta"), 0.5);
    }

    void laterCopiesOfAWebsiteAreSnapshots() {
        const WebsiteProject website;
        for (const char* page : {"index", "beans", "peas", "50%25 off", "café?"}) {
            website.writePage(fmt::format("{}.html", page), page, "<p>On beans and peas.</p>");
        }
        const Miner miner = website.import();
        const TempFolder copies;
        const auto write = [&](std::string_view name, std::string_view body) {
            copies.write(name, fmt::format("<html><body><nav><a href='peas.html'>Peas</a></nav>"
                                           "<main><p>{}</p></main></body></html>",
                                           body));
        };
        for (const char* page :
             {"2024-01/index", "2024-01/beans", "2024-01/peas", "2024-02/beans"}) {
            write(fmt::format("{}.html", page), "Nothing links from here.");
        }
        write("2024-02/index.html", "Now with <a href='beans.html'>beans</a> in the text.");
        const auto rates = [&](const fs::path& path) {
            return readHistoryFor(website.project(), miner, {path}, {}).ratesFrom(0);
        };
        QCOMPARE(rateIn(miner.site(), rates(copies.path()), "/", "/beans.html"), 0.5);
        QCOMPARE(rateIn(miner.site(), rates(copies.path()), "/", "/peas.html"), 0.0);
        QCOMPARE(rateIn(miner.site(), rates(copies / "2024-02"), "/", "/beans.html"), 1.0);

        const LinkHistory history = readHistoryFor(website.project(), miner, {copies.path()}, {});
        const Evaluation evaluation = evaluateProject(website.project(), miner, &history, {}, {});
        const Site& latest = evaluation.experiments.at(1)->miner.site();
        QVERIFY(latest.links(latest.pageOfKey("/"), latest.pageOfKey("/beans.html")));
        for (PageId page = 0; page < latest.pageCount(); ++page) {
            COMPARE_TEXT(latest.key(page), miner.site().key(page));
        }
    }

    void badHistoriesSayWhatIsWrong() {
        const TempFolder& folder = wiki_.folder();
        VERIFY_CONTAINS(errorOf([&] { read({folder / "absent"}); }), "absent");
        VERIFY_CONTAINS(errorOf([&] { read({folder.write("empty.csv", "")}); }), "is empty");
        createFolder(folder / "nothing");
        VERIFY_CONTAINS(errorOf([&] { read({folder / "nothing"}); }), "holds no links");
        const std::string dump = folder.write("edits.xml", wikiDumpXml(editedPages()));
        const std::string table = wiki_.writeSnapshot("one.csv", [](int, int) { return true; });
        VERIFY_CONTAINS(errorOf([&] { read({dump, table}); }), "one.csv is a snapshot");
    }

    void datesAreFoundInNames() {
        for (const char* name : {"links-2008-03-01.tsv", "enwiki-20080301-pages", "v2 2008_3"}) {
            COMPARE_TEXT(dateText(dateInName(name).value_or(0)), "2008-03-01");
        }
        QVERIFY(!dateInName("history1.xml-p1p3000.7z"));
        QVERIFY(!momentOf("2021-02-30"));
    }

    void realDumpsAreRead() {
        SKIP_WITHOUT_SHARED_DATA();
        const std::string dump = sharedData("mediawiki/aawiki-20260101-pages-meta-history.xml.7z");
        const TempFolder folder;
        importIntoProject(folder / "afar", {{dump}}, {});
        const Project project(folder / "afar");
        const LinkHistory history = readHistoryFor(project, project.load(), {dump}, {});
        std::uint64_t revisions = history.account.readCount("revisions");
        for (const Tally& tally : history.account.skipped()) {
            revisions += tally.label.starts_with("revisions") ? tally.count : 0;
        }
        QCOMPARE(revisions, 1307U);
        COMPARE_TEXT(dateText(history.end), "2026-01-01");
        QCOMPARE(history.sourceCount(), 1U);
        VERIFY_CONTAINS(
            errorOf([&] { read({sharedData("mediawiki/elwikivoyage-stub-history.xml.gz")}); }),
            "stub dump");
    }
};

QTEST_GUILESS_MAIN(LinkHistoryTest)
#include "link_history_test.moc"
