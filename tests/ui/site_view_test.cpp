#include "core/base/unicode.h"
#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/observed_visits.h"
#include "tests/support/text_project.h"
#include "tests/support/website_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/widgets/distinct_label.h"

#include <QAbstractButton>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>

using namespace desirepath;

namespace {

constexpr const char* pageTable = "Pages of the site";
constexpr const char* brokenTable = "Links to missing pages";
constexpr int inlinksColumn = 3;
constexpr int depthColumn = 5;
constexpr int viewsColumn = 6;
constexpr int suggestionsColumn = 9;

/// A chain of five from the front page, and "Compost heap", which only Beans mentions.
void writeGarden(const WebsiteProject& site) {
    site.writePage("index.html", "Garden", "<p>Begin with <a href=soil.html>the earth</a>.");
    site.writePage("soil.html", "Soil",
                   "<p>Then put in <a href=beans.html>something</a>, or go <a href=/>back</a>.");
    site.writePage(
        "beans.html", "Beans",
        "<p>Their stalks go on the compost heap after <a href=harvest.html>picking</a>.");
    site.writePage(
        "harvest.html", "Harvest",
        "<p>Keep it in <a href=cellar.html>the dark</a>, or in <a href=jars.html>=glass</a>.");
    site.writePage("cellar.html", "Cellar", "<p>It is cool there.");
    site.writePage("heap.html", "Compost heap",
                   "<p>It rots, and turns into <a href=soil.html>earth</a>.");
    site.import();
}

} // namespace

class SiteViewTest : public QObject {
    Q_OBJECT

    static std::string figure(const WindowDriver& driver, const QString& name) {
        return driver.find(name).accessibleDescription().section(". ", 0, 0).toStdString();
    }

    static std::string cells(const WindowDriver& driver, int column = 0,
                             const char* table = pageTable) {
        return driver.column(table, column).join('|').toStdString();
    }

    static void clickHeading(const WindowDriver& driver, int column) {
        QHeaderView* header = driver.find<QTableView>(pageTable).horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(column) + 20, 8});
        driver.settle();
    }

