#include "core/base/text.h"
#include "core/base/word_list.h"
#include "tests/support/checks.h"
#include "tests/support/nginx_server.h"
#include "tests/support/observed_visits.h"
#include "tests/support/places.h"
#include "tests/support/proxy_server.h"

#include <QTcpSocket>

using namespace desirepath;

/// Scripted visitors walk a site whose page on beans mentions blackfly but does not link to it.
class NginxLogTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    TempFolder folder_;
    std::optional<NginxServer> server_;
    /// Of the server that the visitors walk.
    std::uint16_t port_ = 0;
    std::size_t requests_ = 0;
    std::string address_;
    std::string agent_;

    const std::string pipedFormat_ = "$msec|$http_x_forwarded_for|$request_uri|$status|"
                                     "$http_referer|$http_user_agent";

    void writePage(const std::string& name, const std::string& title, const std::string& text) {
        folder_.write("site/" + name,
                      fmt::format("<!doctype html><html><head><title>{0}</title></head><body><main>"
                                  "<h1>{0}</h1><p>{1}</p></main></body></html>",
                                  title, text));
    }

    void writeSite() {
        writePage("index.html", "Garden",
                  "Start with <a href=/beans.html>beans</a> or <a href=/roses.html>roses</a>.");
        writePage("beans.html", "Beans",
                  "Pinch out the tips against blackfly and other <a href=/pests>pests</a>.");
        writePage("roses.html", "Roses",
                  "They seldom get blackfly, but have their own <a href=/pests>pests</a>.");
        writePage("pests/index.html", "Pests", "Above all <a href=/blackfly.html>blackfly</a>.");
        writePage("blackfly.html", "Blackfly", "An aphid that ants keep for its honeydew.");
        folder_.write("site/style.css", "p { margin: 0 }");
    }

    /// Returns the status.
    int get(const std::string& path, const std::string& from = {}, const std::string& header = {}) {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, port_);
        ++requests_;
        socket.write(
            fmt::format(
                "GET {} HTTP/1.0\r\nUser-Agent: {}\r\nX-Forwarded-For: {}\r\n{}{}\r\n", path,
                agent_, address_, header,
                from.empty() ? "" : fmt::format("Referer: http://127.0.0.1:{}{}\r\n", port_, from))
                .c_str());
        socket.waitForDisconnected();
        return socket.readAll().mid(9, 3).toInt();
    }

    void arrive(const std::string& address, const std::string& agent = LoggedView().agent) {
        address_ = address;
        agent_ = agent;
        QCOMPARE(get("/"), 200);
        QCOMPARE(get("/style.css", "/"), 200);
    }

    void goThroughPests(const std::string& from) {
        QVERIFY(isListed(std::to_string(get("/pests", from)), "301 308"));
        QCOMPARE(get("/pests/", from), 200);
        QCOMPARE(get("/blackfly.html", "/pests/"), 200);
    }

    void walk(std::uint16_t port) {
        port_ = port;
        requests_ = 0;
        // Two tabs: a chain in time order would lead through the roses.
        arrive("203.0.113.1");
        get("/beans.html", "/");
        get("/roses.html", "/");
        goThroughPests("/beans.html");

        arrive("2001:db8::2", "Mozilla/5.0 (Linux; Android 10; CUBOT X30) Chrome/90.0 Mobile");
        get("/roses.html", "/");
        QCOMPARE(get("/", "", "If-None-Match: *\r\n"), 304); // back
        get("/beans.html", "/");
        QCOMPARE(get("/gone.html", "/beans.html"), 404);
        goThroughPests("/beans.html");

        arrive("203.0.113.3");
        get("/beans.html", "/");
        get("/search?q=black+bugs", "/beans.html");
        get("/blackfly.html", "/search?q=black+bugs");

        arrive("203.0.113.4");
        get("/roses.html", "/");
        goThroughPests("/roses.html");

        // If these counted, the roses would come first.
        for (int bot = 10; bot < 20; ++bot) {
            arrive(fmt::format("203.0.113.{}", bot),
                   bot % 2 == 0 ? LoggedView().agent : "Mozilla/5.0 (compatible; bingbot/2.0)");
            get(bot % 2 == 0 ? "/robots.txt" : "/");
            get("/roses.html", "/");
            goThroughPests("/roses.html");
        }
    }

    /// Standard output; or the errors, if it fails.
    std::string run(const char* command, const char* project,
                    const std::vector<std::string>& arguments) const {
        QStringList words{command, (folder_ / project).c_str()};
        std::ranges::transform(arguments, std::back_inserter(words), qt);
        QProcess cli;
        cli.start((programFolder() / "desirepath-cli").c_str(), words);
        cli.waitForFinished();
        return (cli.exitCode() == 0 ? cli.readAll() : cli.readAllStandardError()).toStdString();
    }

    std::string suggestions(const char* project, const std::string& columns,
                            const std::string& rank = "frequency") const {
        return replaced(run("suggest", project,
                            {"--target", "/blackfly.html", "--format", "csv", "--columns", columns,
                             "--rank", rank}),
                        "\r", "");
    }

    std::string funnel(const char* project) const {
        return run("funnel", project, {"--target", "/blackfly.html", "--format", "json"});
    }

    std::string log(const char* name) const { return server_->folder() / name; }

