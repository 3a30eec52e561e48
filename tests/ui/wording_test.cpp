// The window on an ordinary website: every kind of candidate, their words, and the pages' roles.

#include "core/project/overview.h"
#include "core/review/wording.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/places.h"
#include "tests/support/text_project.h"
#include "tests/support/website_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/deciding/page_viewer.h"
#include "ui/deciding/word_picker.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/widgets/qt_text.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>

using namespace desirepath;

class WordingTest : public QObject {
    Q_OBJECT

    /// "Spring chores" and "Osmia" share their subject, and neither names the other.
    struct Garden : WebsiteProject {
        Garden() {
            writePage("spring.html", "Spring chores",
                      "<p>The café opens in March. Hang <a href='shed.html'>hollow reeds</a> where "
                      "solitary pollinators nest, near mud and orchard blossom. Then go home.</p>");
            writePage("osmia.html", "Osmia",
                      "<p>These solitary pollinators nest in hollow reeds, seal them with mud, and "
                      "visit orchard blossom.</p>");
            writePage("shed.html", "Tool shed",
                      "<p>Spades, rakes and twine hang on its walls.</p>");
            for (const char* other : {"Alder", "Birch", "Cedar", "Damson", "Elder", "Fennel"}) {
                writePage(fmt::format("{}.html", other), other,
                          fmt::format("<p>{0}a {0}b {0}c {0}d {0}e {0}f.</p>", other));
            }
            import();
        }
        fs::path folder() const { return project().folder(); }
        Decision saved() const {
            return project().openReview().decisionOn("/spring.html", "/osmia.html");
        }
    };

    static constexpr const char* passage =
        "Hang hollow reeds where solitary pollinators nest, near mud and orchard blossom.";

    static QPoint pointAt(const QPlainTextEdit& text, const QString& word) {
        QTextCursor cursor(text.document());
        cursor.setPosition(int(text.toPlainText().indexOf(word)) + 1);
        return text.cursorRect(cursor).center();
    }

    static void drag(const WindowDriver& driver, QPlainTextEdit& text, QPoint from, QPoint to) {
        QTest::mousePress(text.viewport(), Qt::LeftButton, {}, from);
        QMouseEvent move(QEvent::MouseMove, to, text.viewport()->mapToGlobal(to), Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(text.viewport(), &move);
        QTest::mouseRelease(text.viewport(), Qt::LeftButton, {}, to);
        driver.settle();
    }

    static QString words(const WindowDriver& driver) {
        return driver.find<QLineEdit>("Words of the link").text();
    }

    static std::string cardOf(const WindowDriver& driver) {
        return driver.find<QAbstractItemView>("Candidates")
            .currentIndex()
            .data(Qt::AccessibleDescriptionRole)
            .toString()
            .toStdString();
    }

    static void write(const WindowDriver& driver, const QString& sentence) {
        driver.press(Qt::Key_I);
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type(sentence);
        driver.press(Qt::Key_Return);
    }

private slots:
    void aWebsiteListsEveryKindAndEmptyListsLeadBackToIt() {
        const Garden garden;
        WindowDriver driver(garden.folder());
        QCOMPARE(driver.find<QComboBox>("Sources").currentText(), "All suggestions");
        driver.goTo("Osmia");
        QCOMPARE(driver.currentRow("Candidates"), "Spring chores");
        VERIFY_CONTAINS(cardOf(driver), "Related. needs words");
        VERIFY_CONTAINS(cardOf(driver), passage);
        VERIFY_CONTAINS(driver.labels(), "No words yet");
        QVERIFY(driver.findOrNull("Dismiss the advice") == nullptr);
        QCOMPARE(driver.find<WordPicker>("The sentence").toPlainText(), passage);

        driver.goTo("Sources: All mentions");
        driver.restart();
        QCOMPARE(driver.find<QComboBox>("Sources").currentText(), "All mentions");
        for (const char* view : {"Explore", "Queue"}) {
            driver.goTo(view);
            driver.goTo("Sources: All mentions");
            QVERIFY(driver.findOrNull("Candidates") == nullptr);
            driver.click("List all suggestions");
            QVERIFY(!driver.column("Candidates").isEmpty());
        }
    }

    void aWikiKeepsItsPathsAndShowsDetoursOnRequest() {
        const TextProject site("Goal: An end.\nHub: See [[Goal]].\nLost: Only [[Hub]].\n"
                               "A: To [[B]].\nB: To [[C]].\nC: To [[Lost]].\n"
                               "game*4: A;B;C;Lost;Hub;Goal");
        const WindowDriver driver(site.folder());
        QCOMPARE(driver.find<QComboBox>("Sources").currentText(), "On the paths");
        auto& canvas = driver.find<FunnelCanvas>("Funnel");
        const auto kindOfLost = [&] {
            return std::ranges::find(canvas.funnel().nodes, site.id("Lost"), &FunnelNode::page)
                ->kind;
        };
        QVERIFY(kindOfLost() == NodeKind::Other);
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.boxOf(site.id("Lost")).center());
        driver.settle();
        driver.click("List all suggestions");
        QCOMPARE(driver.currentRow("Candidates"), "Lost");
        VERIFY_CONTAINS(cardOf(driver), "Detour. needs words");
        QVERIFY(kindOfLost() == NodeKind::Candidate);
        driver.goTo("Queue");
        QTest::keyClick(&driver.find("Kind"), Qt::Key_Down);
        driver.settle();
        VERIFY_CONTAINS(driver.labels(), "Nothing passes the filters");
        QTest::keyClick(&driver.find("Kind"), Qt::Key_Down);
        driver.settle();
        QCOMPARE(driver.column("Candidates"), QStringList{"Lost → Goal"});
        driver.press(Qt::Key_M);
        QVERIFY(driver.session().selection() == Selection::Paths);
    }

