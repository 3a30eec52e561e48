#include "core/base/text.h"
#include "core/import/crawl/robots.h"
#include "core/import/crawl/sitemap.h"
#include "core/import/importer.h"
#include "core/import/parts/supersession.h"
#include "tests/support/checks.h"
#include "tests/support/nginx_server.h"
#include "tests/support/website_part.h"

#include <QDir>
#include <QProcess>

#include <future>

using namespace desirepath;

class CrawlTest : public QObject {
    Q_OBJECT

    static ImportOptions fast(std::map<std::string, std::vector<std::string>> values = {}) {
        values.try_emplace("rate", std::vector<std::string>{"5000"});
        values.try_emplace("max-pages", std::vector<std::string>{"2000"});
        return {.values = std::move(values)};
    }

    static void writePage(const TempFolder& root, const std::string& name,
                          const std::vector<std::string>& hrefs = {}) {
        std::string body = "<p>This is " + name;
        for (const std::string& href : hrefs) {
            body += fmt::format(" and <a href='{}'>that</a>", href);
        }
        root.write(name, webPage(name, body));
    }

    static std::size_t requestsFor(const NginxServer& server, std::string_view start) {
        return std::size_t(qt(readFile(server.accessLog())).count("GET " + qt(start)));
    }

    static bool allowed(std::string_view rules, std::string_view address) {
        return Robots(rules).allows(parseUrl(address).value_or(Url()));
    }

private slots:
    void readsRobotsAsTheRfcSays() {
        const std::string_view rules = "\xEF\xBB\xBFuser-agent: *\r\nDisallow: /a # why\r\n"
                                       "Allow: /a/open\nDisallow: /*.php$\nDisallow: /tie\n"
                                       "Allow: /tie\nDisallow: /%7Ecafé\nDisallow: /*?*sort=\n"
                                       "Disallow: /x%2A\nDisallow:\nUser-agent: other\nDisallow: /";
        for (const char* address : {"/", "/a/open/1", "/x.php?y", "/tie", "/A", "/xy", "/sort="}) {
            QVERIFY2(allowed(rules, address), address);
        }
        for (const char* address : {"/ab", "/b.php/c.php", "/~caf%c3%a9", "/l?a&sort=1", "/x*"}) {
            QVERIFY2(!allowed(rules, address), address);
        }
        const std::string_view own =
            "User-agent: *\nDisallow: /\nUser-agent: desirepath/1\n\n"
            "User-agent: b\nDisallow: /1\nUser-agent: DESIREPATH\nDisallow: /2";
        QVERIFY(allowed(own, "/0") && !allowed(own, "/1") && !allowed(own, "/2"));
        const std::string_view delayed =
            "User-agent: *\nCrawl-delay: 2\nUser-agent: b\nDisallow: /1";
        QVERIFY(!allowed(delayed, "/1"));
        QCOMPARE(Robots(delayed).crawlDelay(), 2.0);
        QCOMPARE(
            Robots("User-agent: a\nUser-agent: *\nCrawl-delay: 2\nUser-agent: b\nCrawl-delay: 90")
                .crawlDelay(),
            2.0);
        QCOMPARE(Robots("User-agent: DesirePath\nUser-agent: *\nCrawl-delay: 2\nUser-agent: "
                        "*\nCrawl-delay: 90")
                     .crawlDelay(),
                 2.0);
    }

