#include "core/review/backups.h"
#include "core/review/game_store.h"
#include "core/review/made_links.h"
#include "core/review/review_store.h"
#include "core/review/schema.h"
#include "tests/support/checks.h"
#include "tests/support/folder_state.h"
#include "tests/support/old_formats.h"
#include "tests/support/temp_folder.h"

#include <random>
#include <thread>

using namespace desirepath;

class ReviewStoreTest : public QObject {
    Q_OBJECT

    static Change accept(const std::string& source) {
        return {"Accept", {{source, "Bean", Verdict::Accepted}}};
    }

    static Change randomChange(std::mt19937& random) {
        const auto page = [&] { return std::to_string(random() % 3); };
        Change change;
        for (auto left = random() % 4; left > 0; --left) {
            change.decisions.push_back({page(), page(), Verdict(random() % 3), "", page()});
            (random() % 2 == 0 ? change.addedRules : change.removedRules)
                .push_back({RuleKind::NeverTarget, page()});
        }
        if (random() % 3 == 0) {
            change.settings.emplace().set("svd-rank", double(255 + random() % 3));
        }
        return change;
    }

    struct Contents {
        std::vector<Decision> decisions;
        std::vector<Rule> rules;
        Settings settings;

        explicit Contents(const ReviewStore& store)
            : decisions(store.decisions()), rules(store.rules()), settings(store.settings()) {
            std::ranges::sort(rules, {}, &Rule::value);
        }
        bool operator==(const Contents&) const = default;
    };

    std::optional<TempFolder> folder_;
    fs::path file_;

private slots:
    void init() { file_ = folder_.emplace() / "review.sqlite"; }

    void everyFieldSurvivesAndStaysText() {
        const Decision decision{"'); DROP TABLE rules; --",
                                "Ω",
                                Verdict::Rejected,
                                "wrong sense",
                                std::string("a\0b", 3),
                                "me",
                                "words",
                                "Some words.",
                                5,
                                "mw",
                                0.25,
                                1ULL << 40,
                                "2020-01-01T00:00:00Z"};
        ReviewStore(file_).apply({"Reject", {decision}});
        QVERIFY(ReviewStore(file_).decisions() == std::vector{decision});
    }

    void aChangesInverseUndoesItAndItsInverseRedoesIt() {
        ReviewStore store(file_);
        std::mt19937 random(7);
        for (int round = 0; round < 100; ++round) {
            const Contents before(store);
            const Change undo = store.apply(randomChange(random));
            const Contents after(store);
            const Change redo = store.apply(undo);
            QVERIFY(Contents(store) == before);
            store.apply(redo);
            QVERIFY(Contents(store) == after);
        }
    }

    void historyOnlyGrows() {
        ReviewStore store(file_);
        Change undo = store.apply(accept("Plant"));
        undo.action = "Undo";
        store.apply(undo);
        store.apply(undo);
        const auto history = store.historyOf("Plant", "Bean");
        QCOMPARE(history.size(), 2U);
        QVERIFY(history[0].decision.verdict == Verdict::Accepted);
        COMPARE_TEXT(history[1].action, "Undo");
        QVERIFY(store.decisions().empty());
    }

    void aChangeThatFailsHalfwayLeavesNothing() {
        ReviewStore store(file_);
        store.database().execute("DROP TABLE rules");
        Change change = accept("Plant");
        change.addedRules.emplace_back();
        QVERIFY_THROWS_EXCEPTION(Error, store.apply(change));
        QVERIFY(store.historyOf("Plant", "Bean").empty());
    }

    void twoStoresSeeEachOther() {
        ReviewStore first(file_);
        ReviewStore second(file_);
        const auto version = second.version();
        first.apply(accept("Plant"));
        QVERIFY(second.version() != version);
        QCOMPARE(second.decisions().size(), 1U);
    }

    void settingsKeepToTheirRanges() {
        Settings settings;
        VERIFY_CONTAINS(errorOf([&] { settings.set("position", 2); }), "from 0 to 1");
        VERIFY_CONTAINS(errorOf([&] { settings.set("position", NAN); }), "from 0 to 1");
        VERIFY_CONTAINS(errorOf([&] { settings.set("svd-rank", 1.5); }), "whole number");
        VERIFY_CONTAINS(errorOf([&] { settings.set("colour", 1); }), "The settings are");
        QVERIFY(settings == Settings());
    }

    void anOldFormatIsBackedUpAndMigrated() {
        ReviewStore(file_).apply(accept("Plant"));
        turnIntoFormat(1, file_);
        ReviewStore store(file_);
        QCOMPARE(store.database().queryInteger("PRAGMA user_version"), reviewSchemaVersion());
        QCOMPARE(store.decisions().size(), 1U);
        const Database backup(filesEndingIn(folder_->path(), "-format-1.sqlite").at(0));
        QCOMPARE(backup.queryInteger("PRAGMA user_version"), 1);
        QCOMPARE(backup.queryInteger("SELECT count(*) FROM decisions"), 1);
    }

