#include "core/base/text.h"
#include "core/storage/compression.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/folder_state.h"
#include "tests/support/game_tables.h"
#include "tests/support/places.h"
#include "tests/support/text_project.h"

using namespace desirepath;

/// After every case, the project must be byte for byte as it was.
class BadInputTest : public QObject {
    Q_OBJECT

    std::optional<TextProject> wiki_;
    std::string project_;
    std::string games_;
    std::string before_;

    std::vector<CliArguments> commandsThatWrite() const {
        return {{"import", project_, games_},
                {"review", project_, "accept", "--source", "Food", "--target", "Bean"},
                {"rules", project_, "never-target", "Bean"},
                {"settings", project_, "position=0.1"}};
    }

    void verifyEveryCommandRefuses(const std::string& message) {
        before_ = stateOfProject(project_);
        std::vector<CliArguments> commands = commandsThatWrite();
        commands.insert(commands.end(), {{"info", project_},
                                         {"suggest", project_},
                                         {"funnel", project_, "--target", "Bean"},
                                         {"export", project_}});
        for (const CliArguments& command : commands) {
            VERIFY_REFUSED(runCli(command), message);
        }
    }

private slots:
    void init() {
        project_ = wiki_.emplace(beanSite).folder();
        wiki_->apply({"Accept", {{"Plant", "Bean", Verdict::Accepted}}});
        games_ = writeGames(wiki_->files(), "games.tsv", {"Asia;Food"});
        before_ = stateOfProject(project_);
    }

    void cleanup() { COMPARE_TEXT(stateOfProject(project_), before_); }

    void aBadFileSpoilsTheWholeImport() {
        const TempFolder& files = wiki_->files();
        const std::string table = readFile(sourceFolder() / "resources/sample/paths.tsv");
        const std::string packed = compressed(table);
        createFolder(files / "hollow");
        const struct {
            std::string input;
            const char* message;
        } cases[] = {{files / "missing.tsv", "No such file"},
                     {files.write("empty.tsv", ""), "is empty"},
                     {files / "hollow", "is empty"},
                     {files.write("cut.tsv", table.substr(0, table.rfind(';'))), "cut off"},
                     {files.write("cut.tsv.zst", packed.substr(0, packed.size() / 2)), "cut off"},
                     {files.write("photo.png", std::string("\x89PNG\r\n\x1A\n\0\0\0\r", 12)),
                      "nothing usable"}};
        for (const auto& [input, message] : cases) {
            const CliResult result = runCli({"import", project_, games_, input});
            VERIFY_REFUSED(result, message);
            VERIFY_CONTAINS(result.err, input);
            VERIFY_REFUSED(runCli({"import", files / "new", games_, input}), message);
            QVERIFY(!fs::exists(files / "new"));
        }
    }

    void aWrongProject() {
        VERIFY_REFUSED(runCli({"info", project_ + "x"}), "does not exist");
        VERIFY_REFUSED(runCli({"info", wiki_->files().path()}), "not a Desire Path project");
        VERIFY_REFUSED(runCli({"import", games_, games_}), "Name the project first");
        VERIFY_REFUSED(runCli({"import", project_, games_, "--site", "http://"}), "site's address");
    }

    void anUnknownPage() {
        for (const CliArguments& command : std::vector<CliArguments>{
                 {"suggest", project_, "--target", "Baen"},
                 {"suggest", project_, "--source", "Baen"},
                 {"funnel", project_, "--target", "Baen"},
                 {"rules", project_, "never-target", "Baen"},
                 {"review", project_, "accept", "--source", "Food", "--target", "Baen"}}) {
            VERIFY_REFUSED(runCli(command), "did you mean \"Bean\"");
        }
    }

    void aBadFileOfDecisionsSavesNoneOfThem() {
        const std::string rows = "source,target,verdict\nFood,Bean,yes\nSoybean,Bean,acc";
        VERIFY_REFUSED(runCli({"review", project_, "--from", "-"}, {.input = rows}), "line 3");
        VERIFY_REFUSED(runCli({"review", project_, "--from", "missing.csv"}), "missing.csv");
    }

    void aBadPlaceForAnExport() {
        const auto exportTo = [&](const std::string& file) {
            return runCli({"export", project_, "--output", file}, {.unprivileged = true});
        };
        VERIFY_REFUSED(exportTo(project_ + "/review.sqlite"), "belongs to the project");
        VERIFY_REFUSED(exportTo(project_ + "/cache/../project.json"), "belongs to the project");
        VERIFY_REFUSED(exportTo(wiki_->files() / "no/links.csv"), "No such file");
        VERIFY_REFUSED(exportTo(wiki_->files().path()), "Name a file, not a folder");
        fs::permissions(games_, fs::perms::owner_read);
        VERIFY_REFUSED(exportTo(games_), "Permission denied");
    }

    void aReadOnlyProjectCanBeReadButNotChanged() {
        fs::remove_all(project_ + "/cache");
        const ReadOnlyFolder readOnly(project_);
        const CliConditions user{.unprivileged = true};
        for (const CliArguments& command : commandsThatWrite()) {
            VERIFY_REFUSED(runCli(command, user), "permissions");
        }
        VERIFY_REFUSED(runCli({"import", project_ + "/inner", games_}, user), "permissions");
        VERIFY_REFUSED(runCli({"inputs", project_, "--remove", "1"}, user), "permissions");
        VERIFY_CONTAINS(runCli({"export", project_}, user).out, "Plant,Bean");
        VERIFY_CONTAINS(runCli({"suggest", project_, "--rank", "svd"}, user).out, "Soybean");
    }

    void aManifestFromANewerVersion() {
        const fs::path manifest = Manifest::pathIn(project_);
        writeFile(manifest, replaced(readFile(manifest), "\"format\": ", "\"format\": 9"));
        verifyEveryCommandRefuses("newer version");
    }

    void aDatabaseFromANewerVersion() {
        Database(Project::reviewFileIn(project_)).execute("PRAGMA user_version = 999");
        verifyEveryCommandRefuses("newer version");
    }

    void aDamagedDatabase() {
        damageByte(Project::reviewFileIn(project_), 0);
        verifyEveryCommandRefuses("desirepath-cli restore");
    }
};

QTEST_GUILESS_MAIN(BadInputTest)
#include "bad_input_test.moc"
