#include "core/base/file.h"
#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/places.h"
#include "tests/support/text_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/deciding/page_viewer.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/funnel/link_map_canvas.h"

#include <QLineEdit>

#include <numeric>

using namespace desirepath;

class ExploreTest : public QObject {
    Q_OBJECT

    static void pick(const WindowDriver& driver, PageCanvas& canvas, PageId page) {
        QTest::mouseClick(&canvas, Qt::LeftButton, {}, canvas.boxOf(page).center());
        driver.settle();
    }

    static LinkMapCanvas& mapIn(const WindowDriver& driver) {
        return driver.find<LinkMapCanvas>("Links to the target");
    }

    static std::string descriptionOf(const QWidget& canvas) {
        return canvas.accessibleDescription().toStdString();
    }

private slots:
    void theTopOfTheListStaysSelectedUnderAnotherRanking() {
        const TextProject site(
            "Bean: A seed.\nPlant: A bean is one.\nSoup: Of a bean.\n"
            "Pod: Has [[Plant]], [[Bean]].\nPot: Has [[Soup]].\nLid: A [[Pot]].\n"
            "game: Lid;Pot;Soup;Pod;Bean");
        const WindowDriver driver(site.folder());
        driver.session().choose(Selection::All, rankingNamed("mw"));
        driver.goTo("Bean");
        QCOMPARE(driver.currentRow("Candidates"), "Plant");
        driver.goTo("Rank by: Path frequency");
        QCOMPARE(driver.currentRow("Candidates"), "Soup");
    }