    void aRecentFormatIsReadWhereItCannotBeWrittenAndMigratedOnceItCan_data() {
        QTest::addColumn<int>("format");
        QTest::newRow("4") << 4;
        QTest::newRow("5") << 5;
    }

    void aRecentFormatIsReadWhereItCannotBeWrittenAndMigratedOnceItCan() {
        QFETCH(const int, format);
        const Unprivileged unprivileged;
        const TempFolder folder;
        const fs::path file = folder / "review.sqlite";
        ReviewStore(file).apply(accept("Plant"));
        const std::vector<Decision> before = ReviewStore(file).decisions();
        turnIntoFormat(format, file);
        std::optional<ReadOnlyFolder> readOnly(folder.path());
        ReviewStore store(file);
        VERIFY_CONTAINS(errorOf([&] { store.apply(accept("Food")); }), "read-only");
        // Looking for others' changes opens the file anew.
        QCOMPARE(store.version(), store.version());
        QVERIFY(store.decisions() == before);
        QCOMPARE(store.historyOf("Plant", "Bean").size(), 1U);
        QVERIFY(store.openWork() == OpenWork{});
        QVERIFY(madeLinksIn(store.database()).empty());
        readOnly.reset();
        Decision worded = before.at(0);
        worded.sentence = "It bears [beans].";
        const Change undo = store.apply({"Edit", {worded}});
        QVERIFY(ReviewStore(file).decisions() == std::vector{worded});
        store.apply(undo);
        QVERIFY(store.decisions() == before);
        QCOMPARE(filesEndingIn(folder.path(), fmt::format("-format-{}.sqlite", format)).size(), 1U);
    }

    void gamesOfTheThirdFormatStillCount() {
        turnIntoFormat(3, fs::path(ReviewStore(file_).database().path()));
        Database(file_).execute("INSERT INTO games VALUES (1, 'Food', 'Bean', 'left', '')");
        QCOMPARE(GameStore(ReviewStore(file_).database()).counts().unfinished, 1U);
    }

    void nothingIsSavedOnceANewerVersionHasMigratedIt() {
        ReviewStore store(file_);
        Database(file_).execute("PRAGMA user_version = 999");
        VERIFY_CONTAINS(errorOf([&] { store.apply(accept("Plant")); }), "newer version");
        Database(file_).execute("PRAGMA user_version = -1");
        QVERIFY_THROWS_EXCEPTION(DamagedDatabase, ReviewStore{file_});
    }

    void aDamagedDatabaseDisplacesNoBackupAndIsReported() {
        ReviewStore(file_).apply(accept("Plant"));
        // The last copy of the key in the file is the index's.
        damageByte(file_, readFile(file_).rfind("Plant"));
        const std::string backups = stateOfProject(*folder_ / "backups");
        ReviewStore store(file_);
        for (int made = 0; made < 20; ++made) {
            store.apply(accept(std::to_string(made)));
        }
        COMPARE_TEXT(stateOfProject(*folder_ / "backups"), backups);
        const fs::path backup = latestBackupOf(file_).value();
        fs::last_write_time(backup, fs::last_write_time(backup) - std::chrono::minutes(11));
        QVERIFY_THROWS_EXCEPTION(DamagedDatabase, store.apply(accept("Food")));
    }

    void theUsersOwnCopyAmongTheBackupsIsLeftAlone() {
        ReviewStore(file_).apply(accept("Plant"));
        const fs::path backup = latestBackupOf(file_).value();
        fs::copy(backup, *folder_ / "backups/mine.sqlite");
        QVERIFY(latestBackupOf(file_) == backup);
    }

    void aFolderNamedLikeAUriGetsBackups() {
        const fs::path before = fs::current_path();
        const auto goBack = qScopeGuard([&] { fs::current_path(before); });
        fs::current_path(folder_->path());
        createFolder("file:a?b");
        ReviewStore("file:a?b/review.sqlite").apply(accept("Plant"));
        QVERIFY(latestBackupOf("file:a?b/review.sqlite"));
    }

    void aBackupCopiedIntoPlaceTurnsToWalModeOnceItIsFree() {
        ReviewStore(file_).apply(accept("Plant"));
        fs::copy(latestBackupOf(file_).value(), file_, fs::copy_options::overwrite_existing);
        Database other(file_);
        other.execute("BEGIN IMMEDIATE");
        const std::jthread later([&] {
            QTest::qSleep(200);
            other.execute("COMMIT");
        });
        ReviewStore store(file_);
        Statement mode = store.database().prepare("PRAGMA journal_mode");
        QVERIFY(mode.next());
        COMPARE_TEXT(mode.text(0), "wal");
    }