private slots:
    void anOrphanIsFoundAndLinked() {
        const WebsiteProject site;
        writeGarden(site);
        WindowDriver driver(site.project().folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(figure(driver, "Orphans"), "1");
        COMPARE_TEXT(figure(driver, "Deep or out of reach"), "2");
        driver.click("Orphans");
        COMPARE_TEXT(cells(driver), "Compost heap");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.currentRow("Candidates").toStdString(), "Beans");
        driver.press(Qt::Key_A);
        COMPARE_TEXT(decisionsOnDisk(site.project().folder()), "/beans.html>/heap.html accepted");

        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(figure(driver, "Orphans"), "1 → 0");
        COMPARE_TEXT(figure(driver, "Deep or out of reach"), "2 → 1");
        COMPARE_TEXT(figure(driver, "Dead ends"), "1");
        COMPARE_TEXT(cells(driver, inlinksColumn), "0 → 1");
        COMPARE_TEXT(cells(driver, depthColumn), "no way → 3");
        driver.restart();
        COMPARE_TEXT(cells(driver, inlinksColumn), "0 → 1");
        driver.press(Qt::CTRL | Qt::Key_4);
        driver.press(Qt::Key_U);
        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(figure(driver, "Orphans"), "1");
    }

    void anImportWithNoPathsOpensOnTheSite() {
        const WebsiteProject site;
        writeGarden(site);
        const TempFolder folder;
        const WindowDriver driver;
        driver.drop({site.project().folder().parent_path() / "site"});
        driver.find<QLineEdit>("Project folder").setText(qt((folder / "project").native()));
        driver.click("Import");
        driver.click("Close");
        COMPARE_TEXT(driver.currentRow(pageTable).toStdString(), "Compost heap");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.currentRow("Candidates").toStdString(), "Beans");
    }

    void exploreOpensOnAPageThatHasCandidates() {
        TextProject wiki(std::string(beanSite) + "game*30: Rain;Asia\n");
        WindowDriver driver(wiki.folder());
        COMPARE_TEXT(driver.currentRow("Targets").toStdString(), "Bean");

        // Once Bean has its links, only Food is mentioned without one.
        wiki.replaceInput(
            "Bean: It is food.\nFood: Such as a [[Bean]].\nRain: It wets a [[Bean]].\n"
            "Asia: It has [[Rain]].\nSoup: Any [[Food]].\n"
            "game*9: Asia;Rain;Bean\ngame: Asia;Rain;Bean;Food\n");
        driver.session().reload();
        driver.settle();
        COMPARE_TEXT(driver.currentRow("Targets").toStdString(), "Food");
    }

    void theFrontPageIsNotWhereToStart() {
        const WebsiteProject site;
        writeGarden(site);
        site.writePage("soil.html", "Soil", "<p>Then put in <a href=beans.html>something</a>.");
        site.import();
        const WindowDriver driver(site.project().folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(cells(driver, inlinksColumn), "0|1|1|1|2|0");
        QCOMPARE(driver.column(pageTable).back(), "Garden");
    }

    void oneGoodSuggestionComesBeforeManyWeakOnes() {
        const TextProject wiki(
            "Bean: A [[Seed]] in a [[Pod]].\nSeed: It lies in a [[Pod]], as a bean does.\n"
            "Pod: It holds a [[Seed]].\nMay: A month.\n"
            "Car: Theresa May Motor Works made it, for the [[Road]].\n"
            "Road: Brian May Guitar Company paved it, for the [[Car]].");
        const WindowDriver driver(wiki.folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        driver.click("Orphans");
        COMPARE_TEXT(cells(driver), "Bean|May");
        COMPARE_TEXT(cells(driver, suggestionsColumn), "1|2");
    }

    void anExportWaitsForTheCountsAndIsNamedAfterItsFigure() {
        const WebsiteProject site;
        writeGarden(site);
        const WindowDriver driver(site.project().folder());
        emit driver.session().viewWanted("site");
        driver.find<QAbstractButton>("Export shown…").click();
        VERIFY_CONTAINS(driver.labels(), "still being counted");
        driver.settle();
        driver.click("Dead ends");
        driver.click("Export shown…");
        QCOMPARE(driver.top()->findChild<QLineEdit*>("fileNameEdit")->text(), "dead-ends.csv");
    }

    void aLongAddressKeepsItsLastSteps() {
        const QFontMetrics metrics{QFont()};
        const QString address = "/blog/archive/2024/mason-bees/";
        for (const QString& shown :
             QStringList{address, "…/2024/mason-bees/", "…/mason-bees/", "…/mason-…"}) {
            QCOMPARE(lastSteps(address, metrics, metrics.horizontalAdvance(shown) + 1), shown);
        }
    }

    void theTableSortsFiltersAndExports() {
        const WebsiteProject site;
        writeGarden(site);
        const WindowDriver driver(site.project().folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(cells(driver, inlinksColumn), "0|1|1|1|1|2");
        clickHeading(driver, depthColumn);
        COMPARE_TEXT(cells(driver), "Compost heap|Cellar|Harvest|Beans|Soil|Garden");
        clickHeading(driver, 0);
        COMPARE_TEXT(cells(driver), "Beans|Cellar|Compost heap|Garden|Harvest|Soil");
        driver.press(Qt::CTRL | Qt::Key_F);
        driver.type("AR");
        COMPARE_TEXT(cells(driver), "Cellar|Garden|Harvest");

        const TempFolder files;
        driver.click("Export shown…");
        driver.chooseFile(files / "pages.csv");
        const std::string csv = readFile(files / "pages.csv");
        QVERIFY(csv.starts_with(std::string(byteOrderMark) +
                                "page,title,role,inlinks,outlinks,depth,views,suggestions\r\n/"
                                "cellar.html,Cellar,article,1,0,4,,"));
        VERIFY_CONTAINS(csv, "\n/harvest.html,Harvest,article,1,1,3,,");
        QCOMPARE(std::ranges::count(csv, '\n'), 4);

        driver.click("Broken links");
        COMPARE_TEXT(cells(driver, 0, brokenTable), "/jars.html");
        COMPARE_TEXT(cells(driver, 2, brokenTable), "Harvest");
        driver.click("Export shown…");
        driver.chooseFile(files / "broken.csv");
        VERIFY_CONTAINS(readFile(files / "broken.csv"),
                        "source,address,anchor\r\n/harvest.html,/jars.html,'=glass");
        driver.press(Qt::Key_3);
        COMPARE_TEXT(cells(driver), "Cellar");
    }

    void aBarOfTheChartFiltersTheTable() {
        const WebsiteProject site;
        writeGarden(site);
        const WindowDriver driver(site.project().folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        const auto clickBar = [&](int bar) {
            auto* plot = driver.find("Depth").findChild<QWidget*>();
            QTest::mouseClick(plot, Qt::LeftButton, {},
                              {plot->width() / 2, plot->height() * (2 * bar + 1) / 12});
            driver.settle();
        };
        clickBar(2);
        COMPARE_TEXT(cells(driver), "Beans");
        clickBar(5);
        COMPARE_TEXT(cells(driver), "Compost heap");
        clickBar(5);
        QCOMPARE(driver.column(pageTable).size(), 6);
    }

    void aRoleThatARuleGivesChangesTheFigures() {
        const WebsiteProject site;
        writeGarden(site);
        const WindowDriver driver(site.project().folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        driver.press(Qt::Key_2);
        driver.session().save(
            {.action = "Rule", .addedRules = {{RuleKind::IsList, "/harvest.html"}}});
        driver.settle();
        COMPARE_TEXT(cells(driver), "Compost heap|Cellar");
    }

    void onAWikiAnOrphanOpensWithItsMentions() {
        const TextProject wiki(std::string(beanSite) +
                               "Pod: A pod holds seeds.\nsearch soy: Food;Soybean\n");
        const WindowDriver driver(wiki.folder());
        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(figure(driver, "Deep or out of reach"), "unknown");
        driver.click("Hard to find");
        COMPARE_TEXT(cells(driver), "Soybean|Bean");
        COMPARE_TEXT(cells(driver, viewsColumn), "6|10");
        driver.click("Orphans");
        COMPARE_TEXT(cells(driver), "Pod|Rain");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.currentRow("Candidates").toStdString(), "Bean");
    }

    void aLogAloneCallsNoPageAnOrphan() {
        const TemporaryVisitorKey key;
        const TempFolder folder;
        const std::string log =
            combinedLog({{"2001:db8::1", 0, "/a"}, {"2001:db8::1", 9, "/b", "/a"}});
        importIntoProject(folder / "project", {{folder.write("access.log", log)}}, {});
        const WindowDriver driver(folder / "project");
        driver.press(Qt::CTRL | Qt::Key_0);
        COMPARE_TEXT(cells(driver, viewsColumn), "1|1");
        for (const char* name : {"Orphans", "Dead ends", "Deep or out of reach", "Broken links"}) {
            COMPARE_TEXT(figure(driver, name), "unknown");
            driver.click(name);
            VERIFY_CONTAINS(driver.labels(), "no input has the pages' links");
        }
        driver.press(Qt::Key_1);
        QCOMPARE(driver.column(pageTable).size(), 2);
    }
};

QTEST_MAIN(SiteViewTest)
#include "site_view_test.moc"
