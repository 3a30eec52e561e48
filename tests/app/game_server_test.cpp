#include "core/base/text.h"
#include "core/play/access.h"
#include "core/play/game_server.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/game_client.h"
#include "tests/support/text_project.h"

#include <QTcpSocket>

#include <csignal>

using namespace desirepath;

#define VERIFY_ANSWER(request, expectedStatus, part)                                               \
    do {                                                                                           \
        const HttpAnswer checkedAnswer = (request);                                                \
        QCOMPARE(checkedAnswer.status, expectedStatus);                                            \
        VERIFY_CONTAINS(checkedAnswer.body, part);                                                 \
    } while (false)

class GameServerTest : public QObject {
    Q_OBJECT

    std::optional<TextProject> site_;
    std::optional<GameServer> server_;
    std::string link_;

    void serve(PlayOptions options = {}) {
        options.targets = {"Bean"};
        link_ = server_.emplace(site_->project(), site_->miner(), options).links().front();
    }
    HttpAnswer send(const std::string& request) const {
        return exchangeOnLoopback(portOfUrl(link_), request);
    }
    std::string allAnswersTo(const std::string& requests) const {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, portOfUrl(link_));
        socket.write(QByteArray::fromStdString(requests));
        socket.waitForDisconnected();
        return socket.readAll().toStdString();
    }
    HttpAnswer get(const std::string& path) const { return askOnLoopback("GET", link_ + path); }
    std::string stored() const { return joined(gamesOnDisk(site_->project()), "\n"); }
    PageId id(std::string_view key) const { return site_->id(key); }

