// Every rater here is simulated: a rule that answers by the title on the screen.

#include "core/evaluation/study/study_store.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"
#include "tests/ui/support/window_driver.h"
#include "ui/charts/chart.h"

#include <qcustomplot.h>

using namespace desirepath;

class EvaluateViewTest : public QObject {
    Q_OBJECT

    static constexpr const char* pairs = "Pairs behind the point";

    static void chooseHistory(const WindowDriver& driver, const GridWiki& wiki) {
        driver.click("Choose files…");
        driver.chooseFile(
            wiki.writeSnapshot("2020.csv", [](int source, int) { return source == 0; }));
    }

    static void drawStudy(const WindowDriver& driver) {
        driver.goTo("Evaluate: Blind study");
        driver.click("Draw the first study…");
        driver.find<QComboBox>("First method").setCurrentText("Path frequency (on paths)");
        driver.find<QSpinBox>("Suggestions of each method").setValue(2);
        driver.find<QSpinBox>("Targets from each decile").setValue(1);
        driver.click("Draw");
    }

    static void startRating(const WindowDriver& driver, const QString& rater) {
        driver.click("Rate…");
        driver.type(rater);
        driver.press(Qt::Key_Return);
    }

    static Ratings ratingsOnDisk(const GridWiki& wiki) {
        ReviewStore review = wiki.project().openReview();
        const StudyStore store(review.database());
        return store.ratingsOf(store.study());
    }

private slots:
    void aHistoryGivesCurvesWhosePointsLeadToPairs() {
        const GridWiki wiki;
        WindowDriver driver(wiki.project().folder());
        driver.goTo("Evaluate");
        VERIFY_CONTAINS(driver.labels(), "There are no labels");
        chooseHistory(driver, wiki);
        const qsizetype row = driver.column("Methods").indexOf("Path frequency (on paths)");
        const QModelIndex method =
            driver.find<QAbstractItemView>("Methods").model()->index(int(row), 0);
        VERIFY_CONTAINS(method.data(Qt::ToolTipRole).toString().toStdString(), "paths frequency");
        QCOMPARE(driver.column("Methods", 1).at(row), "45.7% (46–46)");

        QCustomPlot& plot = driver.find<Chart>("Chart").plot();
        plot.replot();
        const QPointF third = plot.graph(int(row))->dataPixelPosition(2);
        QTest::mouseClick(&plot, Qt::LeftButton, {}, third.toPoint());
        driver.settle();
        QCOMPARE(driver.find<QComboBox>("Series").currentText(), "Path frequency (on paths)");
        QCOMPARE(driver.column(pairs).size(), 60);
        QCOMPARE(driver.column(pairs).first(3), QStringList({"Sourcea", "Sourceb", "Sourcec"}));

        for (const char* name : {"chart.csv", "chart.svg"}) {
            driver.click("Save chart…");
            driver.chooseFile(wiki.folder() / name);
            VERIFY_CONTAINS(readFile(wiki.folder() / name), "paths frequency");
        }

        driver.restart();
        VERIFY_CONTAINS(driver.labels(), "1 snapshot, 2020-01-01");
        driver.clickRow(pairs, 1);
        driver.press(Qt::Key_Return);
        QVERIFY(driver.findOrNull("Methods") == nullptr);
        VERIFY_CONTAINS(driver.labels(), "could link to Targetb");
    }

    void tooFewLabelsGiveASentenceAndNoChart() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Evaluate");
        driver.session().save({"Accept", {{"Sourcea", "Targeta", Verdict::Accepted}}});
        driver.settle();
        VERIFY_CONTAINS(driver.labels(), "Too few labels to judge the rankings: 1 candidate");
        QVERIFY(driver.findOrNull("Methods") == nullptr);
        driver.find<QTabBar>("Charts").setCurrentIndex(0);
        QVERIFY(driver.findOrNull("Chart") == nullptr);

        driver.click("Choose files…");
        driver.chooseFile(wiki.folder().write("empty.csv", ""));
        VERIFY_CONTAINS(driver.failure(), "empty.csv is empty");
    }

    void threeSimulatedRatersRateBlindByKeyboard() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Evaluate");
        chooseHistory(driver, wiki);
        drawStudy(driver);
        for (const QString rater : {"simulated one", "simulated two", "simulated three"}) {
            startRating(driver, rater);
            for (int question = 0; question < 60; ++question) {
                for (const char* secret : {"frequency", "mw", "rank", "score", "random"}) {
                    QVERIFY2(driver.labels().find(secret) == std::string::npos, secret);
                }
                const bool wanted = driver.find<QLabel>("Source").text() == "Sourcea";
                driver.press(wanted || rater.endsWith("three") ? Qt::Key_Y : Qt::Key_N);
            }
            VERIFY_CONTAINS(driver.labels(), "Every question is answered");
            driver.press(Qt::Key_Escape);
        }
        VERIFY_CONTAINS(driver.labels(), "“Path frequency (on paths)” has a hit rate of 75.0%");
        VERIFY_CONTAINS(driver.labels(), "0 of 10 (0%) suggestions that the link rates call");
        QCOMPARE(driver.column("Raters", 4), QStringList({"0%", "100%", "0%"}));
        QCOMPARE(driver.column(pairs).size(), 10);
        COMPARE_TEXT(decisionsOnDisk(wiki.project().folder()), "");
    }

    void aRaterGoesBackResumesAndCannotUndoADecision() {
        const GridWiki wiki;
        WindowDriver driver(wiki.project().folder());
        driver.session().save({"Accept", {{"Sourcea", "Targeta", Verdict::Accepted}}});
        driver.goTo("Evaluate");
        drawStudy(driver);
        startRating(driver, "Simulated");
        for (const Qt::Key key : {Qt::Key_Y, Qt::Key_Y, Qt::Key_Z, Qt::Key_N, Qt::Key_Right,
                                  Qt::Key_Y, Qt::Key_Y, Qt::Key_Left, Qt::Key_Delete}) {
            driver.press(key);
        }
        driver.restart();
        const std::vector<Answer> answers = ratingsOnDisk(wiki).at("Simulated");
        QVERIFY(std::ranges::equal(
            std::span(answers).first(5),
            std::array{Answer::Yes, Answer::No, Answer::None, Answer::Yes, Answer::None}));
        COMPARE_TEXT(decisionsOnDisk(wiki.project().folder()), "Sourcea>Targeta accepted");
        VERIFY_CONTAINS(driver.labels(), "Too few ratings");
        startRating(driver, "simulated");
        VERIFY_CONTAINS(driver.labels(), "3. Should the source link");
    }

    void aSheetGoesOutAndComesBack() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Evaluate");
        drawStudy(driver);
        driver.click("Save a sheet…");
        driver.chooseFile(wiki.folder() / "sheet.csv");
        driver.click("Read sheets…");
        driver.chooseFile(wiki.folder() / "sheet.csv");
        VERIFY_CONTAINS(driver.failure(), "holds no answers");

        QString sheet = qt(readFile(wiki.folder() / "sheet.csv"));
        sheet.replace(QRegularExpression("\n(1,\\d+),,(\\w+,\\w+),,"), "\n\\1,simulated,\\2,yes,");
        driver.click("Read sheets…");
        driver.chooseFile(wiki.folder().write("filled.csv", sheet.toStdString()));
        QCOMPARE(driver.column("Raters", 1), QStringList{"60"});
    }
};

QTEST_MAIN(EvaluateViewTest)
#include "evaluate_view_test.moc"
