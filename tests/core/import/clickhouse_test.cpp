#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/observed_visits.h"
#include "tests/support/places.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTcpServer>
#include <QTcpSocket>

#include <sys/prctl.h>

#include <csignal>
#include <map>
#include <random>

using namespace desirepath;

class ClickHouseTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    TempFolder folder_;
    QProcess server_;
    quint16 port_ = 0;

    bool isListening() const {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, port_);
        return socket.waitForConnected(200);
    }

    std::string ask(const std::string& query, const std::string& input = {}) const {
        QProcess client;
        client.setProcessChannelMode(QProcess::MergedChannels);
        client.start("clickhouse-client", {"--host", "127.0.0.1", "--port", QString::number(port_),
                                           "--query", qt(query)});
        client.write(input.data(), qint64(input.size()));
        client.closeWriteChannel();
        client.waitForFinished();
        return client.readAll().toStdString();
    }

    /// Simulated visits with tabs, reloads, returns, searches, pauses and rows that stand twice.
    static std::string simulatedViews() {
        std::mt19937 random(8);
        std::string rows;
        for (int visitor = 0; visitor < 500; ++visitor) {
            std::vector<LoggedView> views{{"", 0, "/", "https://www.google.com/"}};
            for (int step = 1, steps = int(random() % 14); step <= steps; ++step) {
                const LoggedView earlier =
                    views[views.size() - 1 - random() % std::min(views.size(), 2UL)];
                const auto kind = random() % 8;
                const std::string url = kind == 0 && earlier.url.find("?q") == std::string::npos
                                            ? fmt::format("/search?q=w{}", step)
                                            : fmt::format("/p{}/?id={}&x=1", step, random() % 2);
                const int second = views.back().second + (random() % 20 == 0 ? 1801 : 1);
                views.push_back(kind == 1 ? earlier : LoggedView{"", 0, url, earlier.url});
                views.back().second = second;
            }
            for (const LoggedView& view : views) {
                const std::string row =
                    fmt::format("v{},{},https://example.org{},{}\n", visitor,
                                1431993000 + view.second, view.url, view.fullReferrer());
                rows += random() % 10 == 0 ? row + row : row;
            }
        }
        return rows;
    }

    static std::map<std::string, std::uint64_t> weightsOfPaths(const Part& part) {
        std::map<std::string, std::uint64_t> weights;
        for (std::size_t path = 0; path < part.paths().size(); ++path) {
            std::string pages = (part.paths()[path].flags & Observed) != 0 ? "" : "game";
            for (const StoredStep& step : part.steps(path)) {
                pages.append(" ").append(part.names()[step.page]);
            }
            weights[pages] += part.paths()[path].weight;
        }
        return weights;
    }

private slots:
    void initTestCase() {
        const QString program =
            QStandardPaths::findExecutable("clickhouse-server", {"/usr/sbin", "/usr/bin"});
        if (program.isEmpty() || QStandardPaths::findExecutable("clickhouse-client").isEmpty()) {
            QSKIP("Install clickhouse-server and clickhouse-client to run this test");
        }
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        port_ = probe.serverPort();
        probe.close();
        const std::string config = folder_.write(
            "config.xml",
            fmt::format("<yandex><listen_host>127.0.0.1</listen_host><tcp_port>{}</tcp_port>"
                        "<logger><level>error</level></logger>"
                        "<path>{}/</path><mark_cache_size>1000000</mark_cache_size>"
                        "<users_config>config.xml</users_config><profiles><default/></profiles>"
                        "<quotas><default/></quotas><users><default><password/>"
                        "<networks><ip>127.0.0.1</ip></networks><profile>default</profile>"
                        "<quota>default</quota></default></users></yandex>",
                        port_, folder_.path().string()));
        server_.setWorkingDirectory(folder_.path().c_str());
        server_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
        server_.start(program, {qt("--config-file=" + config)});
        QTRY_VERIFY2_WITH_TIMEOUT(isListening(), server_.readAllStandardError(), 10000);
    }

    void cleanupTestCase() {
        server_.kill();
        server_.waitForFinished();
    }

    void theQueryGivesTheReadersPaths() {
        const std::string rows = simulatedViews();
        COMPARE_TEXT(ask("CREATE TABLE page_views (visitor String, time DateTime, url String, "
                         "referrer String) ENGINE = Memory"),
                     "");
        COMPARE_TEXT(ask("INSERT INTO page_views FORMAT CSV", rows), "");
        const std::string table = ask(readFile(sourceFolder() / "resources/clickhouse/paths.sql"));
        QVERIFY2(table.starts_with("\"path\",\"count\""), table.substr(0, 1500).c_str());

        ObservedVisits warehouse;
        warehouse.add(table, {.values = {{"paths", {"visits"}}}});
        auto actual = weightsOfPaths(warehouse.parts.at(0));
        const auto expected =
            weightsOfPaths(ObservedVisits().add("visitor,time,url,referrer\n" + rows).derive());
        QVERIFY(expected.size() > 300);
        for (const auto& [path, weight] : expected) {
            COMPARE_TEXT(fmt::format("{}{}", actual[path], path),
                         fmt::format("{}{}", weight, path));
        }
        QCOMPARE(actual.size(), expected.size());
    }
};

QTEST_GUILESS_MAIN(ClickHouseTest)
#include "clickhouse_test.moc"