private slots:
    void initTestCase() {
        SKIP_WITHOUT_NGINX();
        writeSite();
        server_.emplace(
            folder_ / "site",
            "access_log @FOLDER@/main.log main; access_log @FOLDER@/json.log json;"
            "access_log @FOLDER@/piped.log piped; location = /search { return 200; }",
            R"(log_format main '$remote_addr - $remote_user [$time_local] "$request" $status '
                   '$body_bytes_sent "$http_referer" "$http_user_agent" "$http_x_forwarded_for"';
               log_format json escape=json '{"time":"$time_iso8601","remote_addr":"$remote_addr",'
                   '"x_forwarded_for":"$http_x_forwarded_for","request":"$request",'
                   '"status":$status,"referrer":"$http_referer","agent":"$http_user_agent"}';
               log_format piped ')" +
                pipedFormat_ + "';");
        walk(server_->port());
        server_->stop();
        VERIFY_CONTAINS(run("import", "garden", {folder_ / "site", log("main.log")}), "4 visits");
    }

    void theLinkLeftOutRanksFirst() {
        COMPARE_TEXT(suggestions("garden", "source,paths,target_paths,searches"),
                     "source,paths,target_paths,searches\n"
                     "/beans.html,3,4,black bugs (1)\n/roses.html,1,4,\n");
        VERIFY_CONTAINS(suggestions("garden", "source,rank", "clicks-saved"), "/beans.html,1");
        VERIFY_CONTAINS(suggestions("garden", "source,rank", "best"), "/beans.html,1");
    }

    void otherFormatsAndOrdersGiveTheSameFunnel() {
        VERIFY_CONTAINS(funnel("garden"), "/beans.html");
        run("import", "json", {log("json.log")});
        run("import", "json", {folder_ / "site"});
        COMPARE_TEXT(funnel("json"), funnel("garden"));
        run("import", "piped", {log("piped.log"), folder_ / "site", "--log-format", pipedFormat_});
        COMPARE_TEXT(funnel("piped"), funnel("garden"));
        run("import", "json", {log("main.log")});
        COMPARE_TEXT(funnel("json"), funnel("garden"));
    }

    void caddyGivesTheSameFunnel() {
        if (!ProxyServer::isInstalled("caddy")) {
            QSKIP("Install caddy to run this test");
        }
        ProxyServer caddy("caddy", {"run", "--adapter", "caddyfile", "--config"},
                          "{\nadmin off\nauto_https off\n}\n:@PORT@ {\nbind 127.0.0.1\n"
                          "log {\noutput stdout\n}\nrespond /search ok 200\nfile_server\nroot * " +
                              (folder_ / "site").string() + "\n}\n");
        walk(caddy.port());
        run("import", "caddy", {caddy.finishLog(requests_), folder_ / "site"});
        COMPARE_TEXT(funnel("caddy"), funnel("garden"));
    }

    void haproxyGivesTheSameFunnel() {
        if (!ProxyServer::isInstalled("haproxy")) {
            QSKIP("Install haproxy to run this test");
        }
        const NginxServer origin(folder_ / "site", "location = /search { return 200; }");
        ProxyServer haproxy("haproxy", {"-db", "-f"},
                            fmt::format(R"(
            global
                maxconn 50
            listen web
                mode http
                bind 127.0.0.1:@PORT@
                log stdout format raw local0
                option httplog
                option dontlognull
                capture request header Referer len 200
                capture request header User-Agent len 200
                capture request header X-Forwarded-For len 50
                server origin 127.0.0.1:{}
)",
                                        origin.port()));
        walk(haproxy.port());
        run("import", "haproxy", {haproxy.finishLog(requests_), folder_ / "site"});
        COMPARE_TEXT(funnel("haproxy"), funnel("garden"));
    }

    void logsAloneGiveUncheckedCandidatesAndCanBeRemoved() {
        run("import", "alone", {log("main.log")});
        const std::string candidates = suggestions("alone", "source,snippet");
        VERIFY_CONTAINS(candidates, "/beans.html,text not checked");
        QVERIFY(candidates.find("/pests") == std::string::npos);
        run("import", "alone", {folder_ / "site"});
        run("inputs", "alone", {"--remove", "1"});
        VERIFY_CONTAINS(run("info", "alone", {"--format", "json"}), "\"paths\": 0");
    }

    void theProjectHoldsNoAddressOrAgent() {
        for (const auto& entry : fs::recursive_directory_iterator(folder_ / "garden")) {
            const std::string bytes = entry.is_regular_file() ? readFile(entry.path()) : "";
            for (const char* trace : {"203.0.113", "2001:db8", "127.0.0.1", "Firefox", "CUBOT"}) {
                QVERIFY2(bytes.find(trace) == std::string::npos, entry.path().c_str());
            }
        }
    }
};

QTEST_GUILESS_MAIN(NginxLogTest)
#include "nginx_log_test.moc"
