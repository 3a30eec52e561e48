// Kills the program at random moments. DESIREPATH_KILLS sets how many times in all, and
// DESIREPATH_KILL_SEED which moments.

#include "core/review/backups.h"
#include "core/review/made_links.h"
#include "core/review/schema.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/edited_site.h"
#include "tests/support/folder_state.h"
#include "tests/support/game_tables.h"
#include "tests/support/old_formats.h"
#include "tests/support/text_project.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <random>
#include <thread>

using namespace desirepath;

class CrashTest : public QObject {
    Q_OBJECT

    using Clock = std::chrono::steady_clock;
    static constexpr int scenarios = 8;
    static constexpr int pages = 40;
    static constexpr std::size_t pairs = pages * (pages - 1);

    int killsEach_ = 7;
    std::mt19937 random_{unsigned(qEnvironmentVariableIntValue("DESIREPATH_KILL_SEED"))};
    std::optional<TextProject> wiki_;
    std::string project_;

    void sleepBetween(Clock::duration least, Clock::duration most) {
        std::this_thread::sleep_for(least +
                                    (most - least) * std::uniform_real_distribution()(random_));
    }

    static Clock::duration timeOf(const CliArguments& command) {
        const auto start = Clock::now();
        cliOutput(command);
        return Clock::now() - start;
    }

    /// Runs `prepare`, the command and `check` until enough runs were really cut short. Kills aim
    /// at the time between the program's start-up and its end.
    void killRepeatedly(const CliArguments& command, const std::function<void()>& prepare,
                        const std::function<void(bool acknowledged)>& check) {
        const auto startUp = std::min(timeOf({"--version"}), timeOf({"--version"})) / 2;
        prepare();
        auto length = timeOf(command);
        int kills = 0;
        int runs = 0;
        for (; kills < killsEach_ && !QTest::currentTestFailed(); ++runs) {
            prepare();
            CliProcess program(command);
            sleepBetween(std::min(startUp, length), length);
            program.send(SIGKILL);
            const CliResult result = program.finish();
            QVERIFY2(result.status <= 0, result.err.c_str());
            kills += result.status < 0 ? 1 : 0;
            // About one run in six gets to its end, however busy the machine is.
            length = length * (result.status < 0 ? 102 : 90) / 100;
            check(result.status == 0 || !result.out.empty());
            QVERIFY(isSoundDatabase(Project::reviewFileIn(project_)));
        }
        qInfo("%d kills in %d runs", kills, runs);
    }

    std::vector<Decision> decisions() const { return wiki_->project().openReview().decisions(); }

    static Change onEveryPair(Verdict verdict) {
        Change change;
        for (int pair = 0; pair < pages * pages; ++pair) {
            if (pair / pages != pair % pages) {
                change.decisions.push_back({fmt::format("P{}", pair / pages),
                                            fmt::format("P{}", pair % pages), verdict, "",
                                            std::string(300, 'n')});
            }
        }
        return change;
    }

    /// Decides as a window does, one by one, and writes a byte after each that it would show.
    [[noreturn]] void decideUntilKilled(std::size_t first, int acknowledgements) const {
        try {
            ReviewStore review = wiki_->project().openReview();
            for (std::size_t next = first; getppid() != 1; ++next) {
                review.apply({"Accept", {{fmt::format("{:09}", next), "P0", Verdict::Accepted}}});
                std::ignore = write(acknowledgements, "!", 1);
            }
        } catch (const std::exception& error) {
            qWarning("%s", error.what());
        }
        _exit(1);
    }

private slots:
    void initTestCase() {
        if (const int kills = qEnvironmentVariableIntValue("DESIREPATH_KILLS"); kills > 0) {
            killsEach_ = (kills + scenarios - 1) / scenarios;
        }
    }

    void init() {
        std::string lines;
        for (int page = 0; page < pages; ++page) {
            lines += fmt::format("P{}: A page.\n", page);
        }
        project_ = wiki_.emplace(lines).folder();
    }

    void cleanup() {
        for (const fs::path& backup : filesEndingIn(project_, ".sqlite")) {
            QVERIFY2(isSoundDatabase(backup), backup.c_str());
        }
    }

