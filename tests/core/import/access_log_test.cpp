#include "core/base/text.h"
#include "core/import/views/crawlers.h"
#include "tests/support/checks.h"
#include "tests/support/observed_visits.h"
#include "tests/support/places.h"

using namespace desirepath;

class AccessLogTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    /// They cross midnight.
    const std::vector<LoggedView> views_{{"192.0.2.1", 590, "/"},
                                         {"2001:db8::7", 591, "/caf%C3%A9"},
                                         {"192.0.2.1", 595, "/caf%C3%A9", "/"},
                                         {"192.0.2.1", 601, "/b?id=7", "/"},
                                         {"2001:db8::7", 602, "/search?q=a+b", "/caf%C3%A9"},
                                         {"192.0.2.1", 603, "/c", "/caf%C3%A9"},
                                         {"2001:db8::7", 604, "/c", "/search?q=a+b"}};
    const std::string paths_ = "1x / /b?id=7\n1x / /café /c\n1x /café /c ?a b";

    /// Fills in {ip}, {url} and so on for each view.
    std::string written(const std::string& line, std::size_t begin = 0, std::size_t end = 7) const {
        std::string log;
        for (const LoggedView& view : std::span(views_).subspan(begin, end - begin)) {
            const std::size_t mark = view.url.find('?');
            const std::string query = mark == std::string::npos ? "" : view.url.substr(mark);
            std::string text = line;
            for (const auto& [name, value] : std::map<std::string, std::string>{
                     {"ip", view.address},
                     {"url", view.url},
                     {"stem", view.url.substr(0, mark)},
                     {"stem25", replaced(view.url.substr(0, mark), "%", "%25")},
                     {"?query", query},
                     {"query", query.empty() ? "-" : query.substr(1)},
                     {"ref", view.fullReferrer()},
                     {"ua", view.agent},
                     {"ua+", replaced(view.agent, " ", "+")},
                     {"ua%", replaced(view.agent, " ", "%20")},
                     {"clf", view.time("%d/May/%Y:%T -0500", -5)},
                     {"local", view.time("%d/May/%Y %T", -5)},
                     {"iso", view.time("%FT%T+02:00", 2)},
                     {"date", view.time("%F")},
                     {"time", view.time("%T")},
                     {"unix", std::to_string(1431993000 + view.second)}}) {
                text = replaced(text, fmt::format("{{{}}}", name), value);
            }
            log += text + "\n";
        }
        return log;
    }

    static std::uint64_t accountedFor(const Account& account) {
        std::uint64_t lines = account.readCount("views kept");
        for (const Tally& tally : account.skipped()) {
            lines += tally.count;
        }
        return lines;
    }

    static std::string storedBytes(const ObservedVisits& visits) {
        visits.derive();
        std::string bytes;
        for (const auto& entry : fs::directory_iterator(visits.folder / ".parts")) {
            bytes += readFile(entry.path());
        }
        return bytes;
    }