    void underAnotherRankingTheQueueGoesOnFromItsTop() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        driver.goTo("Queue");
        driver.goTo("Rank by: Path frequency");
        driver.type("aas");
        driver.clickRow("Candidates", 3);
        const QString inHand = driver.currentRow("Candidates");
        for (const char* ranking : {"Rank by: Relatedness", "Rank by: Best"}) {
            driver.goTo(ranking);
            QCOMPARE(driver.currentRow("Candidates"), inHand);
            // One link was skipped.
            QVERIFY(driver.column("Candidates").indexOf(inHand) <= 1);
        }
    }

    void theNextTargetIsNotOneWhoseLinksAllWait() {
        const TextProject site(
            "Ash: A tree.\nElm: A tree.\nOak: A tree.\nWood: Of ash, elm or oak.");
        const WindowDriver driver(site.folder());
        driver.goTo("Elm");
        driver.press(Qt::Key_L);
        driver.goTo("Ash");
        driver.press(Qt::Key_T);
        QCOMPARE(driver.currentRow("Targets"), "Oak");
    }

    void mentionsAreNumberedInTheOrderOfThePage() {
        const TextProject site(
            "Bean: A seed.\nSoup: Bean Street Kitchen Company made it. It needs one "
            "bean in a pot. Then add a bean to taste.");
        const WindowDriver driver(site.folder());
        const auto mentions = site.miner().mentionsOf(site.id("Soup"), site.id("Bean"));
        QVERIFY2(mentions.size() == 3 && mentions.front().begin > 0, "The first is not the best");
        driver.goTo("Bean");
        VERIFY_CONTAINS(driver.labels(), "mention 2 of 3");
        driver.press(Qt::Key_BracketLeft);
        VERIFY_CONTAINS(driver.labels(), "mention 1 of 3");
        QCOMPARE(driver.find<QLineEdit>("Words of the link").text(), "Bean");
    }

    void aPickedPageOutlastsAnEditOfTheWords() {
        const TextProject site(
            "Bean: A seed.\nBean pole: A stick.\nSoup: It has a green bean in it.");
        const WindowDriver driver(site.folder());
        driver.goTo("Soup");
        driver.press(Qt::Key_D);
        driver.press(Qt::Key_H);
        driver.press(Qt::Key_Down);
        QCOMPARE(driver.currentRow("Pages to link to"), "Bean pole");
        driver.click("Words to link");
        driver.press(Qt::Key_Home);
        driver.type("green ");
        driver.click("Accept this link");
        const Decision* link = driver.session().book().find(site.id("Soup"), site.id("Bean pole"));
        QVERIFY(link != nullptr);
        COMPARE_TEXT(link->anchor, "green bean");
    }

    void homeAndEndLeadToTheEndsOfAList() {
        const GridWiki wiki;
        const WindowDriver driver(wiki.project().folder());
        const QStringList listed = driver.column("Candidates");
        driver.press(Qt::Key_End);
        QCOMPARE(driver.currentRow("Candidates"), listed.back());
        driver.press(Qt::Key_Home);
        driver.press(Qt::Key_A);
        QCOMPARE(driver.session().decisions().size(), 1U);
        QCOMPARE(driver.currentRow("Candidates"), listed[1]);
    }

    void wordsThatTakeNoLinkAreNotPassedOver() {
        const TextProject site("Bean: A seed.\nSoup: It has a bean in it.");
        const WindowDriver driver(site.folder());
        driver.goTo("Bean");
        driver.type("wlentil");
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.find<QLineEdit>("Words of the link").text(), "lentil");
        driver.press(Qt::Key_Escape);
        QCOMPARE(driver.find<QLineEdit>("Words of the link").text(), "bean");

        driver.type("iGrow your own.");
        driver.press(Qt::Key_Return);
        driver.press(Qt::Key_A);
        COMPARE_TEXT(decisionsOnDisk(site.folder()), "");
        VERIFY_CONTAINS(driver.labels(), "Not accepted yet");
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_A);
        COMPARE_TEXT(site.project().openReview().decisionOn("Soup", "Bean").anchor, "Grow");
    }

    void withNoPathsTheLinksAreDrawnAndTheirCandidatesDecided() {
        const TextProject site(
            "Bean: A [[Seed]].\nSeed: Such as a [[Bean]].\nPod: Holds a [[Bean]].\n"
            "Plant: A bean is one.\nSoup: Of a bean.");
        const WindowDriver driver(site.folder());
        driver.goTo("Bean");
        LinkMapCanvas& map = mapIn(driver);
        VERIFY_CONTAINS(driver.labels(), "Links, not visits");
        VERIFY_CONTAINS(descriptionOf(map), "Linked from 2 pages");
        VERIFY_CONTAINS(descriptionOf(map), "Could be linked from 2 pages");
        QVERIFY(driver.find<PageViewer>("Text of the source page").height() > map.height());

        pick(driver, map, site.id("Soup"));
        QCOMPARE(driver.currentRow("Candidates"), "Soup");
        driver.press(Qt::Key_A);
        COMPARE_TEXT(decisionsOnDisk(site.folder()), "Soup>Bean accepted");
        QCOMPARE(map.selected(), site.id("Plant"));
        map.setFocus();
        driver.press(Qt::Key_Left);
        QCOMPARE(map.selected(), site.id("Seed"));
        VERIFY_CONTAINS(driver.labels(), "It links to Bean already");
        driver.press(Qt::Key_Down);
        QCOMPARE(map.selected(), site.id("Pod"));

        driver.goTo("Save the funnel");
        driver.chooseFile(site.files() / "links.svg");
        VERIFY_CONTAINS(readFile(site.files() / "links.svg"), "Links, not visits, to Bean");
        VERIFY_CONTAINS(readFile(site.files() / "links.svg"), "Soup");
        map.setFocus();
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(descriptionOf(map), "An orphan");
    }

    void everyOneOfManyLinksCanBeReached() {
        std::string lines = "Hub: Nothing.\n";
        for (int page = 100; page < 600; ++page) {
            lines += fmt::format("In{0}: See [[Hub]].\n", page);
            lines += page < 130 ? fmt::format("Out{0}: Of the hub.\n", page) : "";
        }
        const TextProject site(lines);
        const WindowDriver driver(site.folder());
        driver.goTo("Hub");
        LinkMapCanvas& map = mapIn(driver);
        VERIFY_CONTAINS(descriptionOf(map), "Linked from 500 pages");
        std::set<PageId> seen;
        for (int turn = 0; turn < 500 && seen.size() < 500; ++turn) {
            const MapColumn column = map.map().layOut(map.size()).columns[LinkingSide];
            for (const MapColumn::Box& box : column.boxes) {
                QVERIFY(map.rect().contains(map.boxOf(box.page)));
                seen.insert(box.page);
            }
            QTest::mouseClick(&map, Qt::LeftButton, {}, column.more.center().toPoint());
        }
        QCOMPARE(seen.size(), 500U);
        driver.clickRow("Candidates", 29);
        QCOMPARE(map.selected(), site.id(driver.currentRow("Candidates").toStdString()));
        QVERIFY(!map.boxOf(map.selected()).isEmpty());
    }

    void aTargetWithNoPathsGetsItsLinksAndItsTextTheRoom() {
        const TextProject site(beanSite);
        const WindowDriver driver(site.folder());
        const auto& text = driver.find<PageViewer>("Text of the source page");
        const int besideFunnel = text.height();
        driver.goTo("Soybean");
        VERIFY_CONTAINS(descriptionOf(mapIn(driver)), "Linked from 2 pages");
        VERIFY_CONTAINS(driver.labels(), "No path in this project ends at this page");
        QVERIFY(text.height() > besideFunnel);
        driver.goTo("Bean");
        QVERIFY(driver.findOrNull("Links to the target") == nullptr);
        QCOMPARE(text.height(), besideFunnel);
    }

    void aPageThatLiesTooEarlySaysSoAndCanBeListed() {
        const TextProject site(beanSite);
        const WindowDriver driver(site.folder());
        auto& canvas = driver.find<FunnelCanvas>("Funnel");
        pick(driver, canvas, site.id("Food"));
        // It is the third of six pages.
        VERIFY_CONTAINS(descriptionOf(canvas), "people pass it early: 40% of the way");
        driver.click("List all mentions");
        VERIFY_CONTAINS(descriptionOf(canvas), "Could link to Bean");
        driver.press(Qt::Key_A);
        COMPARE_TEXT(decisionsOnDisk(site.folder()), "Food>Bean accepted");
    }

    void itDoesNotOpenOnAnEmptyList() {
        const TextProject site(std::string(beanSite) + "game*30: Rain;Asia;Food");
        const WindowDriver driver(site.folder());
        VERIFY_CONTAINS(driver.labels(), "2 pages could link to Bean");
    }

    void everyCandidateDrawnForTheBusiestTargetsOfWikispeediaCanBeDecided() {
        SKIP_WITHOUT_SHARED_DATA();
        const TempFolder folder;
        importIntoProject(folder / "project",
                          {{sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz")},
                           {sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz")}},
                          {});
        const WindowDriver driver(folder / "project");
        driver.goTo("Rank by: Path frequency");
        Session& session = driver.session();
        std::vector<PageId> targets(session.site().pageCount());
        std::iota(targets.begin(), targets.end(), 0);
        std::ranges::stable_sort(targets, std::greater(), [&](PageId page) {
            return session.miner().paths().countTo(page);
        });
        auto& canvas = driver.find<FunnelCanvas>("Funnel");
        for (const PageId target : std::span(targets).first(100)) {
            emit session.viewWanted("explore", target);
            driver.settle();
            const Funnel funnel = canvas.funnel();
            for (const FunnelNode& node : funnel.nodes) {
                if (node.kind == NodeKind::Candidate && !canvas.boxOf(node.page).isEmpty()) {
                    pick(driver, canvas, node.page);
                    driver.press(Qt::Key_A);
                    QVERIFY(session.book().verdictOn(node.page, target) == Verdict::Accepted);
                }
            }
        }
        QVERIFY(session.decisions().size() > 100);
    }
};

QTEST_MAIN(ExploreTest)
#include "explore_test.moc"