    void whileDeciding() {
        std::size_t saved = 0;
        for (int kills = 0; kills < killsEach_; ++kills) {
            std::array<int, 2> pipeEnds{};
            QCOMPARE(pipe(pipeEnds.data()), 0);
            const pid_t window = fork();
            QVERIFY(window >= 0);
            if (window == 0) {
                decideUntilKilled(saved, pipeEnds[1]);
            }
            close(pipeEnds[1]);
            std::string shown(1 << 16, '\0');
            std::size_t acknowledged = saved + std::size_t(read(pipeEnds[0], shown.data(), 1));
            sleepBetween({}, std::chrono::milliseconds(15));
            kill(window, SIGKILL);
            int status = 0;
            waitpid(window, &status, 0);
            acknowledged += std::size_t(read(pipeEnds[0], shown.data(), shown.size()));
            close(pipeEnds[0]);
            QVERIFY(WIFSIGNALED(status));

            QVERIFY(isSoundDatabase(Project::reviewFileIn(project_)));
            const std::vector<Decision> found = decisions();
            saved = found.size();
            QVERIFY(saved == acknowledged || saved == acknowledged + 1);
            COMPARE_TEXT(found.back().source, fmt::format("{:09}", saved - 1));
        }
        qInfo("%d kills, %zu decisions", killsEach_, saved);
    }

    void whileMerging() {
        std::string rows = "source,target,verdict\n";
        for (const Decision& decision : onEveryPair(Verdict::Accepted).decisions) {
            rows += decision.source + "," + decision.target + ",accepted\n";
        }
        const fs::path file = Project::reviewFileIn(project_);
        const std::string undecided = readFile(file);
        killRepeatedly(
            {"review", project_, "--from", wiki_->files().write("theirs.csv", rows)},
            [&] { writeFile(file, undecided); },
            [&](bool acknowledged) {
                const std::size_t saved = decisions().size();
                QVERIFY(saved == pairs || (saved == 0 && !acknowledged));
            });
    }

    void whileImporting() {
        wiki_->apply({"Accept", {{"P1", "P2", Verdict::Accepted}}});
        const auto paths = [&] { return wiki_->project().load().paths().totals().finished; };
        const CliArguments command{"import", project_, wiki_->files() / "a", wiki_->files() / "b"};
        // Each round's files hold one game more, so they replace the last round's.
        std::vector<std::string> first(2000, "P1;P2;P3");
        std::vector<std::string> second(2000, "P4;P5;<;P6");
        std::uint64_t before = 0;
        const auto prepare = [&] {
            before = paths();
            first.push_back(first.back());
            second.push_back(second.back());
            writeGames(wiki_->files(), "a", first);
            writeGames(wiki_->files(), "b", second);
        };
        killRepeatedly(command, prepare, [&](bool acknowledged) {
            QVERIFY(paths() == 2 * first.size() || (paths() == before && !acknowledged));
            QCOMPARE(decisions().size(), 1U);
        });
        prepare();
        cliOutput(command);
        QCOMPARE(filesEndingIn(project_, ".part").size(), 3U);
        QCOMPARE(filesEndingIn(project_, ".draft").size(), 0U);
    }

    void whileCreating() {
        const CliArguments command{
            "import", project_,
            writeGames(wiki_->files(), "a", std::vector<std::string>(2000, "P1;P2;P3"))};
        killRepeatedly(
            command, [&] { fs::remove_all(project_); },
            [&](bool acknowledged) {
                if (!Project::existsAt(project_)) {
                    QVERIFY(!acknowledged);
                    cliOutput(command);
                }
                QCOMPARE(wiki_->project().load().paths().totals().finished, 2000U);
            });
    }

