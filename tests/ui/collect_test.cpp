#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/game_client.h"
#include "tests/support/text_project.h"
#include "tests/ui/support/window_driver.h"

#include <QLineEdit>
#include <QSpinBox>
#include <QTcpServer>

using namespace desirepath;

class CollectTest : public QObject {
    Q_OBJECT

    static std::string linkIn(const WindowDriver& driver) {
        return driver.find<QLineEdit>("Link to the game").text().toStdString();
    }

    static void addTarget(const WindowDriver& driver, const QString& name) {
        driver.click("Add a target by title or URL");
        driver.press(QKeySequence::SelectAll);
        driver.type(name);
        driver.press(Qt::Key_Return);
    }

private slots:
    void anEmptyFunnelStartsAGameWhosePathsArrive() {
        const TextProject site(gameSite);
        const WindowDriver driver(site.folder());
        driver.goTo("Bean");
        driver.click("Play this target");
        QCOMPARE(driver.column("Targets of the game"), QStringList{"Bean"});
        const std::string link = linkIn(driver);
        GameClient game(link);
        game.click(site.id("Stone"));
        game.move("back");
        game.click(site.id("Food"));
        game.click(site.id("Bean"));
        QTRY_COMPARE(driver.column("Targets of the game", 1), QStringList{"1"});
        driver.settle();
        QCOMPARE(driver.column("Latest games", 3), QStringList{"3"});

        GameClient(link).click(site.id("Stone"));
        QTRY_VERIFY(driver.labels().find("1 game under way") != std::string::npos);
        driver.click("Stop the game");
        QCOMPARE(askOnLoopback("GET", link).status, 0);
        QTRY_COMPARE(driver.column("Latest games", 2), (QStringList{"left", "finished"}));

        driver.click("Export games…");
        driver.chooseFile(site.files() / "games.csv");
        VERIFY_CONTAINS(readFile(site.files() / "games.csv"), "1,2,<,Bean,finished,");
        driver.click("Show funnel");
        QVERIFY(driver.findOrNull("Play this target") == nullptr);
        COMPARE_TEXT(driver.failure(), "");
    }

    void targetsChangeDuringARoundAndAreKept() {
        const TextProject site(std::string(gameSite) + "Cloud: It brings [[Rain]].");
        WindowDriver driver(site.folder());
        driver.goTo("Collect paths");
        driver.click("Start the game");
        QCOMPARE(driver.column("Targets of the game"), (QStringList{"Bean", "Food", "Stone"}));
        driver.click("Stop the game");
        QCOMPARE(driver.column("Targets of the game").size(), 3);
        driver.click("Start the game");
        addTarget(driver, "cloud");
        VERIFY_CONTAINS(driver.failure(), "No page links to");
        addTarget(driver, "bean");
        addTarget(driver, "food");
        driver.clickRow("Targets of the game", 1);
        driver.click("Remove");
        QCOMPARE(GameClient(linkIn(driver)).state()["target"]["title"].toString(), "Food");
        driver.restart();
        QCOMPARE(driver.column("Targets of the game"), QStringList{"Food"});
        QVERIFY(driver.findOrNull("Link to the game") == nullptr);
    }

    void aRoundOutlivesAReimport() {
        TextProject site(gameSite);
        const WindowDriver driver(site.folder());
        driver.goTo("Collect paths");
        addTarget(driver, "Bean");
        driver.click("Start the game");
        const std::string link = linkIn(driver);
        GameClient game(link);
        game.click(site.id("Food"));
        const PageId bean = site.id("Bean");
        site.replaceInput(std::string(gameSite) + "Air: It is thin.");
        QTRY_COMPARE(driver.session().site().pageCount(), 5U);
        driver.settle();
        COMPARE_TEXT(linkIn(driver), link);
        game.click(bean);
        COMPARE_TEXT(joined(gamesOnDisk(site.project()), "\n"), "Rain;Food;Bean to Bean: finished");
        QCOMPARE(PageId(GameClient(link).state()["target"]["link"].toInt()), site.id("Bean"));
    }

    void aPortInUseIsReported() {
        QTcpServer other;
        QVERIFY(other.listen(QHostAddress::LocalHost));
        const TextProject site(gameSite);
        const WindowDriver driver(site.folder());
        driver.goTo("Collect paths");
        driver.find<QSpinBox>("Port").setValue(other.serverPort());
        driver.click("Start the game");
        VERIFY_CONTAINS(driver.failure(), "is in use");
        other.close();
        driver.click("Start the game");
        QCOMPARE(askOnLoopback("GET", linkIn(driver)).status, 200);
    }
};

QTEST_MAIN(CollectTest)
#include "collect_test.moc"
