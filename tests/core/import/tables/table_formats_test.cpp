#include "core/base/text.h"
#include "core/import/path_tables/click_chain.h"
#include "core/import/tables/page_cells.h"
#include "tests/support/checks.h"
#include "tests/support/imported_parts.h"
#include "tests/support/part_listing.h"
#include "tests/support/places.h"

#include <QStringEncoder>

#include <random>

using namespace desirepath;

class TableFormatsTest : public QObject {
    Q_OBJECT

    TempFolder folder_;

    Part partOf(std::string_view bytes, const ImportOptions& options = {}) {
        return importParts(folder_, folder_.write("table.csv", bytes), options).at(0);
    }

    TablePreview previewOf(std::string_view bytes, const ImportOptions& options = {}) {
        try {
            partOf(bytes, options);
        } catch (const AmbiguousTable& table) {
            return table.preview();
        }
        return {};
    }

private slots:
    void linkTablesAsPeopleSaveThem() {
        const QByteArray utf16 = QStringEncoder(QStringEncoder::Utf16LE)(
            u"\uFEFFsource\ttarget\tanchor\r\nCafé\tTea\ttea, hot\r\nTea\tMilk\t\r\n");
        for (const std::string& bytes : std::vector<std::string>{
                 "source,target,anchor\nCafé,Tea,\"tea, hot\"\nTea,Milk,\n", utf16.toStdString(),
                 "Links;;\r\n;;\r\nSOURCE;TARGET;Anchor Text\r\nCaf\xE9;Tea;tea, "
                 "hot\r\n;;\r\nTea;Milk;",
                 "anchor|to|from\ntea, hot|Tea|Caf%C3%A9\n|Milk|Tea\n"}) {
            const Part part = partOf(bytes);
            COMPARE_TEXT(listedLinks(part), "Café>Tea (tea, hot), Tea>Milk");
            COMPARE_TEXT(listedPages(part, OnlyNamed), "Café, Tea, Milk");
        }
    }

    void aCrawlersExportGivesTheSitesOwnHyperlinks() {
        const Part part = partOf("Type,Source,Destination,Anchor,Status Code,Target,Link Position\n"
                                 "Hyperlink,https://b.org/,https://a.org/,in,200,,Content\n"
                                 "Hyperlink,https://a.org/,/x,X,301,_blank,Content\n"
                                 "Hyperlink,https://a.org/,www.a.org/y,Y,200,,Footer\n"
                                 "Hyperlink,https://a.org/,https://b.org/,out,200,,Content\n"
                                 "Hyperlink,https://a.org/,mailto:me@a.org,mail,0,,Content\n"
                                 "Hyperlink,https://a.org/,/gone,old,404,,Content\n"
                                 "Hyperlink,https://a.org/,/big.PNG,zoom,200,,Content\n"
                                 "Image,https://a.org/,/logo,,200,,Content\n"
                                 "HTTP Redirect,/x,/z,,200,,\n");
        COMPARE_TEXT(listedLinks(part),
                     "https://a.org/>/x (X), https://a.org/>https://www.a.org/y (Y) [menu]");
        COMPARE_TEXT(listedRedirects(part), "/x>/z");
        COMPARE_TEXT(part.facts().address, "https://a.org");
        QCOMPARE(part.account().skippedCount("links to other sites"), 2U);
    }

    void pageTextsBesideALinkTableAreKept() {
        const TempFolder input;
        input.write("links.csv", "source,target\nA,B\n");
        input.write("texts/A.txt", "One, two");
        QCOMPARE(importParts(folder_, input.path()).size(), 1U);
        input.write("texts/B.txt", "Three");
        for (const char* format : {"", "link-table"}) {
            const auto parts = importParts(folder_, input.path(), {.format = format});
            COMPARE_TEXT(listedPages(parts.at(1), HasText), "texts/A, texts/B");
        }
    }