    void wordsArePickedWithTheKeyboardButNotInALink() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia");
        driver.press(Qt::Key_V);
        driver.press(Qt::Key_Right);
        driver.press(Qt::SHIFT | Qt::Key_Right);
        QCOMPARE(words(driver), "Hang");
        driver.press(Qt::Key_Right);
        QCOMPARE(words(driver), "where");
        driver.press(Qt::Key_Right);
        driver.press(Qt::SHIFT | Qt::Key_Right);
        driver.press(Qt::Key_A);
        COMPARE_TEXT(garden.saved().anchor, "solitary pollinators");
        COMPARE_TEXT(garden.saved().snippet, passage);
        QVERIFY(placementOf(garden.saved()) == Placement::ExistingWords);

        driver.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(words(driver), "solitary pollinators");
        driver.press(Qt::Key_BracketRight);
        QCOMPARE(driver.find<WordPicker>("The sentence").toPlainText(), "Then go home.");
        driver.press(Qt::Key_W);
        driver.type("hollow reeds");
        VERIFY_CONTAINS(driver.labels(), "not on this page");
    }

    void oneKeyTakesTheTitlesWordsThatTheSentenceHas() {
        const Garden garden;
        garden.writePage("osmia.html", "Osmia and other early guests of orchard blossom in towns",
                         "<p>These solitary pollinators nest in reeds, and seal them with mud.");
        garden.import();
        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia and other");
        VERIFY_CONTAINS(driver.labels(), "V takes");
        QCOMPARE(words(driver), "");
        driver.press(Qt::Key_V);
        driver.press(Qt::Key_A);
        COMPARE_TEXT(garden.saved().anchor, "orchard blossom");
    }

    void wordsArePickedWithTheMouseInTheSentenceOrThePage() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia");
        auto& picker = driver.find<WordPicker>("The sentence");
        drag(driver, picker, pointAt(picker, "blossom"), pointAt(picker, "orchard"));
        driver.press(Qt::Key_A);
        COMPARE_TEXT(garden.saved().anchor, "orchard blossom");

        driver.clickRow("Candidates", 0);
        auto& page = driver.find<PageViewer>("Text of the source page");
        QTest::mouseDClick(page.viewport(), Qt::LeftButton, {}, pointAt(page, "café"));
        QTest::mouseRelease(page.viewport(), Qt::LeftButton, {}, pointAt(page, "café"));
        driver.settle();
        COMPARE_TEXT(garden.saved().anchor, "café");
        COMPARE_TEXT(garden.saved().snippet, "The café opens in March.");
        driver.press(Qt::CTRL | Qt::Key_Z);
        COMPARE_TEXT(garden.saved().anchor, "orchard blossom");
        QCOMPARE(words(driver), "orchard blossom");
    }

    void aTypedSentenceSurvivesARestartAnUndoAndAMerge() {
        const Garden garden;
        const TempFolder files;
        {
            WindowDriver driver(garden.folder());
            driver.goTo("Osmia");
            driver.press(Qt::Key_I);
            driver.type("Bees & co: see [red mason] bees.");
            driver.restart();
            COMPARE_TEXT(decisionsOnDisk(garden.folder()), "");
            QCOMPARE(words(driver), "red mason");
            VERIFY_CONTAINS(driver.labels(), "New sentence, after “Hang hollow reeds");
            auto& picker = driver.find<WordPicker>("The sentence");
            QTest::mouseClick(picker.viewport(), Qt::LeftButton, Qt::ShiftModifier,
                              pointAt(picker, "bees"));
            driver.press(Qt::Key_A);
            driver.press(Qt::CTRL | Qt::Key_Z);
            driver.restart();
            QCOMPARE(driver.find<QLineEdit>("New sentence").text(),
                     "Bees & co: see [red mason bees].");
            driver.press(Qt::Key_C);
            QCOMPARE(QApplication::clipboard()->text(),
                     "Bees &amp; co: see <a href=\"/osmia.html\">red mason bees</a>.");
            driver.press(Qt::Key_A);
            driver.press(Qt::CTRL | Qt::Key_E);
            driver.chooseFile(files / "links.csv");
        }
        VERIFY_CONTAINS(
            readFile(files / "links.csv"),
            fmt::format("new sentence,Bees & co: see [red mason bees].,\"{}\"", passage));

        const Garden colleagues;
        const WindowDriver driver(colleagues.folder());
        driver.goTo("Osmia");
        driver.press(Qt::Key_A);
        driver.goTo("Decisions");
        QCOMPARE(driver.column("Decisions", 3), QStringList{"needs words"});
        driver.click("Merge…");
        driver.chooseFile(files / "links.csv");
        QCOMPARE(driver.column("Decisions", 4), QStringList{"Bees & co: see [red mason bees]."});
        QCOMPARE(colleagues.saved().place, garden.saved().place);
    }

    void aSentenceIsEditedMovedAndRemovedOnADecidedLink() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia");
        write(driver, "Read about osmia first.");
        driver.press(Qt::Key_A);
        COMPARE_TEXT(garden.saved().sentence, "Read about [osmia] first.");
        driver.clickRow("Candidates", 0);
        driver.press(Qt::Key_BracketLeft);
        COMPARE_TEXT(garden.saved().snippet, "The café opens in March.");
        driver.press(Qt::Key_R);
        COMPARE_TEXT(garden.saved().sentence, "Read about [osmia] first.");
        driver.clickRow("Candidates", 0);
        write(driver, " ");
        COMPARE_TEXT(garden.saved().sentence + garden.saved().anchor, "");
        driver.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(driver.find<QLineEdit>("New sentence").text(), "Read about [osmia] first.");
    }

    void theDecisionsTableWordsALinkAndKeepsEarlierSentences() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia");
        driver.press(Qt::Key_A);
        driver.goTo("Decisions");
        const auto edit = [&](int column, const QString& text) {
            auto& table = driver.find<QAbstractItemView>("Decisions");
            QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                              table.visualRect(table.model()->index(0, column)).center());
            driver.press(Qt::Key_F2);
            driver.type(text);
            driver.press(Qt::Key_Return);
        };
        edit(3, "march");
        COMPARE_TEXT(garden.saved().snippet, "The café opens in March.");
        edit(4, "So do [bees] here.");
        edit(3, "wasps");
        VERIFY_CONTAINS(driver.failure(), "does not have the words");
        edit(3, "bees here");
        QCOMPARE(driver.column("History of the decision", 5),
                 QStringList({"So do [bees here].", "So do [bees] here.", "March", ""}));
    }

    void theCommandLineGivesWordsOrASentence() {
        const Garden garden;
        const auto accept = [&](CliArguments more) {
            more.insert(more.begin(), {"review", garden.folder(), "accept", "--source",
                                       "/spring.html", "--target", "/osmia.html"});
            return runCli(more);
        };
        VERIFY_CONTAINS(accept({}).err, "--sentence");
        COMPARE_TEXT(accept({"--anchor", "GO HOME"}).err, "");
        COMPARE_TEXT(garden.saved().anchor + "|" + garden.saved().snippet, "go home|Then go home.");
        VERIFY_REFUSED(accept({"--sentence", "No marks."}), "[brackets]");
        VERIFY_REFUSED(accept({"--sentence", "[Bees].", "--after", "April"}), "does not have");
        QCOMPARE(accept({"--sentence", "So do [bees].", "--after", "march"}).status, 0);
        VERIFY_REFUSED(accept({"--anchor", "wasps"}), "does not have");

        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia");
        driver.clickRow("Candidates", 0);
        VERIFY_CONTAINS(driver.labels(), "New sentence, after “The café opens in March.”");
        QCOMPARE(words(driver), "bees");
    }

    void noPageFillsTheTopOfTheQueueAsDecisionsAreMade() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Queue");
        driver.goTo("Rank by: Path frequency");
        // By score alone, the first source would have seven of the first ten places.
        for (int round = 0; round < 3; ++round) {
            std::map<QString, int> places;
            for (const QString& pair : driver.column("Candidates").first(10)) {
                for (const QString& page : pair.split(" → ")) {
                    QVERIFY2(++places[page] <= 3, qPrintable(page));
                }
            }
            driver.type("aarar");
            driver.press(Qt::Key_F5);
        }
    }

    void anotherRankingStartsTheQueueAtItsTopUnlessWorkHasBegun() {
        // More paths pass Far, but only Near shares an inlink with Goal.
        const TextProject site("Goal: An end.\nHub: See [[Goal]] or [[Near]].\n"
                               "Near: By the Goal, past [[Hub]].\nFar: No Goal but by [[Hub]].\n"
                               "A: To [[B]].\nB: To [[C]].\nC: To [[Far]] or [[Near]].\n"
                               "game*4: A;B;C;Far;Hub;Goal\ngame*1: A;B;C;Near;Hub;Goal");
        const WindowDriver driver(site.folder());
        driver.goTo("Queue");
        driver.goTo("Rank by: Path frequency");
        QCOMPARE(driver.currentRow("Candidates"), "Far → Goal");
        driver.goTo("Rank by: Relatedness");
        QCOMPARE(driver.currentRow("Candidates"), "Near → Goal");
        driver.press(Qt::Key_N);
        driver.type("Ask Ann");
        driver.press(Qt::Key_Return);
        driver.goTo("Rank by: Path frequency");
        QCOMPARE(driver.currentRow("Candidates"), "Near → Goal");
    }

    void aRoleIsShownExplainedAndOverruled() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        driver.goTo("Osmia");
        auto& role = driver.find<QToolButton>("Role of this page");
        QVERIFY(role.text().startsWith("Role: article"));
        // The button waits in a loop of its own while its menu is open.
        QTimer::singleShot(0, role.menu(), [&] { QTest::keyClick(role.menu(), Qt::Key_L); });
        driver.click("Role of this page");
        VERIFY_CONTAINS(driver.labels(), "This page is a list\nA rule says so.");
        VERIFY_CONTAINS(driver.labels(), "The rule applies to 1 page");
        QTest::keyClick(&driver.find("Pages listed"), Qt::Key_End);
        QTest::keyClick(&driver.find("Pages listed"), Qt::Key_Up);
        driver.settle();
        QCOMPARE(driver.column("Targets"), QStringList{"Osmia"});
        driver.click("Treat it as an article");
        QCOMPARE(driver.currentRow("Candidates"), "Spring chores");

        driver.press(Qt::CTRL | Qt::Key_R);
        QTest::keyClick(&driver.find("Kind of rule"), Qt::Key_End);
        driver.type("/s*");
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.column("Rules"),
                 QStringList({"/osmia.html is an article", "/s* is a copy"}));
        QCOMPARE(driver.column("Rules", 1).back(), "applies to 2 pages");
        driver.click("Close");
        VERIFY_CONTAINS(driver.labels(), "No page could link to Osmia");
        driver.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(driver.currentRow("Candidates"), "Spring chores");
    }

    void anOlderProjectSaysWhatAnImportWouldAddUntilThatIsDismissed() {
        const TempFolder files;
        fs::copy(sourceFolder() / "tests/formats/1/website", files / "old",
                 fs::copy_options::recursive);
        WindowDriver driver(files / "old");
        const std::string advice = adviceOnOldImport(driver.session().site());
        VERIFY_CONTAINS(advice, "earlier release");
        VERIFY_CONTAINS(driver.labels(), advice);
        driver.click("Dismiss the advice");
        driver.restart();
        QVERIFY(driver.labels().find(advice) == std::string::npos);
        VERIFY_CONTAINS(driver.labels(), "1 accepted");
    }
};

QTEST_MAIN(WordingTest)
#include "wording_test.moc"
