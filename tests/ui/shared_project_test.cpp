#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/text_project.h"
#include "tests/ui/support/window_driver.h"

#include <QCheckBox>
#include <QLabel>
#include <QLineEdit>

using namespace desirepath;

/// Two windows, each with its own connection, and the command line in a process of its own.
class SharedProjectTest : public QObject {
    Q_OBJECT

    /// Waits until a label says it, and leaves that window active.
    static bool comesToSay(const WindowDriver& driver, std::string_view text) {
        const bool said = QTest::qWaitFor(
            [&] { return driver.labels().find(text) != std::string::npos; }, 30'000);
        driver.settle();
        return said;
    }

    static void select(const WindowDriver& driver, const QString& source) {
        driver.settle();
        driver.clickRow("Candidates", int(driver.column("Candidates").indexOf(source)));
    }

    static void review(const TextProject& site, const std::string& verdict,
                       const std::string& source) {
        cliOutput({"review", site.folder(), verdict, "--source", source, "--target", "Bean"});
    }

    /// A new first page shifts every PageId.
    static void importAcorn(const TextProject& site) {
        const std::string dump = wikiDumpXml(wikiPageXml("Acorn", {{"2020-01-01", "A nut."}}));
        cliOutput({"import", site.folder(), site.files().write("acorn.xml", dump)});
    }

private slots:
    void eachSeesTheDecisionsAndImportsOfTheOthers() {
        const TextProject bean(beanSite);
        const WindowDriver one(bean.folder());
        const WindowDriver two(bean.folder());
        select(one, "Soybean");
        one.press(Qt::Key_A);
        QVERIFY(comesToSay(two, "1 accepted"));
        review(bean, "reject", "Food");
        importAcorn(bean);
        for (const WindowDriver* window : {&one, &two}) {
            QVERIFY(comesToSay(*window, "8 pages"));
            QVERIFY(comesToSay(*window, "1 accepted · 1 rejected"));
            QVERIFY(comesToSay(*window, "2 pages could link to Bean"));
        }
        select(two, "Plant");
        two.press(Qt::Key_A);
        QVERIFY(comesToSay(one, "2 accepted · 1 rejected"));
        COMPARE_TEXT(cliOutput({"suggest", bean.folder(), "--target", "Bean", "--rank", "frequency",
                                "--columns", "source,verdict", "--format", "csv"}),
                     "source,verdict\nSoybean,accepted\nPlant,accepted\n");
    }

    void undoAndRedoLeaveWhatAnotherHasChangedSince() {
        const TextProject bean(beanSite);
        const WindowDriver one(bean.folder());
        const WindowDriver two(bean.folder());
        select(one, "Soybean");
        one.press(Qt::CTRL | Qt::Key_A);
        one.press(Qt::Key_A);
        select(two, "Plant");
        two.press(Qt::Key_R);

        one.settle();
        one.press(Qt::CTRL | Qt::Key_Z);
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "Plant>Bean rejected");
        VERIFY_CONTAINS(one.failure(), "Not undone");
        VERIFY_CONTAINS(one.failure(), "Plant → Bean");

        review(bean, "reject", "Soybean");
        one.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "Plant>Bean rejected\nSoybean>Bean rejected");
        VERIFY_CONTAINS(one.failure(), "Not redone");
    }

    void savingOrUndoingSettingsKeepsThoseOfAnother() {
        TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        driver.press(Qt::CTRL | Qt::Key_Comma);
        Settings theirs;
        theirs.set("visit-depth", 7);
        bean.apply({.action = "Change settings", .settings = theirs});
        QTRY_COMPARE(driver.session().settings()["visit-depth"], 7);
        driver.find<QCheckBox>("Learn from decisions").setChecked(false);
        driver.click("Save");
        theirs.set("learning", 0);
        QVERIFY(bean.project().openReview().settings() == theirs);

        theirs.set("idle-minutes", 9);
        bean.apply({.action = "Change settings", .settings = theirs});
        driver.press(Qt::CTRL | Qt::Key_Z);
        theirs.set("learning", 1);
        QVERIFY(bean.project().openReview().settings() == theirs);
    }

    void anImportWaitsForANoteThatIsBeingTyped() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        select(driver, "Plant");
        driver.type("nsee ");
        importAcorn(bean);
        QVERIFY(comesToSay(driver, "once you leave this field"));
        driver.type("a rare");
        driver.press(Qt::Key_Return);
        QVERIFY(comesToSay(driver, "8 pages"));
        QCOMPARE(driver.currentRow("Candidates"), "Plant");
        QCOMPARE(driver.find<QLineEdit>("Note").text(), "see a rare");
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "");
    }

    void anImportWaitsForTheDialogOfALink() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        select(driver, "Plant");
        driver.press(Qt::Key_H);
        importAcorn(bean);
        const auto* remark = driver.window().findChild<QLabel*>("remark");
        QTRY_VERIFY_WITH_TIMEOUT(remark->text().contains("once you leave"), 30'000);
        driver.type("soybean");
        driver.press(Qt::Key_Return);
        QVERIFY(comesToSay(driver, "8 pages"));
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "Plant>Bean rejected\nPlant>Soybean accepted");
    }

    void anEditAndASelectionOutlastTheDecisionsOfAnother() {
        const TextProject bean(beanSite);
        review(bean, "accept", "Plant");
        const WindowDriver driver(bean.folder());
        driver.goTo("Decisions");
        driver.type("nsee ");
        review(bean, "reject", "Plant");
        review(bean, "accept", "Soybean");
        QVERIFY(comesToSay(driver, "1 accepted · 1 rejected"));
        driver.type("a rare");
        driver.press(Qt::Key_Return);
        COMPARE_TEXT(bean.project().openReview().decisionOn("Plant", "Bean").note, "see a rare");
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "Plant>Bean rejected\nSoybean>Bean accepted");

        driver.press(Qt::CTRL | Qt::Key_A);
        review(bean, "accept", "Food");
        QVERIFY(comesToSay(driver, "3 of 3"));
        driver.press(Qt::Key_U);
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "Food>Bean accepted");
    }

    void onlyTheWorkOfOthersIsNews() {
        TextProject bean(beanSite);
        const OpenedProject opened = OpenedProject::open(bean.folder(), {});
        opened.shared->save({"Accept", {{"Plant", "Bean", Verdict::Accepted}}});
        QVERIFY(!opened.shared->hasNews());
        review(bean, "accept", "Food");
        QVERIFY(opened.shared->hasNews());
        QVERIFY(!opened.shared->hasNews());
    }
};

QTEST_MAIN(SharedProjectTest)
#include "shared_project_test.moc"
