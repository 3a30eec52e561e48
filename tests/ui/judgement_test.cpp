// The analyst's own judgement: other targets and sections, and her own links.

#include "core/review/own_links.h"
#include "tests/ui/support/garden.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"

#include <QLineEdit>

using namespace desirepath;

class JudgementTest : public QObject {
    Q_OBJECT

    static QString field(const WindowDriver& driver, const QString& name) {
        return driver.find<QLineEdit>(name).text();
    }

    static std::string shownTarget(const WindowDriver& driver) {
        return driver.find<MarkedLabel>("What the target is about").text().toStdString();
    }

private slots:
    void fromAnOrphanToLinksOfHerOwnAllOfWhichOutlastARestart() {
        const Garden garden;
        WindowDriver driver(garden.folder());
        driver.goTo("Site");
        driver.click("Orphans");
        QCOMPARE(driver.column("Pages of the site"), QStringList{"Compost"});
        driver.clickRow("Pages of the site", 0);
        driver.press(Qt::Key_Return);
        QCOMPARE(driver.currentRow("Candidates"), "Raised beds");
        driver.press(Qt::Key_A);

        openPair(driver, "Pots", "Mulch");
        driver.press(Qt::Key_H);
        driver.type("bark");
        driver.press(Qt::Key_Tab);
        driver.press(Qt::Key_Down);
        VERIFY_CONTAINS(driver.labels(), "The link to Mulch will be rejected.");
        driver.press(Qt::Key_Return);

        pickCandidate(driver, "Raised beds");
        selectWords(driver, "Slimy visitors");
        driver.click("Link these words to a page…");
        driver.type("slug");
        driver.click("Accept this link");
        QCOMPARE(field(driver, "Words of the link"), "mulch");

        pickCandidate(driver, "Lawns");
        writeNote(driver, "Ask Ann");
        driver.press(Qt::Key_L);

        driver.restart();
        COMPARE_TEXT(decisionsOnDisk(garden.folder()),
                     "/pots.html>/bark.html accepted\n/beds.html>/compost.html accepted\n"
                     "/pots.html>/mulch.html rejected\n/beds.html>/slugs.html accepted");
        QCOMPARE(garden.openWork().drafts.size(), 1U);
        openPair(driver, "Pots", "Bark chips");
        COMPARE_TEXT(shownTarget(driver), "Bark chips § Pine bark: It is sour.");
        QCOMPARE(field(driver, "Words of the link"), "mulch");
        openPair(driver, "Raised beds", "Slugs");
        VERIFY_CONTAINS(driver.labels(), "✓ Raised beds → Slugs");
        QCOMPARE(field(driver, "Words of the link"), "Slimy visitors");
        driver.goTo("Queue");
        QVERIFY(!driver.column("Candidates").contains("Lawns → Mulch"));
        driver.press(Qt::SHIFT | Qt::Key_L);
        QCOMPARE(driver.column("Candidates"), QStringList{"Lawns → Mulch"});
        QCOMPARE(field(driver, "Note"), "Ask Ann");
        driver.goTo("Decisions");
        QCOMPARE(driver.column("Decisions").size(), 4);

        const std::string csv = cliOutput({"export", garden.folder(), "--verdict", "all"});
        VERIFY_CONTAINS(csv, "https://example.org/bark.html#pine,\"<a href=\"\"/bark.html#pine\"\">"
                             "mulch</a>\",accepted");
        VERIFY_CONTAINS(csv, "rejected,wrong page");
        QVERIFY(csv.find("lawns") == csv.npos);
        QCOMPARE(garden.project().rankingContext(garden.project().load()).labels.size(), 4U);
        COMPARE_TEXT(garden.listed("later"), "/lawns.html,/mulch.html,mulch,Ask Ann,,\n");
    }

