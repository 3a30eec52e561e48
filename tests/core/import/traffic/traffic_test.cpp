// The files in cases/ and the workbook are invented. In each, people go from /start through /middle
// to /goal on shop.example.

#include "core/base/text.h"
#include "core/base/url.h"
#include "core/import/files/input_walker.h"
#include "core/import/files/line_reader.h"
#include "core/import/logs/line_parser.h"
#include "core/project/traffic_dates.h"
#include "core/review/decision_merge.h"
#include "tests/support/checks.h"
#include "tests/support/imported_traffic.h"
#include "tests/support/places.h"
#include "tests/support/visit_writer.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <set>

using namespace desirepath;

namespace {

/// By "/a /b /c", of no more than the last `steps` pages.
Counts countPaths(const Part& part, std::size_t steps = 99) {
    Counts counts;
    for (std::size_t path = 0; path < part.paths().size(); ++path) {
        std::vector<std::string> pages;
        for (const StoredStep& step :
             part.steps(path).last(std::min(steps, part.steps(path).size()))) {
            pages.push_back(canonicalPath(*parseUrl(part.names()[step.page])));
        }
        counts[joined(pages, " ")] += part.paths()[path].weight;
    }
    return counts;
}

Counts countPaths(std::string_view text, std::size_t steps = 99) {
    ObservedVisits visits;
    if (const std::string refusal = errorOf([&] { visits.add(text); }); visits.parts.empty()) {
        qWarning("%s", refusal.c_str());
        return {};
    }
    return countPaths(holdsViews(visits.parts[0]) ? visits.derive() : visits.parts[0], steps);
}

} // namespace

class TrafficTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    const fs::path here_ = sourceFolder() / "tests/core/import/traffic";

    static std::string remarksOn(std::string_view text) {
        const Account account = ObservedVisits().add(text).parts.at(0).account();
        return joined(account.notes(), " ") + joined(account.warnings(), " ");
    }
    static std::string refusalOf(std::string_view text) {
        return errorOf([&] { ObservedVisits().add(text); });
    }

