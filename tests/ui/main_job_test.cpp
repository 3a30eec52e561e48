#include "core/base/unicode.h"
#include "core/review/backups.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/nginx_server.h"
#include "tests/support/places.h"
#include "tests/support/text_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/widgets/qt_text.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QSemaphore>

using namespace desirepath;

class MainJobTest : public QObject {
    Q_OBJECT

    static std::string writeSmallWiki(const TempFolder& files) {
        const auto page = [](std::string_view title, const std::string& text) {
            return wikiPageXml(title, {{"2020-01-01", text}});
        };
        return files.write(
            "wiki.xml",
            wikiDumpXml(page("Bean", "A [[Seed]].") + page("Seed", "Such as a [[Bean]].") +
                        page("Soybean", "An oily bean. It is a [[Seed]].") +
                        page("Plant", "A bean is one. It has a [[Seed]].") +
                        page("Food", "[[Soybean]] or [[Plant]].") +
                        page("Rain", "Grows [[Food]].") + page("Sky", "Gives [[Rain]].")));
    }

    static void importInto(const WindowDriver& driver, const fs::path& project,
                           const std::vector<fs::path>& inputs) {
        driver.drop(inputs);
        driver.click("Project folder");
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type(pathText(project));
        driver.click("Import");
    }

    static void refuseDecisions(const TextProject& site) {
        Database(Project::reviewFileIn(site.folder()))
            .execute("CREATE TRIGGER refuse BEFORE INSERT ON decision_history BEGIN SELECT "
                     "RAISE(ABORT, 'no room'); END");
    }

private slots:
    void importsDecidesRestartsAndExports() {
        const TempFolder files;
        const auto games = files.write(
            "paths_finished.tsv", "NULL\t0\t9\tSky;Rain;Food;Soybean;Seed;Bean\t1\n"
                                  "NULL\t0\t9\tSky;Rain;Food;Soybean;Seed;Bean\t1\n"
                                  "NULL\t0\t9\tSky;Rain;Food;Plant;Seed;Bean\t1\n"
                                  "NULL\t0\t9\tSky;Rain;Food\t1\nNULL\t0\t9\tSky;Rain;Food\t1\n"
                                  "NULL\t0\t9\tSky;Rain;Food\t1\nNULL\t0\t9\tSky;Rain;Food\t1\n");
        WindowDriver driver;
        importInto(driver, files / "project", {writeSmallWiki(files), games});
        VERIFY_CONTAINS(driver.labels(), "7 pages · 8 links · 7 paths");
        driver.click("Close");

        // More paths reach Food, but no link to it is missing.
        VERIFY_CONTAINS(driver.labels(), "How 3 paths reached Bean");
        driver.goTo("Food");
        VERIFY_CONTAINS(driver.labels(), "How 4 paths reached Food");
        driver.goTo("Rank by: Path frequency");
        driver.click("Find a page");
        driver.type("bea");
        QCOMPARE(driver.column("Targets"), QStringList({"Bean", "Soybean"}));
        driver.clickRow("Targets", 0);
        VERIFY_CONTAINS(driver.labels(), "How 3 paths reached Bean");
        QCOMPARE(driver.column("Candidates"), QStringList({"Soybean", "Plant"}));
        driver.press(Qt::Key_A);
        driver.click("Reject  R");
        COMPARE_TEXT(decisionsOnDisk(files / "project"),
                     "Plant>Bean rejected\nSoybean>Bean accepted");

        driver.restart();
        VERIFY_CONTAINS(driver.labels(), "2 pages could link to Bean");
        VERIFY_CONTAINS(driver.labels(), "1 accepted · 1 rejected");
        driver.press(Qt::CTRL | Qt::Key_E);
        driver.chooseFile(files / "links.csv");
        const std::string csv = readFile(files / "links.csv");
        const auto lines = split(csv, '\n');
        QCOMPARE(lines.size(), 3U);
        QVERIFY(lines[0].starts_with(std::string(byteOrderMark) + "source,target,anchor,snippet,"));
        QVERIFY2(lines[1].starts_with("Soybean,Bean,bean,An oily bean.,"), csv.c_str());
        VERIFY_CONTAINS(lines[1], ",frequency,0.666667,2,");
    }

    void theSampleShowsAFullFunnelAndSaysItIsSimulated() {
        const WindowDriver driver;
        driver.click("Open the sample");
        VERIFY_CONTAINS(driver.labels(), "Simulated paths");
        QCOMPARE(driver.find<FunnelCanvas>("Funnel").funnel().nodes.back().row, 4U);
        QVERIFY(driver.column("Candidates").size() >= 5);
    }

    void aLiveSiteIsCrawledFromTheStartScreen() {
        SKIP_WITHOUT_NGINX();
        const TempFolder files;
        files.write("site/index.html",
                    "<title>Garden</title><p>Grow <a href=beans.html>beans</a>.");
        files.write("site/beans.html", "<title>Beans</title><p>They climb all over the garden.");
        const NginxServer server(files / "site");
        const WindowDriver driver;
        driver.click("Crawl a live site…");
        driver.type(QString::fromStdString(server.url()));
        driver.press(Qt::Key_Return);
        driver.find<QLineEdit>("Project folder").setText(pathText(files / "project"));
        driver.click("Import");
        VERIFY_CONTAINS(driver.labels(), "2 pages · 1 link");
    }