    void whileRestoring() {
        wiki_->apply(onEveryPair(Verdict::Accepted));
        const fs::path file = Project::reviewFileIn(project_);
        const std::string damaged = readFile(file).substr(0, 100'000);
        const auto keptFiles = [&] {
            std::vector<fs::path> files = filesEndingIn(project_, ".sqlite");
            std::erase_if(files, [](const fs::path& each) {
                return !each.stem().native().starts_with("review-damaged");
            });
            return files;
        };
        killRepeatedly(
            {"restore", project_},
            [&] {
                for (const fs::path& kept : keptFiles()) {
                    fs::remove(kept);
                }
                writeFile(file, damaged);
            },
            [&](bool acknowledged) {
                if (!isSoundDatabase(file)) {
                    QVERIFY(!acknowledged);
                    cliOutput({"restore", project_});
                }
                QCOMPARE(decisions().size(), pairs);
                const std::vector<fs::path> kept = keptFiles();
                QVERIFY(kept.size() == 1 && readFile(kept[0]) == damaged);
                fs::remove(kept[0]);
            });
    }

    void whileMigrating() {
        wiki_->apply(onEveryPair(Verdict::Accepted));
        const std::vector<Decision> expected = decisions();
        const fs::path file = Project::reviewFileIn(project_);
        const auto prepare = [&] {
            fs::remove_all(project_ + "/backups");
            turnIntoFormat(1, file);
        };
        int cutShort = 0;
        killRepeatedly({"settings", project_}, prepare, [&](bool) {
            const auto version = Database(file).queryInteger("PRAGMA user_version");
            QVERIFY(version == 1 || (version == reviewSchemaVersion() && latestBackupOf(file)));
            cutShort += version == 1 && fs::exists(project_ + "/backups") ? 1 : 0;
            QVERIFY(decisions() == expected);
        });
        qInfo("%d of them between the start of the backup and the commit", cutShort);
    }

    void whileMakingLinks() {
        constexpr std::size_t sources = 12;
        const auto pageOf = [](std::size_t i, std::string_view words) {
            return fmt::format("<p>Page {0} has {1}.<p>{2}", i, words,
                               std::string(2000, char('a' + i)));
        };
        const auto fileOf = [](std::size_t i) { return fmt::format("p{}.html", i); };
        EditedSite site;
        const auto writePages = [&] {
            for (std::size_t i = 0; i < sources; ++i) {
                site.write(fileOf(i), pageOf(i, "bees"));
            }
        };
        writePages();
        site.write("bees.html", "<p>Bees.");
        site.import();
        for (std::size_t i = 0; i < sources; ++i) {
            site.accept(fileOf(i), "bees.html", "bees");
        }
        site.project().openReview().apply({"Accept", site.decisions});
        project_ = site.project().folder();
        const auto records = [&] { return madeLinksIn(site.project().openReview().database()); };
        const auto linkedPages = [&] {
            std::size_t linked = 0;
            for (std::size_t i = 0; i < sources; ++i) {
                linked +=
                    site.read(fileOf(i)) == pageOf(i, "<a href=\"bees.html\">bees</a>") ? 1 : 0;
            }
            return linked;
        };
        const CliArguments command{"apply", project_, "--folder", site.folder(), "--write"};
        std::size_t earlier = 0;
        int halfDone = 0;
        const auto prepare = [&] {
            writePages();
            earlier = records().size();
        };
        killRepeatedly(command, prepare, [&](bool) {
            std::size_t whole = linkedPages();
            halfDone += whole > 0 && whole < sources ? 1 : 0;
            for (std::size_t i = 0; i < sources; ++i) {
                whole += site.read(fileOf(i)) == pageOf(i, "bees") ? 1 : 0;
            }
            QCOMPARE(whole, sources);
            cliOutput(command);
            QCOMPARE(linkedPages(), sources);
            QCOMPARE(filesEndingIn(site.folder(), ".draft").size(), 0U);
            const std::vector<MadeLink> made = records();
            QCOMPARE(made.size(), earlier + sources);
            for (const MadeLink& link : std::span(made).subspan(earlier)) {
                COMPARE_TEXT(readFile(fs::path(project_) / link.original),
                             pageOf(std::stoul(link.location.substr(1)), "bees"));
            }
        });
        qInfo("%d of them with some pages written", halfDone);
        project_ = wiki_->folder();
    }

    void whileExporting() {
        wiki_->apply(onEveryPair(Verdict::Accepted));
        const std::string links = wiki_->files() / "links.csv";
        const CliArguments command{"export", project_, "--output", links};
        cliOutput(command);
        const std::string whole = readFile(links);
        killRepeatedly(
            command, [&] { wiki_->files().write("links.csv", "earlier"); },
            [&](bool acknowledged) {
                const std::string found = readFile(links);
                QVERIFY(found == whole || (found == "earlier" && !acknowledged));
            });
        cliOutput(command);
        QCOMPARE(filesEndingIn(wiki_->files().path(), ".draft").size(), 0U);
    }
};

QTEST_GUILESS_MAIN(CrashTest)
#include "crash_test.moc"