    void anUnknownTableAsksForItsKindAndThenItsColumns() {
        constexpr std::string_view bytes = "nr,here,there\n1,A,B\n2,B,C\n";
        const TablePreview kind = previewOf(bytes);
        COMPARE_TEXT(kind.questions.at(0).option, formatQuestion);
        VERIFY_CONTAINS(joined(kind.questions[0].choices, " "), "link-table");
        COMPARE_TEXT(joined(kind.rows.at(1), " "), "2 B C");
        ImportOptions options{.format = "link-table"};
        const TablePreview columns = previewOf(bytes, options);
        options.values[columns.questions.at(0).option] = {"here"};
        options.values[columns.questions.at(1).option] = {"3"};
        COMPARE_TEXT(listedLinks(partOf(bytes, options)), "A>B, B>C");
    }

    void aHeaderAloneIsSaidToHaveNoRows() {
        VERIFY_CONTAINS(errorOf([&] { partOf("source,target\n"); }), "a header and no rows");
    }

    void exportedDecisionsAreNotTakenForLinks() {
        VERIFY_CONTAINS(errorOf([&] { partOf("source,target,verdict\nA,B,accepted\n"); }),
                        "review --from");
    }

    void pathLayouts_data() {
        QTest::addColumn<QString>("bytes");
        QTest::addColumn<QString>("paths");
        const auto row = [](const char* name, const char* bytes,
                            const char* paths = "A>B c>D x2, A>E") {
            QTest::newRow(name) << QString(bytes) << QString(paths);
        };
        row("list", "path,count\nA;B_c;D,2\nA;E,1\n");
        row("arrows", "Count;Path\n2;A -> B c -> D\n1.0;A -> E\n");
        row("python", "path\tn\n['A', \"B c\", 'D']\t2\n['A','E']\t1\n");
        row("no header", "A|B c|D\t2\nA|E\t1\n");
        row("cells", "Step 1,Step 2,Step 3,Users\nA,B c,D,2\nA,E,,1\n");
        row("shuffled steps",
            "game,step,page,count\n7,10,D,2\n8,1,A,1\n7,2,B c,2\n7,1,A,2\n8,2,E,1\n");
        row("steps in order", "session,page\nx,A\nx,B\ny,C\n", "A>B, C");
        row("bare lines", "A;B;C\nA;D\nB;C;D;E\n", "A>B>C, A>D, B>C>D>E");
        row("one column", "path\nA;B;C\nA;D\n", "A>B>C, A>D");
        row("targets", "source,target,path\nA,c,A;B;<;C\nA,D,A;B\n", "A>B>C, A>B for D");
        row("bad counts", "path,count\nA;B,many\nA;C,\"1,200\"\nA;D,0\n", "A>C x1200");
        row("a visit is a tree", "path\n/a > /b > < > /c\n", "/a>/b, /a>/c");
        row("total", "path,count\nA;B,2\nTotal,2\n", "A>B x2");
        row("trailing separators", "A\tB\tlink\t10\t\n", "A>B x10");
        row("five clicks", "path\n/a /b /c /d /e /f /g\n", "/b>/c>/d>/e>/f>/g");
    }

    void pathLayouts() {
        QFETCH(QString, bytes);
        QFETCH(QString, paths);
        QCOMPARE(qt(listedPaths(partOf(bytes.toStdString()))), paths);
    }

    void theUserSaysWhetherPathsAreGames() {
        constexpr std::string_view bytes = "path\nA;B\n";
        QCOMPARE(partOf(bytes).paths()[0].flags, 0U);
        QCOMPARE(partOf(bytes, {.values = {{"paths", {"visits"}}}}).paths()[0].flags, Observed);
    }

    void aSearchInAVisitIsNoPage() {
        const Part part = partOf("path,count\n/a > /?s=rye > /b,3\n/a > /?s=rye > /b > /c,2\n/c > "
                                 "/d > /search?q=oats,1\n");
        QStringList paths;
        for (std::size_t i = 0; i < part.paths().size(); ++i) {
            std::string text;
            for (const StoredStep& step : part.steps(i)) {
                text += fmt::format("{}{}", step.from == noId ? " " : ">", part.names()[step.page]);
            }
            const StoredPath& path = part.paths()[i];
            paths << qt(text + ((path.flags & Searched) != 0 ? "?" : "") +
                        std::string(part.label(path.searchWords)))
                         .trimmed();
        }
        QCOMPARE(paths, QStringList({"/a>/b?rye", "/a /b>/c", "/c>/d"}));
        QCOMPARE(part.account().readCount("steps through the site's search"), 6U);
    }