    void aWrongFileIsNamedAndNothingIsLeftBehind() {
        const TempFolder files;
        const WindowDriver driver;
        importInto(driver, files / "project", {files.write("photo.bin", std::string(900, '\1'))});
        VERIFY_CONTAINS(driver.labels(), "photo.bin holds nothing usable");
        QCOMPARE(driver.find<QLineEdit>("Project folder").text(), pathText(files / "project"));
        QVERIFY(!fs::exists(files / "project"));
    }

    void aDialogGrowsForWhatAppearsInIt() {
        const TempFolder files;
        const WindowDriver driver;
        importInto(driver, files / "project", {files.write("photo.bin", std::string(900, '\1'))});
        driver.click("More options");
        const QWidget& options = *driver.top()->findChild<QScrollArea*>();
        QVERIFY(options.isVisible());
        for (const QLabel* label :
             driver.top()->findChildren<QLabel*>(Qt::FindDirectChildrenOnly)) {
            QVERIFY(!label->isVisible() || !label->geometry().intersects(options.geometry()));
        }
    }

    void anAmbiguousTableIsSettledInAPreview() {
        const TempFolder files;
        const auto views = files.write(
            "views.csv", "visitor,time,url\nv,01/02/2024 10:00,/a\nv,01/02/2024 10:01,/b\n");
        const WindowDriver driver;
        importInto(driver, files / "project", {views});
        QCOMPARE(driver.column("The first rows", 2), QStringList({"/a", "/b"}));
        auto& order = driver.find<QComboBox>("Order in dates");
        QTest::keyClick(&order, Qt::Key_End);
        driver.click("Import");
        VERIFY_CONTAINS(driver.labels(), "2 pages · 1 link · 1 path");
    }

    void cancellingOrClosingInTheMiddleOfAnImportLeavesNothing_data() {
        QTest::addColumn<bool>("close");
        QTest::newRow("cancel") << false;
        QTest::newRow("close") << true;
    }

    void cancellingOrClosingInTheMiddleOfAnImportLeavesNothing() {
        SKIP_WITHOUT_SHARED_DATA();
        QFETCH(bool, close);
        const TempFolder files;
        WindowDriver driver;
        driver.drop({sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz")});
        driver.find<QLineEdit>("Project folder").setText(pathText(files / "project"));
        QTest::mouseClick(&driver.find("Import"), Qt::LeftButton);
        QTRY_VERIFY(fs::exists(files / "project"));
        close ? driver.restart() : driver.click("Cancel");
        QVERIFY(!fs::exists(files / "project"));
        QVERIFY(driver.findOrNull("Open the sample") != nullptr);
        COMPARE_TEXT(driver.failure(), "");
    }

    void aFailedSaveIsShownAndNeverLooksMade() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        refuseDecisions(bean);
        driver.press(Qt::Key_A);
        VERIFY_CONTAINS(driver.failure(), "→ Bean” was not saved");
        VERIFY_CONTAINS(driver.labels(), "0 accepted");
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "");
    }

    void aSaveThatFailsWhileTheProjectClosesIsShown() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        refuseDecisions(bean);
        driver.session().save({"Accept", {{"Plant", "Bean", Verdict::Accepted}}});
        driver.press(Qt::CTRL | Qt::Key_W);
        VERIFY_CONTAINS(driver.failure(), "Plant → Bean” was not saved");
    }

    void thePaletteClosesWithItsProject() {
        const TextProject first(beanSite);
        const TextProject second("Alpha: Of a goal.\nGoal: Nothing.");
        const WindowDriver driver(first.folder());
        driver.press(Qt::CTRL | Qt::Key_K);
        driver.window().openProject(second.folder());
        driver.settle();
        QCOMPARE(driver.top(), &driver.window());
    }

    void aDamagedDatabaseIsRestoredOnlyWithConsent() {
        TextProject bean(beanSite);
        bean.apply({"Accept", {{"Plant", "Bean", Verdict::Accepted}}});
        const fs::path file = Project::reviewFileIn(bean.folder());
        writeFile(file, std::string(5000, 'x'));
        const WindowDriver driver(bean.folder());
        QVERIFY(!isSoundDatabase(file));
        driver.click("Restore the backup");
        VERIFY_CONTAINS(driver.labels(), "1 accepted");
    }

    void onlyTheLatestRequestIsAnswered() {
        Worker worker;
        Request request(worker);
        std::vector<int> answers;
        const auto keep = [&](int answer) { answers.push_back(answer); };
        QSemaphore finished;
        request.start(
            [&finished](const Job&) {
                finished.release();
                return 1;
            },
            keep);
        // Its answer is ready and on its way when the next question is asked.
        finished.acquire();
        request.start([](const Job&) { return 2; }, keep);
        QTRY_VERIFY(worker.isIdle());
        QCOMPARE(answers, std::vector{2});
    }
};

QTEST_MAIN(MainJobTest)
#include "main_job_test.moc"
