#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/game_client.h"
#include "tests/support/places.h"
#include "tests/support/temp_folder.h"

#include <QJsonArray>
#include <QThread>

#include <csignal>
#include <mutex>
#include <random>

using namespace desirepath;

namespace {

/// Scripted players on Wikispeedia, who head for the target but sometimes stray and go back.
class Crowd {
public:
    static constexpr int players = 50;

    Crowd(const Site& site, const std::string& link, int gamesEach) : site_(site) {
        for (int player = 0; player < players; ++player) {
            threads_.emplace_back(QThread::create([this, link, gamesEach, player] {
                std::mt19937 random{unsigned(player)};
                for (int game = 0; game < gamesEach && play(GameClient(link), random); ++game) {
                }
            }));
            threads_.back()->start();
        }
    }
    ~Crowd() { wait(); }

    void wait() {
        for (const auto& thread : threads_) {
            thread->wait();
        }
    }

    /// The games that the server showed as finished, as in gamesOnDisk, and sorted.
    std::vector<std::string> finished() {
        const std::scoped_lock lock(mutex_);
        std::ranges::sort(finished_);
        return finished_;
    }

private:
    const std::vector<int>& distancesTo(PageId target) {
        const std::scoped_lock lock(mutex_);
        const auto [entry, isNew] = distances_.try_emplace(target, site_.pageCount(), INT_MAX);
        std::vector<int>& distances = entry->second;
        std::vector<PageId> reached(isNew ? 1 : 0, target);
        if (isNew) {
            distances[target] = 0;
        }
        for (std::size_t i = 0; i < reached.size(); ++i) {
            for (const PageId source : site_.inlinks(reached[i])) {
                if (distances[source] == INT_MAX) {
                    distances[source] = distances[reached[i]] + 1;
                    reached.push_back(source);
                }
            }
        }
        return distances;
    }

    bool play(GameClient game, std::mt19937& random) {
        if (game.state().isEmpty()) {
            return false;
        }
        const auto target = PageId(game.state()["target"]["link"].toInt());
        const std::vector<int>& distances = distancesTo(target);
        std::vector<std::string> clicks{game.title()};
        while (game.outcome().empty()) {
            std::vector<PageId> links;
            for (const QJsonValue link : game.state()["page"]["links"].toArray()) {
                links.push_back(PageId(link["link"].toInt()));
            }
            std::ranges::shuffle(links, random);
            const bool strays = random() % 5 == 0;
            const PageId next =
                strays ? links.at(0)
                       : std::ranges::min(links, {}, [&](PageId page) { return distances[page]; });
            clicks.emplace_back(site_.key(next));
            if (game.click(next).status != 200) {
                return false;
            }
            if (strays && next != target) {
                clicks.emplace_back("<");
                if (game.move("back").status != 200) {
                    return false;
                }
            }
        }
        const std::scoped_lock lock(mutex_);
        finished_.push_back(
            fmt::format("{} to {}: {}", joined(clicks, ";"), site_.key(target), game.outcome()));
        return true;
    }

    const Site& site_;
    std::mutex mutex_;
    std::map<PageId, std::vector<int>> distances_;
    std::vector<std::string> finished_;
    std::vector<std::unique_ptr<QThread>> threads_;
};

} // namespace

class GameCrowdTest : public QObject {
    Q_OBJECT

    TempFolder folder_;
    const fs::path project_ = folder_ / "wikispeedia";

    std::vector<std::string> storedSince(std::ptrdiff_t first) const {
        std::vector<std::string> stored = gamesOnDisk(Project(project_));
        stored.erase(stored.begin(), stored.begin() + first);
        std::ranges::sort(stored);
        return stored;
    }

private slots:
    void initTestCase() {
        SKIP_WITHOUT_SHARED_DATA();
        cliOutput({"import", project_, sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz"),
                   sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz")});
    }

    void exactlyTheGamesPlayedAreStored() {
        const Miner miner = Project(project_).load();
        PlayProcess server(project_);
        Crowd crowd(miner.site(), server.link(), 20);
        crowd.wait();
        server.end(SIGKILL);
        QCOMPARE(crowd.finished().size(), 1000U);
        QVERIFY(storedSince(0) == crowd.finished());
        const QJsonDocument info = runCli({"info", project_, "--format", "json"}).json();
        QCOMPARE(info["paths"].toInt(), 51'318 + 1000);
        QCOMPARE(std::uint64_t(info["unfinished_paths"].toInt()),
                 miner.paths().totals().unfinished);
    }

    void aKillInMidPlayLosesNoFinishedGame() {
        const Miner miner = Project(project_).load();
        for (const std::size_t killAfter : {20, 70, 150}) {
            const auto before = std::ssize(storedSince(0));
            PlayProcess server(project_);
            Crowd crowd(miner.site(), server.link(), 100);
            QTRY_VERIFY_WITH_TIMEOUT(crowd.finished().size() >= killAfter, 60'000);
            server.end(SIGKILL);
            crowd.wait();
            const std::vector<std::string> stored = storedSince(before);
            QVERIFY(std::ranges::includes(stored, crowd.finished()));
            // A game may have been saved whose answer never left.
            QVERIFY(stored.size() <= crowd.finished().size() + Crowd::players);
        }
    }
};

QTEST_GUILESS_MAIN(GameCrowdTest)
#include "game_crowd_test.moc"
