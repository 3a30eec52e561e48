#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/text_project.h"
#include "tests/ui/support/window_driver.h"

#include <QComboBox>
#include <QSpinBox>

using namespace desirepath;

namespace {

/// Alone, Alpha saves 10 × 2 clicks to Goal, Beta 10 × 1 on the same games, and Gamma 4 × 1 on
/// others. Alpha also saves 7 × 1 to Prize.
constexpr std::string_view plannedSite = R"(
    Start: Nothing.
    Hall: Nothing.
    Yard: Nothing.
    Alpha: Of a goal, and of a prize.
    Beta: Of a goal.
    Gamma: Of a goal.
    Door: To the [[Goal]] and the [[Prize]].
    Goal: Nothing.
    Prize: Nothing.
    game*10: Start;Hall;Yard;Start;Alpha;Beta;Door;Goal
    game*4: Start;Hall;Yard;Gamma;Door;Goal
    game*7: Start;Hall;Yard;Alpha;Door;Prize
)";

QString plannedIn(const WindowDriver& driver) {
    const QStringList sources = driver.column("Planned links", 1);
    const QStringList totals = driver.column("Planned links", 5);
    QStringList rows;
    for (int row = 0; row < sources.size(); ++row) {
        rows << sources[row] + " " + totals[row];
    }
    return rows.join(", ");
}

void enterNumber(const WindowDriver& driver, const QString& field, const QString& number) {
    driver.find<QSpinBox>(field).setFocus(Qt::TabFocusReason);
    driver.type(number);
    driver.press(Qt::Key_Return);
}

void planByClicks(const WindowDriver& driver) {
    driver.goTo("Plan");
    QTest::keyClick(&driver.find("Choose links by"), Qt::Key_Down);
    driver.settle();
}

} // namespace

class PlanViewTest : public QObject {
    Q_OBJECT

private slots:
    void beginsByWorthWhichOneLongGameDoesNotLead() {
        std::string longGame = "Lost: Of a prize.\ngame: Start;";
        for (int round = 0; round < 40; ++round) {
            longGame += "Hall;Yard;";
        }
        longGame += "Lost;";
        for (int round = 0; round < 20; ++round) {
            longGame += "Hall;Yard;";
        }
        const TextProject site(std::string(plannedSite) + longGame + "Door;Prize");
        WindowDriver driver(site.folder());
        driver.goTo("Plan");
        QCOMPARE(driver.find<QComboBox>("Choose links by").currentText(), "Expected worth");
        QVERIFY(driver.column("Planned links", 1).indexOf("Lost") > 0);
        planByClicks(driver);
        QVERIFY(plannedIn(driver).startsWith("Lost 41"));
        driver.restart();
        QVERIFY(plannedIn(driver).startsWith("Lost 41"));
    }

    void followsItsOptionsAndRemembersThem() {
        const TextProject site(plannedSite);
        WindowDriver driver(site.folder());
        planByClicks(driver);
        QCOMPARE(plannedIn(driver), "Alpha 20, Alpha 27, Gamma 31");
        VERIFY_CONTAINS(driver.labels(), "3 links would save up to 31 clicks");
        VERIFY_CONTAINS(driver.labels(), "upper bounds");
        enterNumber(driver, "New links per page", "1");
        QCOMPARE(plannedIn(driver), "Alpha 20, Gamma 24");
        enterNumber(driver, "Links to plan", "1");
        QCOMPARE(plannedIn(driver), "Alpha 20");
        driver.restart();
        QCOMPARE(plannedIn(driver), "Alpha 20");
    }

    void plansAgainAfterEachDecision() {
        const TextProject site(plannedSite);
        const WindowDriver driver(site.folder());
        planByClicks(driver);
        driver.press(Qt::Key_R);
        QCOMPARE(plannedIn(driver), "Beta 10, Alpha 17, Gamma 21");
        // The selection had moved on to Alpha → Prize, and stays on it.
        driver.press(Qt::Key_A);
        QCOMPARE(plannedIn(driver), "Beta 10, Gamma 14");
        VERIFY_CONTAINS(driver.labels(), "up to 7 clicks saved by 1 accepted link");
        VERIFY_CONTAINS(decisionsOnDisk(site.folder()), "Alpha>Goal rejected");
        VERIFY_CONTAINS(decisionsOnDisk(site.folder()), "Alpha>Prize accepted");
        driver.press(QKeySequence::Undo);
        QCOMPARE(plannedIn(driver), "Beta 10, Alpha 17, Gamma 21");
    }

    void takesInDecisionsFromAnotherView() {
        const TextProject site(plannedSite);
        const WindowDriver driver(site.folder());
        planByClicks(driver);
        driver.clickRow("Planned links", 2);
        driver.click("Show in Explore");
        QVERIFY(driver.findOrNull("Planned links") == nullptr);
        driver.press(Qt::Key_R);
        VERIFY_CONTAINS(decisionsOnDisk(site.folder()), "Gamma>Goal rejected");
        driver.goTo("Plan");
        QCOMPARE(plannedIn(driver), "Alpha 20, Alpha 27");
    }

    void exportsThePlan() {
        const TextProject site(plannedSite);
        const WindowDriver driver(site.folder());
        planByClicks(driver);
        driver.click("Export the plan…");
        driver.chooseFile(site.files() / "plan.csv");
        VERIFY_CONTAINS(readFile(site.files() / "plan.csv"),
                        "3,Goal,Gamma,4,31,4,4,goal,Of a goal.,[[goal]]\r\n");
    }

    void withNoPathsItLeadsToTheQueue() {
        const TextProject site("Alpha: Of a goal.\nGoal: Nothing.");
        const WindowDriver driver(site.folder());
        driver.goTo("Plan");
        VERIFY_CONTAINS(driver.labels(), "A plan needs paths");
        QVERIFY(!driver.find("Export the plan…").isEnabled());
        driver.click("Open the Queue");
        QCOMPARE(driver.currentRow("Candidates"), "Alpha → Goal");
    }
};

QTEST_MAIN(PlanViewTest)
#include "plan_view_test.moc"