    void takesRulesFromAnotherHostAndFromEachHeader() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        writePage(root, "index.html", {"a.html", "b.html", "c.html"});
        for (const char* name : {"a.html", "b.html", "c.html"}) {
            writePage(root, name);
        }
        root.write("rules.txt", "User-agent: *\nDisallow: /c");
        const NginxServer other(root.path());
        const NginxServer server(
            root.path(),
            "location = /robots.txt { return 301 " + other.url("/rules.txt") +
                "; }"
                "location = /a.html { add_header X-Robots-Tag 'otherbot: nofollow'; add_header "
                "X-Robots-Tag noindex; }"
                "location = /b.html { add_header X-Robots-Tag 'otherbot: nofollow, noindex'; }");
        const WebsitePart site(server.url(), fast());
        COMPARE_TEXT(site.pages(), "/ /a.html /b.html");
        QVERIFY((site.stored("/a.html").flags & NotATarget) != 0);
        QVERIFY((site.stored("/b.html").flags & NotATarget) == 0);
    }

    void readsSitemapsButNoEntity() {
        COMPARE_TEXT(joined(parseSitemap("http://a/1\r\n\r\nhttp://a/2").pages, " "),
                     "http://a/1 http://a/2");
        COMPARE_TEXT(joined(parseSitemap("\n<?xml version='1.0'?><urlset><url><loc>/1?a&amp;b</loc>"
                                         "<image:loc>/no</image:loc></url><url><lo")
                                .pages,
                            " "),
                     "/1?a&b");
        const TempFolder folder;
        QVERIFY(parseSitemap("<!DOCTYPE urlset [<!ENTITY e SYSTEM '" + folder.write("e", "/x") +
                             "'>]><urlset><url><loc>&e;</loc></url></urlset>")
                    .pages.empty());
    }

    void readsFeedsAsSitemaps() {
        COMPARE_TEXT(joined(parseSitemap("<rss><channel><link>/no</link><item><title>A</title>"
                                         "<link>/1</link></item></channel></rss>")
                                .pages,
                            " "),
                     "/1");
        COMPARE_TEXT(joined(parseSitemap("<feed><link href='/no'/><entry><link href='/1'/>"
                                         "<link rel='edit' href='/no'/></entry></feed>")
                                .pages,
                            " "),
                     "/1");
    }

    void readsALargeSitemapThatPacksWell() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const NginxServer server(root.path(), "gzip on; gzip_types text/xml;");
        writePage(root, "index.html");
        writePage(root, "a.html");
        root.write("sitemap.xml", "<urlset>" + std::string(15 << 20, ' ') + "<url><loc>" +
                                      server.url("/a.html") + "</loc></url></urlset>");
        COMPARE_TEXT(WebsitePart(server.url(), fast()).pages(), "/ /a.html");
    }

    void keepsAPageWhoseAddressHasTwoSlashes() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const NginxServer server(root.path());
        writePage(root, "index.html", {server.url("//a.html")});
        writePage(root, "a.html");
        COMPARE_TEXT(WebsitePart(server.url(), fast()).pages(), "/ /a.html");
    }

    void aCrawlAndAFolderReplaceEachOther() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const NginxServer server(root.path());
        writePage(root, "index.html", {"a.html", "b.html", "gone.html"});
        for (const char* name : {"a.html", "b.html", "gone.html", "d/index.html"}) {
            writePage(root, name);
        }
        const WebsitePart folder(root.path());
        fs::remove(root / "gone.html");
        const WebsitePart crawled(server.url(), fast());
        QVERIFY(supersedes(crawled.part(), folder.part()));
        QVERIFY(supersedes(folder.part(), crawled.part()));
        QVERIFY(!supersedes(WebsitePart(server.url("/d/"), fast()).part(), folder.part()));
    }

    void staysOnTheSiteAndWithinItsRules() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        NginxServer other(root.path());
        NginxServer server(root.path(), fmt::format(R"(
            location = /old {{ return 301 /a; }}    location = /away {{ return 302 {}; }}
            location = /sneak {{ return 302 /private/p.html; }}
            location = /ping {{ return 302 /pong; }}  location = /pong {{ return 302 /ping; }}
            location = /broken {{ return 500; }}
            location = /k.html {{ charset koi8-r; add_header X-Robots-Tag noindex; }})",
                                                    other.url()));
        writePage(root, "index.html",
                  {"old", "away", "sneak", "ping", "broken", "gone", "data", "k.html?utm_source=x",
                   "private/p.html", other.url(), "é 1.html"});
        for (const char* name : {"a/index.html", "private/p.html", "orphan.html", "é 1.html"}) {
            writePage(root, name);
        }
        root.write("k.html", "<p>\xEB\xCF\xD4");
        root.write("data", "1,2,3");
        root.write("robots.txt",
                   "User-agent: *\nDisallow: /private/\nSitemap: " + server.url("/maps.xml"));
        root.write("maps.xml", fmt::format("<sitemapindex><sitemap><loc>{}</loc></sitemap><sitemap>"
                                           "<loc>{}</loc></sitemap></sitemapindex>",
                                           server.url("/map.xml.gz"), other.url("/maps.xml")));
        const std::string map =
            root.write("map.xml", "<urlset><url><loc> " + server.url("/orphan.html") +
                                      " </loc></url></urlset>");
        QCOMPARE(QProcess::execute("gzip", {qt(map)}), 0);

        const WebsitePart site(server.url(), fast());
        server.stop();
        other.stop();
        COMPARE_TEXT(site.pages(), "/ /a /k.html /orphan.html /é 1.html");
        COMPARE_TEXT(site.redirects(), "/old>/a");
        COMPARE_TEXT(site.text("/k.html"), "Кот");
        QVERIFY(site.stored("/k.html").flags & NotATarget);
        QCOMPARE(requestsFor(other, "/") + requestsFor(server, "/private"), 0U);
        for (const char* reason :
             {"redirects to other sites", "redirects that lead in a circle",
              "addresses with no page", "pages that could not be fetched",
              "addresses that are not web pages", "addresses that robots.txt disallows",
              "sitemaps on other sites"}) {
            QVERIFY2(site.skipped(reason) == 1, reason);
        }
    }

    void keepsToTheFolderAndTheLimits() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const NginxServer server(root.path(),
                                 "gzip on; location = /d/slow.html { gzip off; limit_rate 500; }");
        writePage(root, "d/index.html",
                  {"../dx.html", "big.html", "slow.html", "1.html", "2.html"});
        for (const char* name : {"dx.html", "d/1.html", "d/2.html"}) {
            writePage(root, name);
        }
        root.write("d/big.html", "<p>" + std::string(3 << 20, 'x'));
        root.write("d/slow.html", "<p>" + std::string(50'000, 'x'));
        const WebsitePart site(
            server.url("/d"),
            fast({{"max-pages", {"2"}}, {"max-page-size", {"1"}}, {"timeout", {"2"}}}));
        COMPARE_TEXT(site.pages(), "/d /d/1.html");
        VERIFY_CONTAINS(site.warnings(), "big.html was left out: it is larger than 1 MiB");
        VERIFY_CONTAINS(site.warnings(), "limit of 2 pages, with 1 address still to fetch");
        QCOMPARE(site.skipped("pages that could not be fetched"), 1U);
    }

    void escapesEndlessAddresses() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const NginxServer server(root.path(), R"(
            default_type text/html;
            location /calendar { return 200 '<p>No events on $arg_day <a href="?day=1$request_id">Next</a>'; }
            location /maze/ { return 200 '<a href="deeper/">On</a>'; })");
        writePage(root, "index.html", {"calendar", "maze/", "a.html?id=7", "a.html?id=8"});
        writePage(root, "a.html");
        const WebsitePart site(server.url(), fast());
        VERIFY_CONTAINS(site.pages(), "/a.html?id=7 /a.html?id=8");
        QVERIFY(site.part().pages().size() < 120);
        QCOMPARE(site.skipped("addresses that look endless, as in a calendar or filter"), 2U);
    }

    void keepsItsPaceAndWaitsWhenAsked() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        NginxServer server(root.path(), R"(
            access_log @FOLDER@/times.log times;
            location = /a.html { limit_req zone=slow; limit_req_status 429; add_header Retry-After 2 always; }
            location = /later.html { add_header Retry-After "Fri, 01 Jan 2100 00:00:00 GMT" always; return 503; })",
                           "log_format times '$msec'; limit_req_zone all zone=slow:1m rate=40r/m;");
        writePage(root, "index.html", {"a.html?id=1", "a.html?id=2"});
        writePage(root, "a.html");
        COMPARE_TEXT(WebsitePart(server.url(), fast({{"rate", {"5"}}})).pages(),
                     "/ /a.html?id=1 /a.html?id=2");
        VERIFY_CONTAINS(errorOf([&] { WebsitePart(server.url("/later.html"), fast()); }),
                        "stay away");
        server.stop();
        // robots.txt, the home page, the sitemap, one page, a refusal, the other page.
        const QStringList times = qt(readFile(server.folder() / "times.log")).split('\n');
        QVERIFY(times[4].toDouble() - times[0].toDouble() > 0.5);
        QVERIFY(times[5].toDouble() - times[4].toDouble() > 1.9);
    }

    void saysWhyThereIsNothingToRead() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const auto errorAt = [](const NginxServer& server, const ImportOptions& options = fast()) {
            return errorOf([&] { WebsitePart(server.url(), options); });
        };
        NginxServer server(root.path(), "location = / { return 401; }");
        VERIFY_CONTAINS(errorAt(server), "gave no page to read (HTTP status 401)");
        VERIFY_CONTAINS(errorAt(server, fast({{"rate", {"0"}}})), "(--rate) must be a number");
        root.write("robots.txt", "User-agent: *\nDisallow: /");
        VERIFY_CONTAINS(errorAt(server), "robots.txt disallows it");
        VERIFY_CONTAINS(errorAt(NginxServer(root.path(), "return 500;")), "rules cannot be read");
        VERIFY_CONTAINS(errorAt(NginxServer(root.path(), "return 444;")), "Cannot reach");
    }

    void stopsWhenTheSiteGoesDownAndGoesOnLater() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        const NginxServer server(
            root.path(),
            "add_header Retry-After 0 always; if (-f $document_root/down) { return 503; }");
        writePage(root, "index.html",
                  {"a.html?1", "a.html?2", "a.html?3", "a.html?4", "a.html?5", "a.html?6"});
        writePage(root, "a.html");
        const TempFolder project;
        const auto crawl = [&](const Job& job) {
            return importInput(server.url(), fast(), {project.path(), project / "resume", {}}, job);
        };
        const Job outage({}, [&](const Progress& progress) {
            if (progress.fraction > 0) {
                root.write("down", "");
            }
        });
        VERIFY_CONTAINS(errorOf([&] { crawl(outage); }), "stopped answering (HTTP status 503)");
        fs::remove(root / "down");
        QCOMPARE(Part(crawl({}).at(0)).pages().size(), 7U);
    }

    void resumesOnAWorkerThread() {
        SKIP_WITHOUT_NGINX();
        const TempFolder root;
        NginxServer server(root.path());
        writePage(root, "index.html", {"p0.html"});
        for (int i = 0; i < 20; ++i) {
            writePage(root, fmt::format("p{}.html", i), {fmt::format("p{}.html", (i + 1) % 20)});
        }
        const TempFolder project;
        const auto crawl = [&](int reportsBeforeStop) {
            std::stop_source stop;
            const Job job(stop.get_token(), [&](const Progress&) {
                if (--reportsBeforeStop == 0) {
                    stop.request_stop();
                }
            });
            return importInput(server.url(), fast(), {project.path(), project / "resume", {}}, job);
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, std::async(std::launch::async, crawl, 10).get());
        const fs::path journal = fs::directory_iterator(project / "resume")->path();
        fs::resize_file(journal, fs::file_size(journal) - 3);
        const Part part(std::async(std::launch::async, crawl, -1).get().at(0));
        server.stop();
        QCOMPARE(part.pages().size(), 21U);
        QCOMPARE(requestsFor(server, "/p1.html"), 1U);
        QVERIFY(fs::is_empty(project / "resume"));
    }

    void findsTheLinksOfTheFolder() {
        SKIP_WITHOUT_NGINX();
        const QFileInfoList manuals = QDir("/usr/share/doc").entryInfoList({"postgresql-doc-*"});
        const fs::path root = manuals.value(0).filesystemFilePath() / "html";
        if (!fs::exists(root / "index.html")) {
            QSKIP("Install postgresql-doc to run this test");
        }
        const NginxServer server(root);
        const WebsitePart folder(root);
        const WebsitePart crawled(server.url(), fast());
        QVERIFY(folder.part().pages().size() > 1000);
        COMPARE_TEXT(crawled.pages(), folder.pages());
        for (const StoredPage& page : folder.part().pages()) {
            const std::string_view name = folder.part().names()[page.name];
            COMPARE_TEXT(crawled.contentLinks(name), folder.contentLinks(name));
            COMPARE_TEXT(crawled.navigationLinks(name), folder.navigationLinks(name));
        }
    }
};

QTEST_GUILESS_MAIN(CrawlTest)
#include "crawl_test.moc"
