#include "core/project/project_import.h"
#include "core/review/backups.h"
#include "tests/support/checks.h"
#include "tests/support/places.h"
#include "tests/support/text_project.h"
#include "tests/support/website_part.h"
#include "tests/ui/support/window_driver.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/window_wording.h"

#include <QDirIterator>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTextBlock>
#include <QTextBrowser>

using namespace desirepath;

class WaysOutTest : public QObject {
    Q_OBJECT

    static bool namesNoCommand(const WindowDriver& driver) {
        const std::string shown = driver.failure() + driver.labels();
        return shown.find("desirepath-cli") == shown.npos && shown.find(" --") == shown.npos;
    }

private slots:
    void aStopAtAnyStageBeforeTheCommitLeavesNoProject() {
        const TempFolder files;
        files.write("site/a.html", webPage("Mason bees", "<p>They nest in hollow stems."));
        files.write("site/b.html", webPage("Hollow stems", "<p>Leave them for the mason bees."));
        bool stoppedWhileRanking = false;
        for (int reportsLeft = 0; !fs::exists(files / "project"); ++reportsLeft) {
            std::stop_source stop;
            bool isRanking = false;
            const Job job(stop.get_token(), [&, left = reportsLeft](const Progress&) mutable {
                if (left-- == 0) {
                    stop.request_stop();
                }
            });
            try {
                importIntoProject(files / "project", {{files / "site"}}, job, {},
                                  [&](const RankingContext& context) {
                                      isRanking = true;
                                      rankingNamed("best").create(context, job);
                                  });
                QVERIFY(!stop.stop_requested());
            } catch (const Cancelled&) {
                stoppedWhileRanking = stoppedWhileRanking || isRanking;
                QVERIFY(!fs::exists(files / "project"));
            }
        }
        QVERIFY(stoppedWhileRanking);
        // The project finds what was made for it.
        const Project project(files / "project");
        rankingNamed("best").create(
            project.rankingContext(project.load()), Job({}, [](const Progress& progress) {
                QVERIFY2(progress.stage != "Reading around the mentions", "It was read again");
            }));
    }