private slots:
    void init() {
        server_.reset();
        site_.emplace(gameSite);
        serve();
    }

    void illegalMovesChangeNothing() {
        GameClient game(link_);
        VERIFY_ANSWER(game.click(id("Bean")), 422, "no such link");
        VERIFY_ANSWER(game.click(id("Rain")), 422, "no such link");
        VERIFY_ANSWER(game.click(4'000'000'000), 422, "no such link");
        VERIFY_ANSWER(game.move("back"), 422, "no page before the start");
        VERIFY_ANSWER(game.move("click", "&link=-1"), 400, "needs a number");
        VERIFY_ANSWER(game.move("jump"), 404, "nothing at this address");
        VERIFY_ANSWER(askOnLoopback("POST", link_ + "games/0123/back?turn=0"), 404, "no such game");
        GameClient otherTab = game;
        QCOMPARE(game.click(id("Food")).status, 200);
        VERIFY_ANSWER(otherTab.click(id("Stone")), 409, "moved on");
        VERIFY_ANSWER(game.move("decline"), 409, "moved on");
        otherTab = game;
        QCOMPARE(game.click(id("Bean")).status, 200);
        VERIFY_ANSWER(otherTab.click(id("Bean")), 409, "over");
        VERIFY_ANSWER(game.move("give-up"), 409, "over");
        COMPARE_TEXT(stored(), "Rain;Food;Bean to Bean: finished");
    }

    void oversizedAndMalformedRequestsAreRefused() {
        VERIFY_ANSWER(askOnLoopback("POST", link_ + "games", std::string(2'000'000, 'x')), 413,
                      "too large");
        VERIFY_ANSWER(send("POST /games HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n"), 413,
                      "too large");
        VERIFY_ANSWER(get(std::string(100'000, 'x')), 431, "16,384 bytes");
        VERIFY_ANSWER(send("hello\r\n\r\n"), 400, "not an HTTP request");
        VERIFY_ANSWER(send("GET / HTTP/1.1\r\nUpgrade: websocket\r\n\r\n"), 400, "WebSocket");
        VERIFY_ANSWER(askOnLoopback("DELETE", link_), 405, "GET and POST");
        for (const std::string line : {"GET /", "GET / FTP/1.1", "GET games HTTP/1.1"}) {
            VERIFY_ANSWER(send(line + "\r\n\r\n"), 400, "not an HTTP request");
        }
        VERIFY_ANSWER(send("GET / HTTP/1.1\r\nno colon\r\n\r\n"), 400, "header");
        for (const std::string length : {"1", "-1", "many", "99999999999999999999999"}) {
            VERIFY_ANSWER(send("POST /games HTTP/1.1\r\nContent-Length: " + length + "\r\n\r\n"),
                          413, "too large");
        }
        QCOMPARE(get("").status, 200);
    }

    void aConnectionGetsOneAnswer() {
        const std::string rest = " / HTTP/1.0\r\nhost: localhost\r\n\r\n";
        const HttpAnswer page = get("");
        COMPARE_TEXT(allAnswersTo("GET" + rest + "GET" + rest), page.head + "\r\n\r\n" + page.body);
        COMPARE_TEXT(allAnswersTo("HEAD" + rest), page.head + "\r\n\r\n");
    }

    void onlyTheGameIsServed() {
        const HttpAnswer page = get("");
        VERIFY_CONTAINS(page.head,
                        "Content-Security-Policy: default-src 'none'; script-src 'self';");
        QVERIFY(page.head.find("unsafe") == std::string::npos);
        for (const char* path :
             {"review.sqlite", "project.json", "../review.sqlite", "games", "/x/"}) {
            VERIFY_ANSWER(get(path), 404, "nothing at this address");
        }
        VERIFY_ANSWER(send("GET / HTTP/1.1\r\nHost: other.example\r\n\r\n"), 421, "host name");
        VERIFY_ANSWER(send("GET / HTTP/1.1\r\nHost: localhost\r\nHost: other.example\r\n\r\n"), 421,
                      "host name");
        VERIFY_ANSWER(send("GET / HTTP/1.1\r\nAccept: text/html\r\n\r\n"), 421, "host name");
        VERIFY_ANSWER(
            send("POST /games HTTP/1.1\r\nHost: localhost\r\nOrigin: http://other.example\r\n\r\n"),
            403, "Another site");
    }

    void aSharedGameNeedsItsToken() {
        serve({.host = "laptop.example"});
        const std::string root = link_.substr(0, link_.size() - 33);
        COMPARE_TEXT(root, fmt::format("http://laptop.example:{}/", portOfUrl(link_)));
        for (const std::string& path : {std::string(), std::string(32, '0') + "/"}) {
            VERIFY_ANSWER(askOnLoopback("GET", root + path), 403, "token");
            VERIFY_ANSWER(askOnLoopback("POST", root + path + "games"), 403, "token");
        }
        COMPARE_TEXT(GameClient(link_).title(), "Rain");

        QVERIFY(!Access({}).isShared());
        QVERIFY(Access({.listen = "::"}).isShared());
        const Access everywhere({.listen = "0.0.0.0", .host = "Laptop.example"});
        const std::string path = everywhere.links(1).front().substr(root.rfind(':') + 2);
        COMPARE_TEXT(everywhere.admit("laptop.example:1", "", path + "games"), "games");
        VERIFY_CONTAINS(errorOf([&] { everywhere.admit("laptop.example", "", "/"); }), "token");
        VERIFY_CONTAINS(errorOf([&] { everywhere.admit("other.example", "", path); }), "host name");
    }

    void rateAndOpenGamesAreLimited() {
        serve({.limits = {.openGames = 2}});
        GameClient first(link_);
        GameClient second(link_);
        VERIFY_ANSWER(askOnLoopback("POST", link_ + "games"), 503, "Too many games");
        first.move("decline");
        second.move("give-up");
        COMPARE_TEXT(GameClient(link_).title() + GameClient(link_).title(), "RainRain");
        COMPARE_TEXT(stored(), "Rain to Bean: given up");

        serve({.limits = {.requestsPerSecond = 2}});
        int asked = 0;
        while (asked < 50 && get("").status != 429) {
            ++asked;
        }
        QVERIFY(asked >= 2 && asked < 50);
        QVERIFY(QTest::qWaitFor([this] { return get("").status == 200; }));
    }

    void silentConnectionsAreLimitedAndClosed() {
        serve({.limits = {.connections = 1, .connectionTime = std::chrono::seconds(1)}});
        QTcpSocket silent;
        silent.connectToHost(QHostAddress::LocalHost, portOfUrl(link_));
        QVERIFY(silent.waitForConnected());
        VERIFY_ANSWER(send(""), 503, "Too many connections");
        QTRY_COMPARE(silent.state(), QAbstractSocket::UnconnectedState);
        QVERIFY(QTest::qWaitFor([this] { return get("").status == 200; }));
    }

    void idleAndEndlessGamesAreStored() {
        serve({.limits = {.moves = 3, .idleTime = std::chrono::seconds(1)}});
        GameClient endless(link_);
        endless.click(id("Stone"));
        endless.move("back");
        endless.click(id("Food"));
        const GameClient untouched(link_);
        GameClient idle(link_);
        idle.click(id("Food"));
        QTRY_COMPARE(server_->status().saved.unfinished, 2U);
        COMPARE_TEXT(stored(), "Rain;Stone;<;Food to Bean: given up\nRain;Food to Bean: left");
        VERIFY_ANSWER(idle.move("back"), 404, "idle");
    }

    void aGameThatCannotBeSavedIsNotFinished() {
        GameClient game(link_);
        game.click(id("Food"));
        Database database(Project::reviewFileIn(site_->folder()));
        database.execute("CREATE TRIGGER refuse BEFORE INSERT ON games "
                         "BEGIN SELECT raise(ABORT, 'no room'); END");
        const HttpAnswer refused = game.click(id("Bean"));
        VERIFY_ANSWER(refused, 503, "Try again");
        QVERIFY(refused.body.find("sqlite") == std::string::npos);
        QTRY_VERIFY(server_->status().failure.find("no room") != std::string::npos);
        database.execute("DROP TRIGGER refuse");
        QCOMPARE(game.click(id("Bean")).status, 200);
        COMPARE_TEXT(stored(), "Rain;Food;Bean to Bean: finished");
    }

    void theCommandSavesOpenGamesOnCtrlC() {
        PlayProcess process(site_->folder(), {"--target", "Bean"});
        QVERIFY(process.link().starts_with("http://127.0.0.1:"));
        GameClient(process.link()).click(id("Stone"));
        QCOMPARE(process.end(SIGINT), 0);
        COMPARE_TEXT(stored(), "Rain;Stone to Bean: left");
    }

    void theGamesCommandWritesATable() {
        GameClient(link_).move("give-up");
        const std::string table = cliOutput({"games", site_->folder()});
        QVERIFY(
            table.starts_with("game,step,page,target,outcome,ended_at\n1,0,Rain,Bean,given up,"));
        const std::string file = site_->files().write("games.csv", "");
        fs::create_symlink(file, site_->files() / "link.csv");
        cliOutput({"games", site_->folder(), "--output", site_->files() / "link.csv"});
        VERIFY_CONTAINS(readFile(file), "1,0,Rain");
    }

    void aReadOnlyProjectIsRefusedBeforeAnyonePlays() {
        server_.reset();
        fs::permissions(Project::reviewFileIn(site_->folder()), fs::perms::owner_read);
        VERIFY_REFUSED(runCli({"play", site_->folder()}, {.unprivileged = true}), "read-only");
    }

    void theCommandSaysWhyItCannotServe() {
        const std::string port = std::to_string(portOfUrl(link_));
        const std::string project = site_->folder();
        VERIFY_REFUSED(runCli({"play", project, "--port", port}), "Port " + port + " is in use");
        VERIFY_REFUSED(runCli({"play", project, "--target", "Rain"}), "No page links to");
        VERIFY_REFUSED(runCli({"play", project, "--target", "Food"}), "two to four clicks");
        VERIFY_REFUSED(runCli({"play", project, "--target", "Beam"}), "Bean");
        VERIFY_REFUSED(runCli({"play", project, "--listen", "all"}), "not an IP address");
        QCOMPARE(runCli({"play", project, "--port", "70000"}).status, 2);
        const TextProject bare("Bean:");
        VERIFY_REFUSED(runCli({"play", bare.folder()}), "no page text");
    }
};

QTEST_GUILESS_MAIN(GameServerTest)
#include "game_server_test.moc"
