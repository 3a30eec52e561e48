#include "core/mining/funnel.h"
#include "core/project/overview.h"
#include "core/project/project_import.h"
#include "tests/support/checks.h"
#include "tests/support/folder_state.h"
#include "tests/support/game_tables.h"
#include "tests/support/places.h"
#include "tests/support/text_project.h"

using namespace desirepath;

class ProjectTest : public QObject {
    Q_OBJECT

    std::optional<TempFolder> files_;
    fs::path folder_;

    ImportResult import(const std::vector<std::string>& games, const Job& job = {}) const {
        return importIntoProject(folder_, {{writeGames(*files_, "games.tsv", games)}}, job);
    }

    std::string summary() const { return sizeSummary(Project(folder_).load()); }

    static void importSample(const fs::path& folder) {
        const fs::path sample = sourceFolder() / "resources/sample";
        importIntoProject(
            folder, {{sample / "paths.tsv"}, {sample / "pages.xml"}, {sample / "unfinished.tsv"}},
            {});
    }

private slots:
    void init() { folder_ = files_.emplace() / "project"; }
    void cleanup() { qunsetenv("DESIREPATH_THREADS"); }

    void inputsAddUpAndALaterCopyReplacesTheEarlier() {
        import({"A;B"});
        import({"C;B"});
        const ImportResult result = import({"A;B", "A;D;B"});
        QCOMPARE(result.replaced.size(), 1U);
        QCOMPARE(result.replaced[0].id, 1);
        fs::remove(*files_ / "games.tsv");
        COMPARE_TEXT(summary(), "4 pages · 4 links · 3 paths");
        QCOMPARE(filesEndingIn(folder_, ".part").size(), 2U);
    }

    void removingInputsKeepsDecisionsAndNeverReusesANumber() {
        import({"A;B;C"});
        const Project project(folder_);
        project.openReview().apply({"Accept", {{"A", "C", Verdict::Accepted}}});
        VERIFY_CONTAINS(errorOf([&] { removeInputs(project, {1, 7}); }), "has no input 7");
        removeInputs(project, {1});
        COMPARE_TEXT(summary(), "0 pages · 0 links · 0 paths");
        QCOMPARE(import({"A;B;C"}).added.at(0).entry.id, 2);
        QCOMPARE(project.rankingContext(project.load()).labels.size(), 1U);
    }

    void anImportStoppedAtAnyStepLeavesTheProjectAsItWas() {
        for (const char* game : {"A;B", "C;D"}) {
            const std::string before = fs::exists(folder_) ? stateOfProject(folder_) : "none";
            for (int steps = 1;; ++steps) {
                std::stop_source stop;
                int left = steps;
                const auto countDown = [&](const Progress&) { --left == 0 && stop.request_stop(); };
                try {
                    import({game}, Job(stop.get_token(), countDown));
                    QVERIFY(steps > 3);
                    break;
                } catch (const Cancelled&) {
                    COMPARE_TEXT(fs::exists(folder_) ? stateOfProject(folder_) : "none", before);
                }
            }
        }
    }

    void onlyOneImportRunsAtATime() {
        std::string refusal;
        import({"A;B"});
        import({"C;D"}, Job({}, [&](const Progress&) {
                   refusal = errorOf([&] { removeInputs(Project(folder_), {1}); });
               }));
        VERIFY_CONTAINS(refusal, "Another import");
    }

    void aProjectIsNeverMadeAmongTheUsersFiles() {
        for (const std::string own : {"notes.txt", "reviews.csv", "data/logs.zip.part"}) {
            init();
            const std::string file = files_->write("project/" + own, "mine");
            VERIFY_CONTAINS(errorOf([&] { import({"A;B"}); }), "holds other files");
            COMPARE_TEXT(readFile(file), "mine");
        }
    }

    void anImportRemovesOnlyItsOwnLeftovers() {
        import({"A;B"});
        const auto orphan = files_->write("project/data/0123456789abcdef.part", "");
        const auto users = files_->write("project/data/logs.zip.part", "");
        import({"C;D"});
        QVERIFY(!fs::exists(orphan));
        QVERIFY(fs::exists(users));
    }

    void aDamagedManifestCanBeMendedAsItsMessageSays() {
        import({"A;B;C"});
        Project(folder_).openReview().apply({"Accept", {{"A", "C", Verdict::Accepted}}});
        fs::resize_file(folder_ / "project.json", 40);
        VERIFY_CONTAINS(errorOf([&] { summary(); }), "remove it and import the inputs again");
        fs::remove(folder_ / "project.json");
        import({"A;B;C"});
        QCOMPARE(Project(folder_).openReview().decisions().size(), 1U);
    }

    void aLoadedProjectOutlivesTheNextImport() {
        TextProject wiki(beanSite);
        const Miner earlier = wiki.miner();
        wiki.replaceInput("Tea: \n Coffee:");
        QCOMPARE(earlier.candidatesTo(earlier.site().pageOfKey("Bean"), Selection::All).size(), 3U);
        COMPARE_TEXT(sizeSummary(wiki.miner()), "2 pages · 0 links · 0 paths");
    }

    void adviceNamesWhatIsLacking() {
        COMPARE_TEXT(adviceFor(TextProject(beanSite).miner()), "");
        VERIFY_CONTAINS(adviceFor(TextProject("game: A;B").miner()), "no page text");
        const TextProject withoutPaths("Tea: A drink.");
        VERIFY_CONTAINS(adviceFor(withoutPaths.miner()), "no paths");
        QVERIFY(defaultSelection(withoutPaths.miner()) == Selection::All);
    }

    void theSampleHasAFullFunnelAndSaysThatItIsSimulated() {
        importSample(folder_);
        VERIFY_CONTAINS(summary(), "simulated paths");
        const Miner miner = Project(folder_).load();
        const PageId compost = miner.site().pageOfKey("Compost");
        for (PageId page = 0; page < miner.site().pageCount(); ++page) {
            QVERIFY(miner.paths().countTo(page) <= miner.paths().countTo(compost));
        }
        QVERIFY(miner.countTo(compost, Selection::Paths) >= 5);
        const Funnel funnel = funnelOf(miner, compost);
        for (std::size_t row = 1; row <= 4; ++row) {
            QVERIFY(std::ranges::count(funnel.nodes, row, &FunnelNode::row) >= 4);
        }
        QVERIFY(assemblyAccountOf(miner).skipped().empty());
    }

    void theThreadCountChangesNothing() {
        std::vector<std::uint64_t> fingerprints;
        for (const char* threads : {"1", "5"}) {
            qputenv("DESIREPATH_THREADS", threads);
            importSample(*files_ / threads);
            fingerprints.push_back(Project(*files_ / threads).load().mentions().fingerprint());
        }
        QCOMPARE(fingerprints[0], fingerprints[1]);
    }
};

QTEST_GUILESS_MAIN(ProjectTest)
#include "project_test.moc"