private slots:
    void everyFormatGivesTheSamePaths_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("format");
        const auto row = [](const char* name, const QString& line, const QString& header = {},
                            const QString& format = {}) {
            QTest::newRow(name) << header << line << format;
        };
        const QString rest = " [{clf}] \"GET {url} HTTP/1.1\" 200 5 \"{ref}\" \"{ua}\"";
        row("combined", "{ip} - Ann Lee" + rest + "\r");
        row("virtual host", "example.org:443 {ip} - -" + rest + " 0.003 \"10.0.0.9:8080\"");
        row("behind a proxy", "10.0.0.1 - -" + rest + " \"{ip}, 10.0.0.2\"");
        row("named extras", "10.0.0.1 - -" + rest + " rt=0.1 xff=\"{ip}\"");
        row("forwarded first", "{ip}, 10.0.0.2 - -" + rest);
        row("syslog", "May 18 23:59:00 web nginx[12]: {ip} - -" + rest);
        row("IIS", "{date} {time} GET {stem} {query} {ip} {ua+} {ref} 200",
            "#Software: IIS\n#Fields: date time cs-method cs-uri-stem cs-uri-query c-ip "
            "cs(User-Agent) cs(Referer) sc-status\n");
        row("CloudFront",
            "{date}\t{time}\tFRA2\t{ip}\td1.cloudfront.net\t{stem25}\t200\t{ref}\t{ua%}\t{query}\t"
            "example.org",
            "#Fields: date time x-edge-location c-ip cs(Host) cs-uri-stem sc-status cs(Referer) "
            "cs(User-Agent) cs-uri-query x-host-header\n");
        row("Caddy", "{\"ts\":{unix}.0,\"request\":{\"remote_ip\":\"10.0.0.1\",\"client_ip\":"
                     "\"{ip}\",\"method\":\"GET\",\"host\":\"example.org\",\"uri\":\"{url}\","
                     "\"headers\":{\"User-Agent\":[\"{ua}\"],\"Referer\":[\"{ref}\"]}},\"status\":"
                     "200,\"resp_headers\":{\"Date\":[\"x\"],\"Content-Type\":[\"text/html\"]}}");
        row("nginx JSON", "{\"time_iso8601\":\"{iso}\",\"remote_addr\":\"{ip}\",\"request\":\"GET "
                          "{url} HTTP/2.0\",\"status\":\"200\",\"request_time\":\"0.1\","
                          "\"http_referer\":\"{ref}\",\"http_user_agent\":\"{ua}\"}");
        row("log_format", "{unix}.000|{ua}|{ref}|example.org{url}|200|{ip}", "",
            "log_format piped '$msec|$http_user_agent|$http_referer|'\n"
            "  '$host$request_uri|$status|${remote_addr}';");
        row("LogFormat", "{date} {time} {ip}, 10.0.0.2 200 GET {stem}{?query} \"{ua}\" {ref}", "",
            "LogFormat \"%{%F %T}t %{X-Forwarded-For}i %>s %m %U%q \\\"%{User-Agent}i\\\" "
            "%{Referer}i\" own");
        row("hosting service", "example.org {ip} - - [{clf}] (0 s)" + rest.mid(8));
        row("Docker", "{\"log\":\"{ip} - -" + QString(rest).replace("\"", "\\\"") +
                          "\\n\",\"stream\":\"stdout\",\"time\":\"2020-01-01T00:00:00Z\"}");
        row("Caddy's console",
            "web-1 | {date} {time}.000\tINFO\thttp.log.access\thandled request\t{\"request\": "
            "{\"remote_ip\": \"{ip}\", \"host\": \"example.org\", \"uri\": \"{url}\", \"headers\": "
            "{\"User-Agent\": [\"{ua}\"], \"Referer\": [\"{ref}\"]}}, \"status\": 200}");
        row("JSON with a server's own escapes",
            "May 18 23:59:00 web nginx: {\"time\":\"{iso}\",\"ip\":\"{ip}\",\"uri\":\"{url}\","
            "\"cookie\":\"\\x22\",\"referer\":\"{ref}\",\"user_agent\":\"{ua}\"}");
        row("CloudFront's JSON",
            "{\"timestamp(ms)\":\"{unix}000\",\"c-ip\":\"{ip}\",\"cs(Host)\":\"d1.cloudfront.net\","
            "\"cs-uri-stem\":\"{stem25}\",\"cs(Referer)\":\"{ref}\",\"cs(User-Agent)\":\"{ua}\","
            "\"cs-uri-query\":\"{query}\",\"x-host-header\":\"example.org\"}");
        row("W3C with quotes, hosts in URLs and an empty second column",
            "{date} {time} 10.0.0.1 {ip} - \"example.org{url}\" \"{ua}\" \"{ref}\"",
            "#Version: 1.0\n\uFEFF#Fields:  date-local time-local c-ip X-Forwarded-For X-Real-IP "
            "cs-uri "
            "cs(User-Agent) cs(Referer)\n");
        row("rewritten URL and two upstreams",
            "/index.php?q=x 0.1, 0.2 {ip} {iso} {url} {ref} {ua}", "",
            "$uri$is_args$args $upstream_response_time $remote_addr $time_iso8601 $request_uri "
            "$http_referer $http_user_agent");
        const QString last = " {url} {ref} {ua}";
        const QString lastFields = " %U%q %{Referer}i %{User-Agent}i";
        row("time in pieces", "{ip} {local}.000 -0500" + last, "",
            "%h %{begin:%d/%b/%Y}t %{%T}t.%{msec_frac}t %{%z}t" + lastFields);
        row("date and clock apart, and a trailer", "{date} {ip} - {time}" + last, "",
            "LogFormat \"%{%F}t %h \\\n%{X-Sum}^ti %{%T}t" + lastFields + "\" own");
        row("table", "{ip},{iso},https://example.org{url},{ref}", "visitor,time,url,referrer\n");
    }

    void everyFormatGivesTheSamePaths() {
        QFETCH(QString, header);
        QFETCH(QString, line);
        QFETCH(QString, format);
        const std::string log = header.toStdString() + written(line.toStdString());
        const ImportOptions options{.values = {{"log-format", {format.toStdString()}}}};
        ObservedVisits visits;
        COMPARE_TEXT(visits.add(log, options).paths(), paths_);
        COMPARE_TEXT(visits.add(log, options).paths(), paths_);
        if (!header.startsWith("visitor")) {
            // The same visitor at the same moment, whatever the format and the time zone.
            COMPARE_TEXT(visits.add(combinedLog(views_)).paths(), paths_);
        }
        COMPARE_TEXT(visits.derive().facts().address, "https://example.org");
    }

    void aFormatStringSettlesTheOrderInDates() {
        const std::string log =
            "192.0.2.1 05/06/2015 23:59:00 /a\n192.0.2.1 06/06/2015 00:01:00 /b\n";
        const auto pathsWith = [&](const std::string& format) {
            return ObservedVisits().add(log, {.values = {{"log-format", {format}}}}).paths();
        };
        COMPARE_TEXT(pathsWith("%h %{%d/%m/%Y %T}t %U"), "1x /a /b");
        COMPARE_TEXT(pathsWith("%h %{%m/%d/%Y %T}t %U"), "");
    }

    void everyServersEscapesNameTheSamePage() {
        // As Apache, nginx and a browser write /"é"\x.
        const std::string log = combinedLog({{"192.0.2.1", 0, "/\\\"\\xc3\\xa9\\\"\\\\x"},
                                             {"192.0.2.1", 1, "/b", "/\\x22\\xC3\\xA9\\x22\\x5Cx"},
                                             {"192.0.2.1", 2, "/c", "/%22%C3%A9%22%5Cx"}});
        COMPARE_TEXT(ObservedVisits().add(log).paths(), "1x /\"é\"%5Cx /b\n1x /\"é\"%5Cx /c");
    }

    void aPlusInAPathOfIisIsASpace() {
        const std::string log = "#Fields: date time c-ip cs-uri-stem cs(Referer) sc-substatus\n"
                                "2015-05-18 10:00:00 192.0.2.1 /a+b - 0\n"
                                "2015-05-18 10:00:01 192.0.2.1 /c https://example.org/a%20b 0\n";
        COMPARE_TEXT(ObservedVisits().add(log).paths(), "1x /a b /c");
    }

    void fieldsMayChangeInMidFile() {
        const std::string log =
            "#Fields: date time c-ip cs-uri-stem cs-uri-query cs(Referer)\n" +
            written("{date} {time} {ip} {stem} {query} {ref}", 0, 3) +
            "#Fields: cs(Referer) cs-uri-query cs-uri-stem c-ip time date\n" +
            replaced(std::string(100000, '.'), ".", "- - /a.png 192.0.2.9 00:00:00 2015-05-19\n") +
            written("{ref} {query} {stem} {ip} {time} {date}", 3, 7);
        COMPARE_TEXT(ObservedVisits().add(log).paths(), paths_);
    }

    void theCommonFormatIsAChainAndProvesNoLink() {
        ObservedVisits visits;
        visits.add(written("{ip} - - [{clf}] \"GET {url} HTTP/1.0\" 200 5"));
        COMPARE_TEXT(visits.paths(), "1x / /café /b?id=7 /c\n1x /café /c ?a b");
        COMPARE_TEXT(visits.links(), "");
    }

    void aLogCaughtInMidLineCountsOnceWhenItHasGrown() {
        const std::string log = combinedLog(views_);
        for (std::size_t cut = log.size() - 165; cut < log.size(); cut += 7) {
            ObservedVisits visits;
            COMPARE_TEXT(visits.add(log.substr(0, cut)).add(log).paths(), paths_);
            QCOMPARE(visits.account().readCount("views kept"), 7U);
        }
    }

    void eachLineIsAccountedForOnce() {
        const std::string ip = "192.0.2.1";
        std::string log = combinedLog({{ip, 0, "/a"},
                                       {ip, 1, "/a.CSS?v=2"},
                                       {ip, 2, "/feed/"},
                                       {ip, 3, "/b", "", 500},
                                       {ip, 4, "/c", "", 302},
                                       {ip, 5, "/d", "", 200, "curl/8.0"},
                                       {ip, 6, "/e.pdf"}});
        log += "\n" + ip + " nonsense\n" + replaced(combinedLog({{ip, 7, "/f"}}), "GET", "HEAD");
        log += replaced(combinedLog({{ip, 8, "/g"}}), "\n", " sec_purpose=\"prefetch\"\n");
        const Account account = ObservedVisits().add(log).account();
        QCOMPARE(account.readCount("lines"), 11U);
        QCOMPARE(account.readCount("views kept"), 1U);
        QCOMPARE(account.skipped().size(), 10U);
        QCOMPARE(accountedFor(account), 11U);
        VERIFY_CONTAINS(account.pack(), "input0, line 9");
    }

    void theMessagesInAHerokuLogAreNoUnreadableLines() {
        const std::string line = "2025-03-14T10:00:00.000123+00:00 ";
        const std::string log =
            line + "app[web.1]: Started GET \"/a\" for 192.0.2.1\n" + line +
            "app[web.1]: Completed 200 OK in 5ms\n" + line + "app[worker.1]:\n" + line +
            "heroku[web.1]: State changed from up to down\n" + line +
            "heroku[router]: at=info method=GET path=\"/a\" fwd=\"192.0.2.1\" status=200\n" + line +
            "heroku[router]: at=info meth\n";
        const Account account = ObservedVisits().add(log).parts.at(0).account();
        QCOMPARE(account.readCount("page views"), 1U);
        QCOMPARE(account.skippedCount("messages of the app and its host"), 4U);
        QCOMPARE(account.skippedCount("lines that could not be read"), 1U);
        COMPARE_TEXT(joined(account.warnings(), " "), "");
    }

    void peopleAreToldFromPrograms() {
        const CrawlerList crawlers;
        for (const char* person :
             {"Mozilla/5.0 (Linux; Android 10; CUBOT X30) AppleWebKit/537.36 Chrome/90.0 Mobile",
              "Mozilla/5.0 (Linux; U; en-us; KFAPWI Build/JDQ39) AppleWebKit/535.19 Silk/3.13",
              "Mozilla/4.0 (compatible; MSIE 8.0; Windows NT 6.1)", "Opera/9.80 (X11) Presto/2.12",
              "Lynx/2.8.9rel.1 libwww-FM/2.14"}) {
            QVERIFY2(!crawlers.isCrawler(person), person);
        }
        for (const char* program :
             {"Mozilla/5.0 (Linux; Android 6.0.1; Nexus 5X) Chrome/99 (compatible; Googlebot/2.1)",
              "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 HeadlessChrome/120.0",
              "Mozilla/5.0 AppleWebKit/537.36 GPTBot/1.1", "python-requests/2.31", "Wget/1.21"}) {
            QVERIFY2(crawlers.isCrawler(program), program);
        }
        if (crawlers.hasPublicList()) {
            QVERIFY(crawlers.isCrawler("Mozilla/5.0 (X11; Linux x86_64) StatusCake"));
        }
    }

    void theLackOfThePublicListOfCrawlersIsTold() {
        const TempFolder data;
        const auto warnings = [&](const std::string& log) {
            qputenv("XDG_DATA_DIRS", data.path().c_str());
            qputenv("XDG_DATA_HOME", data.path().c_str());
            const Account account = ObservedVisits().add(log).parts.at(0).account();
            qunsetenv("XDG_DATA_DIRS");
            qunsetenv("XDG_DATA_HOME");
            return joined(account.warnings(), " ");
        };
        VERIFY_CONTAINS(warnings(combinedLog(views_)), "Install the package uap-core");
        COMPARE_TEXT(warnings(written("{ip} - - [{clf}] \"GET {url} HTTP/1.0\" 200 5")), "");
        data.write("uap-core/regexes.yaml",
                   "- regex: '(a|Nosy|b)'\n  device_replacement: 'Spider'\n");
        COMPARE_TEXT(warnings(combinedLog(views_)), "");
    }

    void nothingStoredTellsWhoCame() {
        const std::string ip = "203.0.113.77";
        ObservedVisits visits;
        visits.add(
            combinedLog({{ip, 0, "/a?sid=SECRET&utm_id=SECRET", "http://" + ip + "/x"},
                         {ip, 1, "/whois/" + ip, "https://mail.net/SECRET"},
                         {ip, 2, "/wiki/User:2001:DB8::77"},
                         {ip, 3, "/search?q=SECRET%40mail.net", "/a"},
                         {ip, 4, "/ping/" + ip + "/a.png", "", 404},
                         {ip, 5, "/b?id=SECRET0123456789ab", "/search?q=SECRET%40mail.net"}}) +
            ip + " SECRET\n" + ip + " " + combinedLog({{ip, 6, "/c"}}));
        const std::string bytes = asciiLower(storedBytes(visits));
        for (const char* trace : {"203.0.113", "\xCB\x00\x71\x4D", "db8", "secret", "firefox"}) {
            const std::string_view text(trace, trace[0] == '\xCB' ? 4 : std::strlen(trace));
            QVERIFY2(bytes.find(text) == std::string::npos, trace);
        }
        COMPARE_TEXT(visits.paths(), "1x /a /b ?");
    }

    void badInputNamesTheWayOut() {
        const std::string endless = combinedLog(views_) + std::string(17 << 20, 'x');
        VERIFY_CONTAINS(errorOf([&] { ObservedVisits().add(endless); }),
                        "input0, line 8: the line is longer than 16 MiB");
        const auto withFormat = [&](const std::string& format) {
            return errorOf([&] {
                ObservedVisits().add(combinedLog(views_), {.values = {{"log-format", {format}}}});
            });
        };
        VERIFY_CONTAINS(withFormat("%h %r"), "has no time");
        VERIFY_CONTAINS(withFormat("%t|%h|%r"), "fits the log format given");
    }

    void realLogsAreRead() {
        SKIP_WITHOUT_SHARED_DATA();
        for (const char* name : {"amazon_cloudfront_web", "caddy_json", "common_vhost", "iis"}) {
            ObservedVisits visits;
            visits.addInput(sharedData(fmt::format("logs/syntax-{}.log", name)));
            COMPARE_TEXT(visits.parts.at(0).format(), "access-log");
            QCOMPARE(visits.account().skippedCount("lines that could not be read"), 0U);
        }
        ObservedVisits visits;
        visits.addInput(sharedData("logs/semicomplete-access.log.gz"));
        QCOMPARE(visits.account().readCount("lines"), 10000U);
        QCOMPARE(accountedFor(visits.account()), 10000U);
        VERIFY_CONTAINS(visits.derive().facts().address, "semicomplete.com");
        const std::string paths = visits.paths();
        VERIFY_CONTAINS(paths, "/projects/xdotool /projects/xdotool/xdotool.xhtml");
        for (const char* other : {".png", ".css", ".js", ".ico", ".xml", "flav="}) {
            QVERIFY2(paths.find(other) == std::string::npos, other);
        }
        QVERIFY(storedBytes(visits).find("198.18.") == std::string::npos);
    }
};

QTEST_GUILESS_MAIN(AccessLogTest)
#include "access_log_test.moc"