    void aLateCancelInTheWindowLeavesNoProject() {
        SKIP_WITHOUT_SHARED_DATA();
        const TempFolder files;
        const WindowDriver driver;
        driver.drop({sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz"),
                     sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz")});
        driver.find<QLineEdit>("Project folder").setText(pathText(files / "project"));
        QTest::mouseClick(&driver.find("Import"), Qt::LeftButton);
        QVERIFY(QTest::qWaitFor(
            [&] {
                return driver.labels().find("Reading around the mentions") != std::string::npos;
            },
            120'000));
        driver.click("Cancel");
        QVERIFY(!fs::exists(files / "project"));
        QVERIFY(driver.findOrNull("Open the sample") != nullptr);
    }

    void aBannerEndsWithItsProject() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        emit driver.session().failed("Something went wrong.");
        COMPARE_TEXT(driver.failure(), "Something went wrong.");
        driver.press(Qt::CTRL | Qt::Key_W);
        COMPARE_TEXT(driver.failure(), "");
    }

    void aLostInputIsRemovedFromTheBanner() {
        TextProject bean(beanSite);
        bean.apply({"Accept", {{"Plant", "Bean", Verdict::Accepted}}});
        importIntoProject(bean.folder(),
                          {{bean.files().write("more.csv", "source,target\nRain,Food\n")}}, {});
        fs::remove(Project::dataFolderIn(bean.folder()) /
                   Manifest::load(bean.folder()).inputs.back().file);
        const WindowDriver driver(bean.folder());
        VERIFY_CONTAINS(driver.failure(), "is missing. Remove that input and import it again");
        QVERIFY(namesNoCommand(driver));
        driver.click("Remove that input…");
        VERIFY_CONTAINS(driver.labels(), "more.csv");
        driver.click("Remove");
        VERIFY_CONTAINS(driver.labels(), "1 accepted");
        COMPARE_TEXT(driver.failure(), "");
    }

    void aBackupThatWasDeclinedIsStillOffered() {
        TextProject bean(beanSite);
        bean.apply({"Accept", {{"Plant", "Bean", Verdict::Accepted}}});
        writeFile(Project::reviewFileIn(bean.folder()), std::string(5000, 'x'));
        const WindowDriver driver(bean.folder());
        driver.click("Cancel");
        VERIFY_CONTAINS(driver.failure(), "is damaged");
        QVERIFY(namesNoCommand(driver));
        driver.click("Restore a backup…");
        driver.click("Restore the backup");
        VERIFY_CONTAINS(driver.labels(), "1 accepted");
    }

    void aFolderThatIsNoProjectCanBeImported() {
        const TempFolder files;
        files.write("site/a.html", webPage("Bees", "<p>They nest."));
        const WindowDriver driver;
        driver.window().openProject(files / "site");
        driver.settle();
        QVERIFY(namesNoCommand(driver));
        driver.click("Make a project…");
        QCOMPARE(driver.column("Inputs"), QStringList{pathText(files / "site")});
    }

    void flagsAreNamedAsTheFieldsThatTheyAre() {
        QCOMPARE(importAdviceForWindow("Name another with --site."),
                 "Name another with “Site address”.");
        QCOMPARE(importAdviceForWindow("a--site.log: name its encoding (--encoding)."),
                 "a--site.log: name its encoding (“Text encoding”). See “More options” when you "
                 "import.");
        QCOMPARE(importAdviceForWindow("Use the option --text to-warc."),
                 "Use the option --text to-warc.");
        const TempFolder files;
        const WindowDriver driver;
        driver.drop({files.write("theirs.csv", "source,target,verdict\nPea,Bean,accepted\n")});
        driver.find<QLineEdit>("Project folder").setText(pathText(files / "project"));
        driver.click("Import");
        VERIFY_CONTAINS(driver.labels(), "Merge it in the view Decisions");
        QVERIFY(namesNoCommand(driver));
    }

    void theManualIsBuiltInAndItsLinksLeadSomewhere() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        driver.press(Qt::Key_F1);
        auto& text = driver.find<QTextBrowser>("Page of the manual");
        QVERIFY(text.toPlainText().startsWith("Reviewing"));
        QTest::keyClicks(&driver.find("Search the manual"), "Page referrer");
        QCOMPARE(text.textCursor().selectedText().toLower(), "page referrer");
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "");

        QSet<QString> places;
        QSet<QString> links;
        for (QDirIterator files(":/", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            const QUrl page("qrc" + files.next());
            text.setSource(page);
            places << page.toString();
            QFile file(files.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            const QString lastHeading =
                QString::fromUtf8(file.readAll()).section("# ", -1).section('\n', 0, 0).remove('`');
            QVERIFY2(text.toPlainText().contains(lastHeading), qPrintable(page.toString()));
            for (QTextBlock block = text.document()->begin(); block.isValid();
                 block = block.next()) {
                for (const QTextLayout::FormatRange& range : block.textFormats()) {
                    links << page.resolved(range.format.anchorHref()).toString();
                    for (const QString& name : range.format.anchorNames()) {
                        places << page.resolved("#" + name).toString();
                    }
                }
            }
        }
        QVERIFY(links.size() > 40);
        links.removeIf(
            [](const QString& link) { return !link.startsWith("qrc") || !link.contains(".md"); });
        QCOMPARE((links - places).values().join(' '), "");
        emit text.anchorClicked(QUrl("qrc:/docs/reviewing.md#keys"));
        QVERIFY(text.cursorForPosition({30, 30}).position() >
                text.toPlainText().indexOf("Wording a link"));
        const QUrl picture("images/links.png");
        QCOMPARE(text.document()
                     ->resource(QTextDocument::ImageResource, picture)
                     .value<QImage>()
                     .width(),
                 700);
        text.setSource(QUrl("qrc:/docs/method.md"));
        QCOMPARE(driver.currentRow("Contents"), "Method");
        text.backward();
        QCOMPARE(driver.currentRow("Contents"), "Reviewing");
    }

    void aboutNamesTheLicence() {
        const WindowDriver driver;
        driver.goTo("About");
        QVERIFY(driver.find<QPlainTextEdit>("Licences and credits")
                    .toPlainText()
                    .contains("General Public"));
    }
};

QTEST_MAIN(WaysOutTest)
#include "ways_out_test.moc"
