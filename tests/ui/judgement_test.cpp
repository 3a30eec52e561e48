// The analyst's own judgement: other targets and sections, her own links, "Later", and drafts.

#include "core/base/hash.h"
#include "core/review/own_links.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/folder_state.h"
#include "tests/support/website_project.h"
#include "tests/ui/support/window_driver.h"
#include "ui/deciding/page_viewer.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"

#include <QLineEdit>
#include <QSettings>

#include <random>

using namespace desirepath;

class JudgementTest : public QObject {
    Q_OBJECT

    /// Only Compost is an orphan. Beds, Pots and Lawns each mention mulch without a link.
    struct Garden : WebsiteProject {
        Garden() {
            std::string contents;
            for (const char* page : {"beds", "pots", "lawns", "mulch", "bark", "slugs"}) {
                contents +=
                    fmt::format("<p>Our {0} page is <a href='{0}.html'>here</a>.</p>", page);
            }
            contents = replaced(contents, "Our mulch", "Our cover");
            writePage("index.html", "Home", contents);
            writePage("beds.html", "Raised beds",
                      "<p>Fill them with compost. Top them with mulch in May. Slimy visitors come "
                      "at night. Go <a href='index.html'>back</a>.</p>");
            writePage("pots.html", "Pots", "<p>A little mulch keeps clay cool.</p>");
            writePage("lawns.html", "Lawns", "<p>Clippings make a thin mulch for grass.</p>");
            writePage("compost.html", "Compost", "<p>Peelings rot down within a year.</p>");
            writePage("mulch.html", "Mulch",
                      "<p>A blanket for soil.</p><h2 id='how-deep'>Depth</h2><p>Two inches do.</p>"
                      "<h2>Colour</h2><p>Any.</p>");
            writePage("bark.html", "Bark chips",
                      "<p>Shredded trees.</p><h2 id='pine'>Pine bark</h2><p>It is sour.</p>");
            writePage("slugs.html", "Slugs", "<p>They eat seedlings.</p>");
            import();
        }
        fs::path folder() const { return project().folder(); }
        Decision saved(const std::string& source, const std::string& target) const {
            return project().openReview().decisionOn("/" + source + ".html",
                                                     "/" + target + ".html");
        }
        OpenWork openWork() const { return project().openReview().openWork(); }
        CliResult review(CliArguments arguments) const {
            arguments.insert(arguments.begin(), {"review", folder()});
            return runCli(arguments);
        }
        std::string listed(const char* what) const {
            const std::string csv =
                cliOutput({"review", folder(), "--list", what, "--format", "csv"});
            return csv.substr(csv.find('\n') + 1);
        }
    };

    static void pick(const WindowDriver& driver, const QString& candidate) {
        const auto row = driver.column("Candidates").indexOf(candidate);
        if (row < 0) {
            throw Error("{} is not listed.", candidate.toStdString());
        }
        driver.clickRow("Candidates", int(row));
    }

    static void open(const WindowDriver& driver, const QString& source, const QString& target) {
        driver.goTo(target);
        pick(driver, source);
    }

    /// A careless drag, from inside the first word to inside the last.
    static void select(const WindowDriver& driver, const QString& words) {
        auto& page = driver.find<PageViewer>("Text of the source page");
        const auto pointAt = [&](qsizetype offset) {
            QTextCursor cursor(page.document());
            cursor.setPosition(int(page.toPlainText().indexOf(words) + offset));
            return page.cursorRect(cursor).center();
        };
        const QPoint to = pointAt(words.size() - 2);
        QTest::mousePress(page.viewport(), Qt::LeftButton, {}, pointAt(2));
        QMouseEvent move(QEvent::MouseMove, to, page.viewport()->mapToGlobal(to), Qt::NoButton,
                         Qt::LeftButton, {});
        QApplication::sendEvent(page.viewport(), &move);
        QTest::mouseRelease(page.viewport(), Qt::LeftButton, {}, to);
        driver.settle();
    }

    static void writeNote(const WindowDriver& driver, const QString& note) {
        driver.press(Qt::Key_N);
        driver.type(note);
        driver.press(Qt::Key_Return);
    }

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

        open(driver, "Pots", "Mulch");
        driver.press(Qt::Key_H);
        driver.type("bark");
        driver.press(Qt::Key_Tab);
        driver.press(Qt::Key_Down);
        VERIFY_CONTAINS(driver.labels(), "The link to Mulch will be rejected.");
        driver.press(Qt::Key_Return);

