// Work that has no verdict yet: what is being typed, drafts, and "Later".

#include "core/base/hash.h"
#include "tests/support/folder_state.h"
#include "tests/ui/support/garden.h"

#include <QSettings>

#include <random>

using namespace desirepath;

class DraftsTest : public QObject {
    Q_OBJECT

private slots:
    void anUndoDoesNotHideWhatWasTypedSince() {
        const Garden garden;
        const WindowDriver driver(garden.folder());
        openPair(driver, "Pots", "Mulch");
        driver.press(Qt::Key_A);
        pickCandidate(driver, "Pots");
        driver.press(Qt::Key_U);
        pickCandidate(driver, "Pots");
        writeNote(driver, "Second thoughts");
        driver.press(Qt::CTRL | Qt::Key_Z);
        VERIFY_CONTAINS(driver.failure(), "Not undone");
        QCOMPARE(garden.saved("pots", "mulch").verdict, Verdict::None);
        VERIFY_CONTAINS(garden.listed("drafts"), "Second thoughts");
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
            openPair(driver, "Pots", "Mulch");
            driver.press(Qt::Key_N);
            driver.type("Half a tho");
            QTRY_COMPARE(draftedNotes(), "Half a tho");
            driver.press(Qt::Key_Return);
            driver.press(Qt::Key_A);
            pickCandidate(driver, "Pots");
            driver.press(Qt::Key_N);
            driver.press(Qt::Key_End);
            driver.type("ught");
            QTRY_COMPARE(draftedNotes(), "Half a thought");
            driver.settle();
            leftByKill("killed");
            driver.press(Qt::Key_Return);
            driver.press(Qt::CTRL | Qt::Key_Z);
            QCOMPARE(draftedNotes(), "");

            pickCandidate(driver, "Lawns");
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
        openPair(driver, "Pots", "Mulch");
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
        openPair(driver, "Pots", "Mulch");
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
};

QTEST_MAIN(DraftsTest)
#include "drafts_test.moc"
