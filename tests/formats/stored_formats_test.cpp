// Each folder here holds projects as one release stored them, and beside each a listing of all
// that is in it. Neither is ever made again: a later version has to open them as they are.

#include "core/base/text.h"
#include "core/import/crawl/http_client.h"
#include "core/import/views/view_batch.h"
#include "core/project/project_import.h"
#include "core/review/backups.h"
#include "core/review/game_store.h"
#include "core/review/schema.h"
#include "tests/support/checks.h"
#include "tests/support/folder_state.h"
#include "tests/support/places.h"
#include "tests/support/project_listing.h"
#include "tests/support/temp_folder.h"

using namespace desirepath;

class StoredFormatsTest : public QObject {
    Q_OBJECT

    const fs::path formats_ = sourceFolder() / "tests/formats";

    static Project copyOf(const fs::path& stored, const TempFolder& folder) {
        fs::copy(stored, folder / "copy", fs::copy_options::recursive);
        return Project(folder / "copy");
    }

    void addStoredProjects() const {
        QTest::addColumn<QString>("stored");
        for (const fs::path& manifest : filesEndingIn(formats_, "project.json")) {
            const fs::path stored = manifest.parent_path();
            QTest::newRow(stored.lexically_relative(formats_).c_str()) << qt(stored.native());
        }
    }

private slots:
    void aStoredProjectOpensWhole_data() { addStoredProjects(); }
    void aStoredProjectOpensWhole() {
        QFETCH(const QString, stored);
        const TempFolder folder;
        const std::string found = listedProject(copyOf(stored.toStdString(), folder));
        const std::string expected = readFile(stored.toStdString() + ".txt");
        if (found != expected) {
            qInfo("It opens as:");
            for (const std::string_view line : split(found, '\n')) {
                qInfo().noquote() << qt(line);
            }
        }
        QCOMPARE(qt(found).split('\n'), qt(expected).split('\n'));
    }

    void itsBackupCanBeRestoredAndWorkGoesOn_data() { addStoredProjects(); }
    void itsBackupCanBeRestoredAndWorkGoesOn() {
        QFETCH(const QString, stored);
        const TempFolder folder;
        const Project project = copyOf(stored.toStdString(), folder);
        restoreReviewBackup(Project::reviewFileIn(project.folder()));
        ReviewStore review = project.openReview();
        const std::size_t before = review.decisions().size();
        QVERIFY(before > 0);
        review.apply({"Accept", {{"New", "Newer", Verdict::Accepted}}});
        QCOMPARE(review.decisions().size(), before + 1);
    }

    void aDiscardedGameCanBeBroughtBack() {
        const TempFolder folder;
        ReviewStore review = copyOf(formats_ / "1/wiki", folder).openReview();
        QCOMPARE(GameStore(review.database()).bringBack(std::vector{GameRange()}), 1U);
    }

    // The first release read all Markdown as page texts.
    void decisionsOnPageTextsOutliveANewImportOfTheirFolder() {
        const TempFolder files;
        files.write("notes/mkdocs.yml", "site_name: Bakery");
        files.write("notes/docs/rye.md", "It is baked in the oven.");
        files.write("notes/docs/oven.md", "It is hot.");
        const auto keysAfterImport = [&](const std::string& format) {
            importIntoProject(files / "project", {{files / "notes/docs", {.format = format}}}, {});
            const Miner miner = Project(files / "project").load();
            return fmt::format("{} {}", miner.site().key(0), miner.site().key(1));
        };
        COMPARE_TEXT(keysAfterImport("page-texts"), "oven rye");
        Project(files / "project")
            .openReview()
            .apply({"Accept", {{"rye", "oven", Verdict::Accepted}}});
        COMPARE_TEXT(keysAfterImport(""), "oven rye");
        COMPARE_TEXT(keysAfterImport("markdown"), "/oven /rye");
        COMPARE_TEXT(keysAfterImport(""), "/oven /rye");
    }

    void aReaderCanUseTheNamesThatWereReleased() {
        QVERIFY(
            (std::is_invocable_v<decltype(&ViewBatch::add), ViewBatch&, Request, std::int64_t>));
        QVERIFY((std::is_invocable_v<decltype(&HttpClient::get), HttpClient&, HttpRequest>));
    }

    void thePresentFormatIsAmongThem() {
        bool isThere = false;
        for (const fs::path& manifest : filesEndingIn(formats_, "project.json")) {
            const TempFolder folder;
            const Database database(
                Project::reviewFileIn(copyOf(manifest.parent_path(), folder).folder()));
            isThere |=
                knownVersionOf(database) == reviewSchemaVersion() &&
                readFile(manifest).find(fmt::format("\"format\": {},", Manifest::formatVersion)) !=
                    std::string::npos;
        }
        QVERIFY2(isThere, "The format has changed: add a folder with make_projects.py");
    }
};

QTEST_GUILESS_MAIN(StoredFormatsTest)
#include "stored_formats_test.moc"