    void aReadOnlyFileFollowsItsOwnerAndSavesOnceItMay() {
        const Unprivileged user;
        const TempFolder folder;
        const fs::path file = folder / "review.sqlite";
        const auto allowWriting = [&](bool allowed) {
            fs::permissions(file, fs::perms::owner_write,
                            allowed ? fs::perm_options::add : fs::perm_options::remove);
        };
        ReviewStore(file).apply(accept("Plant"));
        allowWriting(false);
        ReviewStore reader(file);
        const auto version = reader.version();
        QCOMPARE(reader.decisions().size(), 1U);
        VERIFY_CONTAINS(errorOf([&] { reader.apply(accept("Food")); }), "read-only");
        QCOMPARE(reader.version(), version);

        allowWriting(true);
        QTest::qSleep(20);
        ReviewStore(file).apply(accept("Seed"));
        allowWriting(false);
        QVERIFY(reader.version() != version);
        QCOMPARE(reader.decisions().size(), 2U);

        allowWriting(true);
        reader.apply(accept("Food"));
        QCOMPARE(ReviewStore(file).decisions().size(), 3U);
    }

    void aReadOnlyCopyOfAnOpenProjectHasWhatIsInItsLog() {
        const Unprivileged user;
        const TempFolder folder;
        ReviewStore store(folder / "review.sqlite");
        store.apply(accept("Plant"));
        for (const std::string name : {"review.sqlite", "review.sqlite-wal"}) {
            folder.write("copy/" + name, readFile(folder / name));
        }
        const ReadOnlyFolder readOnly(folder / "copy");
        QCOMPARE(ReviewStore(folder / "copy/review.sqlite").decisions().size(), 1U);
    }

    void aBackupIsNeverTwentyDecisionsBehind() {
        ReviewStore store(file_);
        for (int made = 1; made <= 45; ++made) {
            store.apply(accept(std::to_string(made)));
            const Database backup(latestBackupOf(file_).value());
            QCOMPARE(backup.queryInteger("SELECT count(*) FROM decisions"),
                     std::max(1, made / 20 * 20));
        }
    }

    void oldBackupsAreThinnedOut() {
        const auto old = [&](const std::string& name) {
            const fs::path backup = folder_->write("backups/2020-01-" + name + ".sqlite", "");
            fs::last_write_time(backup, fs::last_write_time(backup) - std::chrono::hours(1));
        };
        for (int day = 11; day <= 19; ++day) {
            old(fmt::format("{}T090000Z", day));
            old(fmt::format("{}T170000Z", day));
        }
        old("01T090000Z-format-1");
        ReviewStore(file_).apply(accept("Plant"));
        std::string kept;
        for (const fs::path& backup : filesEndingIn(*folder_ / "backups", "")) {
            const std::string name = backup.filename();
            kept += name.starts_with("2020") ? name.substr(8, 5) + " " : "now";
        }
        COMPARE_TEXT(kept, "01T09 14T17 15T17 16T17 17T17 18T09 18T17 19T09 19T17 now");
    }

    void aRestorePassesOverDamagedBackupsAndKeepsWhatItReplaces() {
        ReviewStore(file_).apply(accept("Plant"));
        folder_->write("backups/2999-01-01T000000Z.sqlite", "not a database at all");
        std::vector<fs::path> kept;
        for (const char* rubbish : {"first rubbish", "second rubbish"}) {
            folder_->write("review.sqlite", rubbish);
            QVERIFY_THROWS_EXCEPTION(DamagedDatabase, ReviewStore{file_});
            kept.push_back(restoreReviewBackup(file_).keptAs);
            QCOMPARE(ReviewStore(file_).decisions().size(), 1U);
        }
        COMPARE_TEXT(readFile(kept[0]) + ", " + readFile(kept[1]), "first rubbish, second rubbish");
    }

    void aLostDatabaseDoesNotPassForAnEmptyOne() {
        ReviewStore(file_).apply(accept("Plant"));
        fs::remove(file_);
        VERIFY_CONTAINS(errorOf([&] { ReviewStore{file_}; }), "it has backups");
    }

    void nothingIsSavedIntoADatabaseThatWasReplaced() {
        ReviewStore store(file_);
        store.apply(accept("Plant"));
        restoreReviewBackup(file_);
        VERIFY_CONTAINS(errorOf([&] { store.apply(accept("Food")); }), "moved or replaced");
    }
};

QTEST_GUILESS_MAIN(ReviewStoreTest)
#include "review_store_test.moc"
