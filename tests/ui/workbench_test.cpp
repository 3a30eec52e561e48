#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/text_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/deciding/page_viewer.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/shell/view.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QTabBar>
#include <QTextDocument>
#include <QToolTip>

using namespace desirepath;

class WorkbenchTest : public QObject {
    Q_OBJECT

    static Decision savedDecision(const TextProject& site, const std::string& source) {
        return site.project().openReview().decisionOn(source, "Bean");
    }

    static void rankByFrequency(const WindowDriver& driver) {
        driver.goTo("Rank by: Path frequency");
        driver.clickRow("Candidates", 0);
    }

    static QString asShown(const QString& richText) {
        QTextDocument document;
        document.setHtml(richText);
        return document.toPlainText();
    }

private slots:
    // Qt draws them through a plugin, which some systems package apart.
    void iconsAreDrawn() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        QVERIFY2(!QIcon(":/icons/undo.svg").pixmap(16).isNull(), "Install Qt's SVG plugins");
    }

    void fiftyDecisionsByKeyboardSurviveUndoRedoAndARestart() {
        const GridWiki wiki;
        WindowDriver driver(wiki.project().folder());
        driver.press(Qt::CTRL | Qt::Key_2);
        const QStringList listed = driver.column("Candidates");
        QCOMPARE(listed.size(), 120);
        // Typed as fast as a program can: no key waits for the save before it.
        QString keys;
        QStringList expected;
        for (int made = 0, row = 0; made < 50; ++made, ++row) {
            if (made % 7 == 3) {
                keys += 's';
                ++row;
            }
            keys += made % 3 == 0 ? 'r' : 'a';
            if (made < 45) {
                expected << QString(listed[row]).replace(" → ", ">") +
                                (made % 3 == 0 ? " rejected" : " accepted");
            }
        }
        driver.type(keys);
        VERIFY_CONTAINS(driver.labels(), "50 of 120 decided");
        for (int i = 0; i < 15; ++i) {
            driver.press(i < 10 ? QKeySequence(Qt::CTRL | Qt::Key_Z)
                                : QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z));
        }
        driver.restart();

        QStringList found = qt(decisionsOnDisk(wiki.project().folder())).split('\n');
        found.sort();
        expected.sort();
        QCOMPARE(found, expected);
        VERIFY_CONTAINS(driver.labels(), "45 of 120 decided");
        QCOMPARE(driver.column("Candidates").size(), 75);
    }

    void undoBringsBackARowThatTheQueueHadDropped() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Queue");
        const QStringList listed = driver.column("Candidates");
        driver.type("aa");
        driver.goTo("Decisions");
        driver.goTo("Queue");
        QCOMPARE(driver.column("Candidates").size(), 118);
        driver.press(Qt::CTRL | Qt::Key_Z);
        driver.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(driver.column("Candidates"), listed);
        QCOMPARE(driver.currentRow("Candidates"), listed[0]);
    }

    void theKeysReturnToTheListWithTheNextLink() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Queue");
        const QStringList listed = driver.column("Candidates");
        driver.press(Qt::Key_V);
        driver.press(Qt::Key_A);
        driver.press(Qt::Key_Down);
        QCOMPARE(driver.currentRow("Candidates"), listed[2]);
    }

    void aBulkActionIsOneStepToUndo() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.clickRow("Candidates", 0);
        driver.clickRow("Candidates", 2, Qt::ShiftModifier);
        driver.press(Qt::Key_2);
        QCOMPARE(driver.session().decisions().size(), 3U);
        COMPARE_TEXT(driver.session().decisions()[2].reason, "too general");
        driver.press(Qt::CTRL | Qt::Key_Z);
        COMPARE_TEXT(decisionsOnDisk(wiki.project().folder()), "");
    }

    void typingInAFieldDecidesNothing() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        for (const char* field : {"Note", "Words of the link", "Find a page"}) {
            driver.click(field);
            driver.type("ars1234uzdm");
            QVERIFY(driver.find<QLineEdit>(field).text().contains("ars1234uzdm"));
        }
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "");
    }

    void theMentionItsWordsAndANoteGoWithTheDecision() {
        const TextProject bean(
            replaced(beanSite, "from Asia.", "from Asia. Press the whole bean for oil."));
        const WindowDriver driver(bean.folder());
        rankByFrequency(driver);
        QCOMPARE(driver.find<MarkedLabel>("Why it is suggested").text(),
                 "5 of the 10 visitors who reached Bean came through Soybean.");
        QCOMPARE(driver.find<MarkedLabel>("What the target is about").text(),
                 "Bean: A Seed in a pod.");
        driver.press(Qt::Key_BracketRight);
        driver.press(Qt::Key_W);
        driver.type("whole bean");
        driver.press(Qt::Key_Return);
        driver.press(Qt::Key_C);
        QCOMPARE(QApplication::clipboard()->text(), "[[Bean|whole bean]]");
        driver.press(Qt::Key_N);
        driver.type("checked");
        driver.press(Qt::Key_Return);
        driver.press(Qt::Key_A);
        const Decision decision = savedDecision(bean, "Soybean");
        COMPARE_TEXT(decision.anchor, "whole bean");
        COMPARE_TEXT(decision.snippet, "Press the whole bean for oil.");
        COMPARE_TEXT(decision.note, "checked");
        QCOMPARE(driver.find<QLineEdit>("Note").text(), "");
    }

    void funnelListAndPageShareOneSelection() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        rankByFrequency(driver);
        auto& canvas = driver.find<FunnelCanvas>("Funnel");
        QCOMPARE(canvas.selected(), bean.id("Soybean"));
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.boxOf(bean.id("Plant")).center());
        driver.settle();
        QCOMPARE(driver.currentRow("Candidates"), "Plant");
        const auto& page = driver.find<PageViewer>("Text of the source page");
        QVERIFY(page.toPlainText().startsWith("A plant grows"));
        QCOMPARE(page.extraSelections().back().cursor.selectedText(), "bean");
        driver.press(Qt::Key_P);
        QCOMPARE(driver.column("Paths through the page", 1),
                 QStringList{"Rain → Asia → Food → Plant → Seed → Bean"});
        driver.press(Qt::Key_G);
        QCOMPARE(driver.column("Where people gave up", 1), QStringList{"Food"});

        // A page that links already is no candidate, so no key decides it.
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.boxOf(bean.id("Seed")).center());
        driver.press(Qt::Key_A);
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "");
        driver.click("Make it the target");
        VERIFY_CONTAINS(driver.labels(), "No page late on the paths could link to Seed");
        driver.press(Qt::ALT | Qt::Key_Left);
        VERIFY_CONTAINS(driver.labels(), "How 10 paths reached Bean");
        driver.goTo("plant");
        driver.press(Qt::Key_D);
        QCOMPARE(driver.column("Candidates"), QStringList{"Bean"});
    }

    void aLinkThatIsNotListedIsNotReplacedByAnother() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        emit driver.session().viewWanted("explore", bean.id("Bean"), bean.id("Food"));
        driver.settle();
        driver.press(Qt::Key_A);
        COMPARE_TEXT(decisionsOnDisk(bean.folder()), "");
        driver.click("List all mentions");
        QCOMPARE(driver.currentRow("Candidates"), "Food");
    }

    void pagesAreFoundByAnyPartOfTheirNameTheClosestFirst() {
        const TextProject site("Aa bean bean: x\nBEAN: x\nBeanstalk: x\nÉclair: x\nBe: x\nAn: x\n"
                               "game*2: Be;Aa bean bean");
        const WindowDriver driver(site.folder());
        const auto found = [&](const QString& text) {
            driver.find<QLineEdit>("Find a page").setText(text);
            driver.settle();
            return driver.findOrNull("Targets") == nullptr ? ""
                                                           : driver.column("Targets").join(", ");
        };
        QCOMPARE(found(" bean "), "BEAN, Beanstalk, Aa bean bean");
        QCOMPARE(found("éc"), "Éclair");
        QCOMPARE(found("stalké"), "");
        QCOMPARE(found(toQt(driver.session().site().urlOfKey("Beanstalk"))), "Beanstalk");
        QCOMPARE(found(""), "Aa bean bean");
    }

    void rulesTakeEffectAtOnceAndCanBeRemoved() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        rankByFrequency(driver);
        driver.press(Qt::SHIFT | Qt::Key_T);
        VERIFY_CONTAINS(driver.labels(), "The rule hides 3 candidates");
        VERIFY_CONTAINS(driver.labels(), "This page is left out");
        driver.press(Qt::CTRL | Qt::Key_R);
        QCOMPARE(driver.column("Rules"), QStringList{"Never link to Bean"});
        driver.clickRow("Rules", 0);
        driver.click("Remove the selected rules");
        driver.click("Close");
        QCOMPARE(driver.column("Candidates"), QStringList({"Soybean", "Plant"}));

        driver.press(Qt::CTRL | Qt::Key_Comma);
        driver.find<QTabBar>("Groups of settings").setCurrentIndex(1);
        const QString position = "How far along the way a page must lie";
        VERIFY_CONTAINS(driver.find(position).toolTip().toStdString(), "Least mean position");
        driver.click(position);
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type("30");
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.column("Candidates"), QStringList({"Food", "Soybean", "Plant"}));
        driver.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(driver.column("Candidates"), QStringList({"Soybean", "Plant"}));
    }

    void aMergeListsDisagreementsAndKeepsAFormulaInert() {
        const TextProject theirs(beanSite);
        const fs::path file = theirs.files() / "theirs.csv";
        {
            const WindowDriver colleague(theirs.folder());
            rankByFrequency(colleague);
            colleague.type("an=SUM(A1)");
            colleague.press(Qt::Key_Return);
            colleague.press(Qt::Key_R);
            colleague.goTo("Decisions");
            colleague.click("Export shown…");
            colleague.chooseFile(file);
        }
        VERIFY_CONTAINS(readFile(file), ",'=SUM(A1),");

        TextProject ours(beanSite);
        ours.apply(
            {"Reject",
             {{"Soybean", "Bean", Verdict::Rejected}, {"Plant", "Bean", Verdict::Rejected}}});
        const WindowDriver driver(ours.folder());
        driver.goTo("Decisions");
        driver.click("Merge…");
        driver.chooseFile(file);
        QCOMPARE(driver.column("Disagreements"), QStringList{"Soybean"});
        driver.click("Keep mine");
        COMPARE_TEXT(decisionsOnDisk(ours.folder()), "Plant>Bean rejected\nSoybean>Bean rejected");
        COMPARE_TEXT(savedDecision(ours, "Plant").note, "=SUM(A1)");

        driver.press(Qt::CTRL | Qt::Key_F);
        driver.type("sum");
        driver.press(Qt::Key_Return);
        driver.press(Qt::Key_A);
        QCOMPARE(driver.column("History of the decision", 1),
                 QStringList({"Accept", "Merge", "Reject"}));
    }

    void markupInATitleStaysText() {
        const std::string title = "<b>x</b> & <img src=y>";
        const TextProject site(replaced(beanSite, "Soybean", title));
        const QString shown = qt(title);
        const WindowDriver driver(site.folder());
        rankByFrequency(driver);
        QCOMPARE(driver.currentRow("Candidates"), shown);
        auto& canvas = driver.find<FunnelCanvas>("Funnel");
        const QPoint node = canvas.boxOf(canvas.selected()).center();
        QHelpEvent hover(QEvent::ToolTip, node, canvas.mapToGlobal(node));
        QApplication::sendEvent(&canvas, &hover);
        QVERIFY(asShown(QToolTip::text()).startsWith(shown));
        saveFunnel(driver.session().site(), canvas.funnel(), noPage, site.files() / "funnel.svg");
        VERIFY_CONTAINS(readFile(site.files() / "funnel.svg"), shown.toHtmlEscaped().toStdString());

        driver.press(Qt::Key_A);
        driver.goTo("<b>x");
        for (const char* view : {"Explore", "Queue", "Decisions", "Rules"}) {
            driver.goTo(view);
            for (const QLabel* label : driver.window().findChildren<QLabel*>()) {
                QVERIFY2(label->textFormat() == Qt::PlainText || !label->text().contains("<b>x"),
                         qPrintable(label->text()));
            }
            for (const QAbstractItemView* items :
                 driver.window().findChildren<QAbstractItemView*>()) {
                for (int row = 0; row < items->model()->rowCount(); ++row) {
                    for (int column = 0; column < items->model()->columnCount(); ++column) {
                        const QModelIndex cell = items->model()->index(row, column);
                        const QString tip = cell.data(Qt::ToolTipRole).toString();
                        QVERIFY2(!cell.data().toString().contains(shown) ||
                                     asShown(tip).contains(shown),
                                 qPrintable(tip));
                    }
                }
            }
        }
    }

    void tabVisitsEveryPaneInReadingOrderAndGoesRound() {
        const TextProject bean(beanSite);
        const WindowDriver driver(bean.folder());
        driver.press(Qt::CTRL | Qt::Key_F);
        const QStringList landmarks{"Targets",    "Funnel",     "Text of the source page",
                                    "Candidates", "Note",       "Menu",
                                    "Ranking",    "Find a page"};
        QStringList visited;
        for (int presses = 0; presses < 40 && !visited.contains("Find a page"); ++presses) {
            driver.press(Qt::Key_Tab);
            if (const QString name = QApplication::focusWidget()->accessibleName();
                landmarks.contains(name)) {
                visited << name;
            }
        }
        QCOMPARE(visited, landmarks);
    }

    void aNameThatIsNoPageIsRefusedOnASiteWithNoAddress() {
        const TempFolder files;
        files.write("site/index.html",
                    "<html><title>Home</title><p>Read the <a href='guide.html'>guide</a>.");
        files.write("site/guide.html", "<html><title>Guide</title><p>How it works.");
        importIntoProject(files / "project", {{files / "site"}}, {});
        const WindowDriver driver(files / "project");
        driver.press(Qt::CTRL | Qt::Key_R);
        driver.type("nosuch");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.labels(), "There is no page \"nosuch\"");
        QVERIFY(driver.session().rules().empty());
    }

    void everyModelIsSoundAndEveryControlHasAName() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        QSet<const QAbstractItemModel*> tested;
        const auto inspect = [&] {
            for (const QAbstractItemView* items :
                 driver.window().findChildren<QAbstractItemView*>()) {
                if (items->model() != nullptr && !tested.contains(items->model())) {
                    tested << items->model();
                    new QAbstractItemModelTester(items->model(), items->model());
                }
            }
            for (const QWidget* widget : driver.top()->findChildren<QWidget*>()) {
                const auto* button = qobject_cast<const QAbstractButton*>(widget);
                const bool needsName = widget->isVisible() &&
                                       (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                                       widget->focusProxy() == nullptr;
                QVERIFY2(!needsName || !widget->accessibleName().isEmpty() ||
                             (button != nullptr && !button->text().isEmpty()),
                         widget->metaObject()->className());
            }
        };
        for (const ViewKind& kind : viewKinds()) {
            driver.goTo(kind.label);
            inspect();
        }
        for (const char* dialog :
             {"Rules", "Settings", "Inputs and", "Add data", "Go to a page", "List the keys"}) {
            driver.goTo(dialog);
            QVERIFY(driver.top() != &driver.window());
            inspect();
            driver.press(Qt::Key_Escape);
        }
        // The testers watch while the models change.
        for (const char* view : {"Explore", "Queue", "Decisions"}) {
            driver.goTo(view);
            driver.type("aramz/target 1");
            driver.press(Qt::Key_Escape);
        }
        QVERIFY(tested.size() >= 10);
    }
};

QTEST_MAIN(WorkbenchTest)
#include "workbench_test.moc"