    void aWarningDoesNotHideWhyNothingWasRead() {
        VERIFY_CONTAINS(errorOf([&] { partOf("path,count\n/a > /b,\n/b > /c,\n"); }),
                        "count is not a whole number above 0: 2");
    }

    void theAccountCountsTheBranchesOfVisits() {
        const Account account = partOf("path,count\n/a > /b > < > /c,3\n/a > /b,1\n").account();
        QCOMPARE(account.readCount("visits"), 4U);
        QCOMPARE(account.readCount("further paths from visits that branch"), 3U);
    }

    void countsAsSpreadsheetsWriteThem() {
        for (const char* cell : {"1234", "1,234", "1.234", "1\u00A0234", "1234.0", "1.234,00",
                                 "1.234E+03", "１２３４"}) {
            QCOMPARE(parseCount(cell), std::optional(1234U));
        }
        for (const char* cell : {"", "-1", "1.5", "0.125", "12,34", "1e-3"}) {
            QVERIFY2(!parseCount(cell), cell);
        }
    }

    void clickstreamPathsFollowTheChain() {
        // B has 400 views, a quarter of them from A; so a quarter of its 80 clicks to C began at A.
        const Part part = partOf("other-search\tB\texternal\t300\nA\tB\tlink\t100\n"
                                 "B\t\"C\"\tlink\t80\nD\tB_2\tother\t12\n");
        COMPARE_TEXT(listedPaths(part), "D>B 2 x12, A>B x100, B>\"C\" x60, A>B>\"C\" x20");
        COMPARE_TEXT(listedLinks(part), "A>B, B>\"C\"");
        QCOMPARE(part.paths()[0].flags, Observed | Estimated | Searched);
        QCOMPARE(part.paths()[3].flags, Observed | Estimated);
    }

    void estimatesConserveClicksAndStayLinear() {
        constexpr std::uint32_t pages = 150;
        std::mt19937 random(5);
        ClickChain chain;
        std::vector<std::uint64_t> clicks(pages);
        for (std::uint32_t from = 0; from < pages; ++from) {
            for (std::uint32_t to = 0; to < pages; ++to) {
                const std::uint64_t count = from == to ? 0 : 1 + random() % 1'000'000;
                chain.addClicks(from, to, count);
                clicks[to] += count;
            }
        }
        std::vector<std::uint64_t> weights(pages);
        std::size_t paths = 0;
        chain.estimatePaths([&](std::span<const std::uint32_t> path, std::uint32_t weight) {
            weights[path.back()] += weight;
            ++paths;
        });
        QCOMPARE(weights, clicks);
        QVERIFY(paths > pages * pages && paths < 4 * pages * pages);
    }

    void realTables() {
        SKIP_WITHOUT_SHARED_DATA();
        const auto accountOf = [&](const std::string& name) {
            return importParts(folder_, sharedData("tables/" + name)).at(0).account();
        };
        const Account frog = accountOf("screamingfrog-all_inlinks.csv.gz");
        QCOMPARE(frog.readCount("links") + frog.readCount("links in menus and footers") +
                     frog.skippedCount("links to other sites") +
                     frog.skippedCount("links to pictures and downloads"),
                 2691U);
        QCOMPARE(accountOf("clickstream-enwiki-excerpt.tsv").readCount("links that were clicked"),
                 553U);
        QCOMPARE(accountOf("clickstream-enwiki-2024-10_sample.csv").readCount("rows"), 9936U);
    }
};

QTEST_GUILESS_MAIN(TableFormatsTest)
#include "table_formats_test.moc"