        pick(driver, "Raised beds");
        select(driver, "Slimy visitors");
        driver.click("Link these words to a page…");
        driver.type("slug");
        driver.click("Accept this link");
        QCOMPARE(field(driver, "Words of the link"), "mulch");

        pick(driver, "Lawns");
        writeNote(driver, "Ask Ann");
        driver.press(Qt::Key_L);

        driver.restart();
        COMPARE_TEXT(decisionsOnDisk(garden.folder()),
                     "/pots.html>/bark.html accepted\n/beds.html>/compost.html accepted\n"
                     "/pots.html>/mulch.html rejected\n/beds.html>/slugs.html accepted");
        QCOMPARE(garden.openWork().drafts.size(), 1U);
        open(driver, "Pots", "Bark chips");
        COMPARE_TEXT(shownTarget(driver), "Bark chips § Pine bark: It is sour.");
        QCOMPARE(field(driver, "Words of the link"), "mulch");
        open(driver, "Raised beds", "Slugs");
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
        open(driver, "Pots", "Mulch");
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

        pick(driver, "Pots");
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
            open(driver, "Pots", "Mulch");
            driver.press(Qt::Key_H);
            driver.type(target);
            driver.press(Qt::Key_Return);
        }
        COMPARE_TEXT(decisionsOnDisk(garden.folder()),
                     "/pots.html>/bark.html rejected\n/pots.html>/mulch.html rejected\n"
                     "/pots.html>/slugs.html accepted");
        driver.press(Qt::CTRL | Qt::Key_Z);
        pick(driver, "Pots");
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
        open(driver, "Pots", "Mulch");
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
        open(driver, "Raised beds", "Mulch");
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
        open(driver, "Raised beds", "Slugs");
        VERIFY_CONTAINS(driver.labels(), "✓ Raised beds → Slugs");
        driver.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(driver.findOrNull("Candidates") == nullptr);
        driver.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
        QVERIFY(driver.column("Candidates").contains("Raised beds"));
    }

    void anUndoDoesNotHideWhatWasTypedSince() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        open(driver, "Pots", "Mulch");
        driver.press(Qt::Key_A);
        pick(driver, "Pots");
        driver.press(Qt::Key_U);
        pick(driver, "Pots");
        writeNote(driver, "Second thoughts");
        driver.press(Qt::CTRL | Qt::Key_Z);
        VERIFY_CONTAINS(driver.failure(), "Not undone");
        QCOMPARE(garden.saved("pots", "mulch").verdict, Verdict::None);
        VERIFY_CONTAINS(garden.listed("drafts"), "Second thoughts");
    }

    void anOwnLinkGivesBackTheWordsThatWereChosenLast() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        open(driver, "Pots", "Mulch");
        select(driver, "little mulch");
        driver.press(Qt::Key_W);
        driver.press(Qt::CTRL | Qt::Key_A);
        driver.type("mulch keeps");
        driver.press(Qt::Key_Return);
        select(driver, "clay cool");
        driver.press(Qt::CTRL | Qt::Key_L);
        driver.type("Bark");
        driver.press(Qt::Key_Return);
        COMPARE_TEXT(garden.saved("pots", "bark").anchor, "clay cool");
        VERIFY_CONTAINS(garden.listed("drafts"), "mulch keeps");
    }

    void whatIsBeingTypedIsInTheProjectBeforeTheFieldIsLeft() {
        const Garden garden;
        const TempFolder copies;
        // A copy that is taken meanwhile is what a killed window would leave.
        const auto leftByKill = [&](const char* name) {
            fs::copy(garden.folder(), copies / name, fs::copy_options::recursive);
            return copies / name;
        };
        const auto draftedNotes = [&] {
            std::string notes;
            for (const Decision& draft : garden.openWork().drafts) {
                notes += draft.note;
            }
            return qt(notes);
        };
        {
            const WindowDriver driver(garden.folder());
            open(driver, "Pots", "Mulch");
            driver.press(Qt::Key_N);
            driver.type("Half a tho");
            QTRY_COMPARE(draftedNotes(), "Half a tho");
            driver.press(Qt::Key_Return);
            driver.press(Qt::Key_A);
            pick(driver, "Pots");
            driver.press(Qt::Key_N);
            driver.press(Qt::Key_End);
            driver.type("ught");
            QTRY_COMPARE(draftedNotes(), "Half a thought");
            driver.settle();
            leftByKill("killed");
            driver.press(Qt::Key_Return);
            driver.press(Qt::CTRL | Qt::Key_Z);
            QCOMPARE(draftedNotes(), "");

            pick(driver, "Lawns");
            driver.press(Qt::Key_I);
            driver.type("See [more].");
            driver.press(Qt::CTRL | Qt::Key_W);
            COMPARE_TEXT(garden.openWork().drafts.at(0).sentence, "See [more].");
        }
        const WindowDriver driver(copies / "killed");
        const ReviewStore review = Project(copies / "killed").openReview();
        COMPARE_TEXT(review.decisions().at(0).note, "Half a thought");
        QVERIFY(review.openWork() == OpenWork{});
    }

    void draftsOfAnEarlierReleaseMoveIntoTheProject() {
        const Garden garden;
        WindowDriver driver(garden.folder());
        const QString setting =
            driver.session().settingsGroup() + "/drafts/" +
            QString::number(hashBytes("/pots.html", hashBytes("/mulch.html")), 16);
        QSettings().setValue(setting, QStringList{"2", "/pots.html", "/mulch.html", "little mulch",
                                                  "A little mulch keeps clay cool.", "", "Old"});
        driver.restart();
        QVERIFY(!QSettings().contains(setting));
        COMPARE_TEXT(garden.listed("drafts"), "/pots.html,/mulch.html,little mulch,Old,,\n");
    }

    void aViewCanStillWriteADraftNoteByReference() {
        const Garden garden;
        WindowDriver driver(garden.folder());
        const Site& site = driver.session().site();
        driver.session().draftNote(site.pageOfKey("/pots.html"), site.pageOfKey("/mulch.html")) =
            "Ask first";
        QTRY_VERIFY(garden.listed("drafts").find("Ask first") != std::string::npos);
    }

    void aNoteThatTheProjectCannotTakeWaitsUntilItCan() {
        const Unprivileged unprivileged;
        const Garden garden;
        std::optional<ReadOnlyFolder> readOnly(garden.folder());
        WindowDriver driver(garden.folder());
        open(driver, "Pots", "Mulch");
        writeNote(driver, "Keep me");
        VERIFY_CONTAINS(driver.failure(), "kept on this computer");
        driver.press(Qt::Key_L);
        VERIFY_CONTAINS(driver.failure(), "“Later: /pots.html → /mulch.html” was not saved");
        QVERIFY(driver.session().drafts().setAside().empty());
        readOnly.reset();
        driver.restart();
        COMPARE_TEXT(garden.openWork().drafts.at(0).note, "Keep me");
    }

    void anyRunOfVerdictsAndLatersIsUndoneStepByStep() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        open(driver, "Pots", "Mulch");
        writeNote(driver, "Mine");
        const auto state = [&] {
            return decisionsOnDisk(garden.folder()) + "\n" + [&] {
                std::string open;
                const OpenWork work = garden.openWork();
                for (const PairKeys& pair : work.setAside) {
                    open += "later " + pair.source;
                }
                for (const Decision& draft : work.drafts) {
                    open += "draft " + draft.source + draft.note;
                }
                return open;
            }();
        };
        const auto historyLength = [&] {
            return garden.project().openReview().database().queryInteger(
                "SELECT count(*) FROM decision_history");
        };
        std::mt19937 random(19);
        std::vector<std::string> states{state()};
        for (int step = 0; step < 30; ++step) {
            const auto lengthBefore = historyLength();
            driver.clickRow("Candidates", int(random() % 3));
            driver.type(QString(QChar("arllu"[random() % 5])));
            if (state() != states.back() || historyLength() != lengthBefore) {
                states.push_back(state());
            }
            QCOMPARE(driver.session().drafts().setAside().size(),
                     garden.openWork().setAside.size());
            QVERIFY(garden.saved("pots", "mulch").note == "Mine" ||
                    state().find("Mine") != std::string::npos);
        }
        QVERIFY(states.size() > 15);
        for (std::size_t at = states.size() - 1; at-- > 0;) {
            driver.press(Qt::CTRL | Qt::Key_Z);
            COMPARE_TEXT(state(), states[at]);
        }
        for (std::size_t at = 1; at < states.size(); ++at) {
            driver.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
            COMPARE_TEXT(state(), states[at]);
        }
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