private slots:
    void eachFormGivesItsFunnel_data() {
        QTest::addColumn<QStringList>("expected");
        for (const QString& line :
             qt(readFile(here_ / "cases/expected.tsv")).split('\n', Qt::SkipEmptyParts).mid(1)) {
            QTest::newRow(qPrintable(line.section('\t', 0, 0))) << line.split('\t');
        }
    }

    void eachFormGivesItsFunnel() {
        QFETCH(QStringList, expected);
        const std::string file = here_ / "cases" / expected[0].toStdString();
        ObservedVisits visits;
        if (!expected[3].isEmpty()) {
            VERIFY_CONTAINS(replaced(errorOf([&] { visits.addInput(file); }), file, ""),
                            expected[3].toStdString());
            return;
        }
        const TempFolder folder;
        const Miner miner = projectOf(folder, {file}).load();
        const PageId goal =
            miner.site().pageOfKey(expected[0].contains("hash") ? "/#/goal" : "/goal");
        QVERIFY(goal != noPage);
        std::set<std::string> pages;
        for (const Path& path : miner.paths().finishedTo(goal)) {
            for (const Step& step : path.steps.first(path.clicks())) {
                pages.insert(replaced(miner.site().key(step.page), "/#", ""));
            }
        }
        QCOMPARE(miner.paths().countTo(goal), expected[1].toULongLong());
        QCOMPARE(qt(joined({pages.rbegin(), pages.rend()}, " ")), expected[2]);
    }

    void oneSetOfVisitsGivesOneResultInAnyForm_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 0; seed < 60; ++seed) {
            QTest::addRow("%u", seed) << seed;
        }
    }

    void oneSetOfVisitsGivesOneResultInAnyForm() {
        QFETCH(unsigned, seed);
        VisitWriter writer(seed);
        for (const std::string& text : {writer.log(), writer.viewTable(), writer.pathTable()}) {
            QVERIFY2(countPaths(text) == writer.paths, text.c_str());
        }
        // Counts cannot show whole visits, but they keep every click, and always give the same.
        const std::string one = writer.pairTable();
        const std::string other = writer.pairTable();
        QVERIFY2(countPaths(one, 2) == writer.clicks, one.c_str());
        QVERIFY2(countPaths(one) == countPaths(other), other.c_str());
    }

    void whatIsInDoubtIsAsked() {
        VERIFY_CONTAINS(refusalOf("eka,toka,kpl\n/a,/b,5\n/b,/c,3\n"),
                        "which column is the referrer");
        VERIFY_CONTAINS(refusalOf("referrer,page,eka,toka\n/a,/b,5,7\n/b,/c,3,4\n"),
                        "which counts the views");
        VERIFY_CONTAINS(
            refusalOf("referrer,page,views\nhttps://a.org/x,/b,5\nhttps://b.org/y,/b,3\n"),
            "a.org or b.org");
        VERIFY_CONTAINS(
            refusalOf("referrer,page,views\nhttps://www.google.com/,/b,5\n(direct),/b,3\n"),
            "only totals");
        VERIFY_CONTAINS(remarksOn("eka,toka,kpl\n,/a,9\n/a,/b,5\n"),
                        "does not say which page came first");
    }

    void theAccountSaysWhatEachColumnWasTakenFor() {
        VERIFY_CONTAINS(remarksOn("users,views,to,from\n3,5,/b,/a\n"),
                        "“views” is the count, “to” the page opened, “from” the page before. "
                        "Columns not used: “users”.");
        VERIFY_CONTAINS(remarksOn("path,eka,toka\n/a > /b,5,7\n"),
                        "If a column such as “eka” counts");
        VERIFY_CONTAINS(remarksOn("source,target,weight\n/a,/b,5\n"), "not used: “weight”");
    }

    void aStatusIsNeverMadeUp() {
        const auto line = [](int second, const char* page, const char* status) {
            return fmt::format("{{\"ts\":174194640{},\"ip\":\"192.0.2.1\",\"uri\":\"{}\"{}}}\n",
                               second, page, status);
        };
        ObservedVisits visits;
        visits.add(line(0, "/a", ",\"status\":200.0") + line(1, "/b", ",\"status\":\"200 OK\"") +
                   line(2, "/c", ",\"status\":\"gone\"") + line(3, "/d", ",\"status\":null"));
        COMPARE_TEXT(visits.paths(), "1x /a /b");
        QCOMPARE(visits.account().skippedCount("requests with no readable status"), 2U);
        VERIFY_CONTAINS(remarksOn(line(0, "/a", ",\"outcome\":404")),
                        "errors and redirects were taken for pages");
    }

    void countsFollowTheRulesOfLogs() {
        ObservedVisits visits;
        visits.add("referer,url,status,count\n/a,/search?q=pea,200,4\n/search?q=pea,/b,200,4\n/b,/"
                   "gone,404,9\n"
                   "/b,/api/cart,200,9\n/b,/c?_rsc=1,200,9\n/b,/me/ann@mail.example,200,9\n");
        COMPARE_TEXT(visits.paths(), "4x /a /b ?pea");
        COMPARE_TEXT(visits.links(), "");
        COMPARE_TEXT(pathsOf("      3 \"https://a.org/a\"\t/b\n     12 -\t/a\n"), "3x /a /b");
        COMPARE_TEXT(pathsOf("+-----+----+---+\n| ref | to | n |\n+-----+----+---+\n| /a  | /b | 3 "
                             "|\n+-----+----+---+\n"),
                     "3x /a /b");
        COMPARE_TEXT(pathsOf("referrer,page\n/a,/b\n/a,/b\n"), "2x /a /b");
    }

    void pagesWithoutTheirQueriesLoseSearchesWithAWarning() {
        const std::string table = "referrer,page,views\n/a,/?s=pea,4\n/?s=pea,/b,3\n";
        VERIFY_CONTAINS(remarksOn(replaced(table, ",/?s=pea", ",/")),
                        "3 views from the site's search");
        QVERIFY(remarksOn(table).find("search") == std::string::npos);
    }

    void stepsNeedNoNumbers() {
        for (const char* table :
             {"Exit Page,Landing Page,Second Page,Sessions\n/c,/a,/b,6\n",
              "page,next_page,prev_page,n\n/b,/c,/a,6\n",
              "Ending point,Step 1,Step 2,n\n/c,/b,/a,6\n", "eka,toka,kolmas,kpl\n/a,/b,/c,6\n"}) {
            QCOMPARE(countPaths(table), (Counts{{"/a /b /c", 6}}));
        }
        const TempFolder folder;
        const std::string file =
            folder.write("a.csv", "path\nhttps://b.org/ > https://a.org/a > https://a.org/b\n");
        QCOMPARE(projectOf(folder, {file}).load().site().pageCount(), 2U);
    }

    void clicksInAMenuHideNoSuggestion() {
        ObservedVisits visits;
        COMPARE_TEXT(visits.add("from,to,views\n/a,/b,5\n").links(), "/a /b");
        COMPARE_TEXT(visits.add("source,target\n/a,/c\n").links(), "");
    }

    void jsonOfManyShapes() {
        const std::string a = "{\"session_id\":1,\"time\":1741946400,\"url\":\"/a\"}";
        const std::string b = "{\"session_id\":1,\"time\":1741946409,\"properties\":\"{\\\"url\\\":"
                              "\\\"/b\\\"}\",\"url\":\"/b\"}";
        ObservedVisits visits;
        COMPARE_TEXT(visits.add(a + "\n" + a.substr(0, 20) + "\n" + b + "\n").paths(), "1x /a /b");
        VERIFY_CONTAINS(visits.account().pack(), "input0, line 2: the record is not valid JSON");
        COMPARE_TEXT(pathsOf("{\"records\":[" + a + "]}\n{\"records\":[" + b + "]}"), "1x /a /b");
        COMPARE_TEXT(
            pathsOf("{\"session\":7,\"events\":[{\"time\":1741946400,\"page\":{\"url\":\"/a\"}},"
                    "{\"time\":1741946409,\"page\":{\"url\":\"/b\"}}]}"),
            "1x /a /b");
        VERIFY_CONTAINS(remarksOn(replaced(std::string(1000, '.'), ".", a + "\n") +
                                  replaced(a, "}", ",\"referrer\":\"/b\"}")),
                        "line 1001: the key \"referrer\" was not used");
    }

    void aWorkbookHasDatesFormulasAndHiddenSheets() {
        ObservedVisits visits;
        visits.addInput(here_ / "dated-counts.xlsx");
        QCOMPARE(countPaths(visits.derive(), 2),
                 (Counts{{"/start /middle", 1200}, {"/middle /goal", 60}}));
        COMPARE_TEXT(periodText(periodOf(visits.parts)), "from 2025-03-13 to 2025-03-14");
        QCOMPARE(visits.account().skippedCount("hidden sheets"), 1U);
    }

    void aBadWorkbookIsRefused() {
        VERIFY_CONTAINS(refusalOf(workbookWithRows("<row><c t='s'><v>7</v></c></row>")),
                        "cut off or damaged");
        VERIFY_CONTAINS(refusalOf(workbookWithRows("<row><c>")), "cut off or damaged");
        // Each row is as wide as the widest above it, which is 16 KiB of tabs.
        const std::string wide = "<row><c><v>1</v></c><c r='XFD1'><v>1</v></c></row>";
        const TempFolder folder;
        const std::string file = folder.write(
            "wide.xlsx", workbookWithRows(replaced(std::string(20000, '.'), ".", wide)));
        Account account;
        VERIFY_CONTAINS(errorOf([&] {
                            walkInput(file, {}, account, {}, [](InputFile& sheet) {
                                for (std::string text; sheet.readText(text); text.clear()) {
                                }
                            });
                        }),
                        "expands to more than");
    }

    void decisionsComeFromAWorkbookToo() {
        const TempFolder folder;
        const Miner miner = projectOf(folder, {here_ / "cases/pairs-from-to-views.csv"}).load();
        const std::string file = folder.write(
            "theirs.xlsx", workbookOf({{"source", "target", "verdict", "note"},
                                       {"/start", "/goal", "accepted", "one\t\"two\"\nthree"}}));
        COMPARE_TEXT(planMerge(file, miner, {}, "", {}).added.at(0).note, "one\t\"two\"\nthree");
    }

    void aRealLogAsJsonAndAsCounts() {
        SKIP_WITHOUT_SHARED_DATA();
        const std::string log = sharedData("logs/semicomplete-access.log.gz");
        std::string json;
        Counts sums;
        Account account;
        walkInput(log, {}, account, {}, [&](InputFile& file) {
            LineParser parser(nullptr);
            for (LineReader lines(file); const auto line = lines.next();) {
                if (parser.read(*line) != LineKind::Request) {
                    continue;
                }
                const LoggedRequest& request = parser.request();
                const QJsonObject record{{"ts", qint64(parser.time())},
                                         {"ip", qt(request[Field::Client])},
                                         {"method", qt(request[Field::Method])},
                                         {"uri", qt(request[Field::Url])},
                                         {"status", qt(request[Field::Status]).toInt()},
                                         {"referer", qt(request[Field::Referrer])},
                                         {"user_agent", qt(request[Field::Agent])}};
                json += QJsonDocument(record).toJson(QJsonDocument::Compact).toStdString() + "\n";
                ++sums[fmt::format("{}\t{}", request[Field::Referrer], request[Field::Url])];
            }
        });
        const std::string paths = ObservedVisits().addInput(log).paths();
        COMPARE_TEXT(pathsOf(json), paths);
        COMPARE_TEXT(pathsOf("[" + replaced(trimmed(json), "\n", ",\n") + "]"), paths);

        std::string table = "Page referrer\tPage path\tViews\n";
        for (const auto& [pair, views] : sums) {
            table += fmt::format("{}\t{}\n", pair, views);
        }
        const TempFolder folder;
        const Miner miner = projectOf(folder, {folder.write("sums.tsv", table)}).load();
        VERIFY_CONTAINS(miner.site().facts().address, "semicomplete.com");
        std::uint64_t candidates = 0;
        for (PageId page = 0; page < miner.site().pageCount(); ++page) {
            candidates += miner.countTo(page, Selection::Paths);
            QVERIFY(!miner.site().key(page).ends_with(".png") &&
                    !miner.site().key(page).ends_with(".css"));
        }
        QVERIFY(candidates > 0);
    }
};

QTEST_GUILESS_MAIN(TrafficTest)
#include "traffic_test.moc"