    void theQueuesOrphansAreThoseOfTheSiteView() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        driver.goTo("Queue");
        QTest::keyClick(&driver.find("Orphaned targets only"), Qt::Key_Space);
        driver.settle();
        const QStringList links = driver.column("Candidates");
        QVERIFY(links.contains("Raised beds → Compost"));
        QCOMPARE(links.filter("→ Compost"), links);
    }

    void aSectionWaitsForTheVerdictAndIsUndoneAfterIt() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        openPair(driver, "Pots", "Mulch");
        driver.click("Change");
        QCOMPARE(driver.column("Sections to link to"),
                 QStringList({"The whole page", "Depth", "Colour"}));
        driver.clickRow("Sections to link to", 2);
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.labels(), "This heading has no known id");
        driver.clickRow("Sections to link to", 1);
        driver.press(Qt::Key_Return);
        COMPARE_TEXT(decisionsOnDisk(garden.folder()), "");
        VERIFY_CONTAINS(shownTarget(driver), "Mulch § Depth: Two inches do.");
        driver.press(Qt::Key_A);
        COMPARE_TEXT(garden.saved("pots", "mulch").section, "how-deep");

        pickCandidate(driver, "Pots");
        driver.press(Qt::Key_H);
        driver.type("https://example.org/mulch.html#table 1");
        driver.press(Qt::Key_Return);
        COMPARE_TEXT(garden.saved("pots", "mulch").section, "table%201");
        VERIFY_CONTAINS(shownTarget(driver), "No heading is known by this id");
        driver.press(Qt::CTRL | Qt::Key_Z);
        VERIFY_CONTAINS(shownTarget(driver), "§ Depth");
    }

    void wordsTakeOneLinkAndOneUndoGivesThemBack() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        for (const char* target : {"Bark", "Slugs"}) {
            openPair(driver, "Pots", "Mulch");
            driver.press(Qt::Key_H);
            driver.type(target);
            driver.press(Qt::Key_Return);
        }
        COMPARE_TEXT(decisionsOnDisk(garden.folder()),
                     "/pots.html>/bark.html rejected\n/pots.html>/mulch.html rejected\n"
                     "/pots.html>/slugs.html accepted");
        driver.press(Qt::CTRL | Qt::Key_Z);
        pickCandidate(driver, "Pots");
        COMPARE_TEXT(driver.find<MarkedLabel>("Why it is suggested").text().toStdString(),
                     "These words now lead to Bark chips.");
        driver.press(Qt::CTRL | Qt::Key_Z);
        COMPARE_TEXT(decisionsOnDisk(garden.folder()), "");
        QCOMPARE(driver.currentRow("Candidates"), "Pots");
    }

    void aSuggestionSaysWhenAnAcceptedLinkHasItsWords() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        const auto shown = [&] {
            return driver.find<MarkedLabel>("Why it is suggested").text() +
                   driver.find<QAbstractItemView>("Candidates")
                       .currentIndex()
                       .data(Qt::AccessibleDescriptionRole)
                       .toString();
        };
        openPair(driver, "Pots", "Mulch");
        driver.press(Qt::CTRL | Qt::Key_L);
        for (const char* typed : {"little mulch", "Bark"}) {
            driver.type(typed);
            driver.press(Qt::Key_Return);
        }
        VERIFY_CONTAINS(shown().toStdString(), "These words are taken by your link to Bark chips.");
        VERIFY_CONTAINS(shown().toStdString(), "words taken by another link");
        driver.press(Qt::Key_W);
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type("clay");
        driver.press(Qt::Key_Return);
        QVERIFY(!shown().contains("taken"));
    }

    void anOwnLinkNeedsFreeWordsAndAPageThatIsNotLinkedYet() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        openPair(driver, "Raised beds", "Mulch");
        driver.press(Qt::CTRL | Qt::Key_L);
        driver.type("back");
        VERIFY_CONTAINS(driver.labels(), "does not have these words outside its links");
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type("AT NIGHT");
        driver.press(Qt::Key_Return);
        driver.type("home");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.labels(), "has a link there already");
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type("slugs");
        driver.press(Qt::Key_Return);
        const Decision own = garden.saved("beds", "slugs");
        COMPARE_TEXT(own.anchor + "|" + own.snippet, "at night|Slimy visitors come at night.");
        QVERIFY(own.method == ownMethod && !own.score);

        driver.goTo("Sources: All mentions");
        openPair(driver, "Raised beds", "Slugs");
        VERIFY_CONTAINS(driver.labels(), "✓ Raised beds → Slugs");
        driver.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(driver.findOrNull("Candidates") == nullptr);
        driver.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
        QVERIFY(driver.column("Candidates").contains("Raised beds"));
    }

    void anOwnLinkGivesBackTheWordsThatWereChosenLast() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        openPair(driver, "Pots", "Mulch");
        selectWords(driver, "little mulch");
        driver.press(Qt::Key_W);
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type("mulch keeps");
        driver.press(Qt::Key_Return);
        selectWords(driver, "clay cool");
        driver.press(Qt::CTRL | Qt::Key_L);
        driver.type("Bark");
        driver.press(Qt::Key_Return);
        COMPARE_TEXT(garden.saved("pots", "bark").anchor, "clay cool");
        VERIFY_CONTAINS(garden.listed("drafts"), "mulch keeps");
    }

    void theCommandLineDoesTheSame() {
        const Garden garden;
        const auto onPots = [&](const char* action, const char* target, CliArguments more = {}) {
            more.insert(more.begin(), {action, "--source", "Pots", "--target", target});
            return garden.review(more);
        };
        COMPARE_TEXT(onPots("later", "Mulch", {"--note", "Hm"}).out,
                     "Set aside: /pots.html → /mulch.html\n");
        COMPARE_TEXT(garden.listed("later"), "/pots.html,/mulch.html,mulch,Hm,,\n");
        COMPARE_TEXT(decisionsOnDisk(garden.folder()), "");
        VERIFY_REFUSED(onPots("accept", "Mulch", {"--section", "Colour"}), "It has \"Depth\".");
        QCOMPARE(onPots("reject", "Slugs", {"--instead-of", "Mulch"}).status, 2);
        COMPARE_TEXT(
            onPots("accept", "Bark chips", {"--instead-of", "Mulch", "--section", "pine BARK"}).out,
            "Rejected: /pots.html → /mulch.html\nAccepted: /pots.html → /bark.html § Pine bark\n");
        const Decision made = garden.saved("pots", "bark");
        COMPARE_TEXT(made.anchor + "|" + made.note + "|" + made.section, "mulch|Hm|pine");
        QVERIFY(garden.openWork() == OpenWork{});

        onPots("clear", "Bark chips");
        COMPARE_TEXT(garden.listed("drafts"), "/pots.html,/bark.html,mulch,Hm,,pine\n");
        const TempFolder files;
        garden.review({"--from", files.write("theirs.csv", "source,target,verdict,note\n"
                                                           "Pots,Bark chips,no,Theirs\n")});
        COMPARE_TEXT(garden.saved("pots", "bark").note, "Theirs · Hm");
    }
};

QTEST_MAIN(JudgementTest)
#include "judgement_test.moc"
