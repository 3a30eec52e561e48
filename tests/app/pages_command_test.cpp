#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/nginx_server.h"
#include "tests/support/places.h"
#include "tests/support/shell_folder.h"
#include "tests/support/website_part.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QUrl>

#include <random>
#include <set>

using namespace desirepath;

namespace {

using LinksByPage = std::map<std::string, std::set<std::string>>;

/// A site's links as the test itself knows them.
struct KnownSite {
    LinksByPage inContent;
    LinksByPage anywhere;

    /// By relaxing every link until nothing changes, which is not how the product does it.
    std::map<std::string, int> depthsFrom(const std::string& front) const {
        std::map<std::string, int> depths{{front, 0}};
        for (auto before = decltype(depths)(); before != depths;) {
            before = depths;
            for (const auto& [source, depth] : before) {
                for (const std::string& target : anywhere.at(source)) {
                    if (anywhere.contains(target)) {
                        int& known = depths.try_emplace(target, depth + 1).first->second;
                        known = std::min(known, depth + 1);
                    }
                }
            }
        }
        return depths;
    }

    /// "page,inlinks,outlinks,depth" for each page.
    QStringList rows(const std::set<std::string>& articles, const std::string& front) const {
        std::map<std::string, int> in;
        std::map<std::string, int> out;
        for (const auto& [source, targets] : inContent) {
            for (const std::string& target : targets) {
                const int counts =
                    articles.contains(source) && anywhere.contains(target) && target != source;
                in[target] += counts;
                out[source] += counts;
            }
        }
        const auto depths = depthsFrom(front);
        QStringList lines;
        for (const auto& [page, targets] : anywhere) {
            lines << qt(fmt::format("{},{},{},{}", page, in[page], out[page],
                                    depths.contains(page) ? std::to_string(depths.at(page)) : ""));
        }
        return lines;
    }
};

QStringList rowsOf(const std::string& project, const QStringList& columns,
                   CliArguments arguments = {}) {
    arguments.insert(arguments.begin(), {"pages", project, "--format", "json"});
    QStringList lines;
    for (const auto& row :
         QJsonDocument::fromJson(QByteArray::fromStdString(cliOutput(arguments))).array()) {
        QStringList cells;
        for (const QString& column : columns) {
            cells << row.toObject()[column].toVariant().toString();
        }
        lines << cells.join(',');
    }
    return lines;
}

std::string listed(const std::string& project, const QStringList& columns,
                   const CliArguments& arguments = {}) {
    return rowsOf(project, columns, arguments).join(' ').toStdString();
}

std::string brokenIn(const std::string& project) {
    return listed(project, {"source", "address", "anchor"}, {"--broken-links"});
}

std::string sentencesLinking(const std::vector<std::string>& hrefs) {
    std::string html;
    for (std::size_t i = 0; i < hrefs.size(); ++i) {
        html += fmt::format(
            "<p>There is much more to be read under <a href='{}'>link{}</a>, when you have time.",
            hrefs[i], i);
    }
    return html;
}

} // namespace

class PagesCommandTest : public QObject {
    Q_OBJECT

    std::optional<ShellFolder> folder_;
    std::string project_;

    std::string writePage(const std::string& file, const std::vector<std::string>& hrefs = {},
                          std::string_view head = {}) const {
        return folder_->write(
            "site/" + file,
            webPage(file, "<main><p>This is " + file + "." + sentencesLinking(hrefs) + "</main>",
                    head));
    }

    void import(const std::string& input, const CliArguments& more = {}) const {
        CliArguments arguments{"import", project_, input};
        arguments.insert(arguments.end(), more.begin(), more.end());
        cliOutput(arguments);
    }

    void importSite() const { import(*folder_ / "site", {"--site", "https://a.org"}); }

    /// Articles with a menu each, and lists, which rules name as such.
    KnownSite writeRandomSite(unsigned seed, std::set<std::string>& articles,
                              std::set<std::string>& broken) const {
        constexpr unsigned pages = 150;
        std::mt19937 random(seed);
        const auto keyOf = [](unsigned page) {
            return page == 0 ? "/" : fmt::format("/{}{}", page % 10 == 9 ? "list" : "p", page);
        };
        KnownSite site;
        for (unsigned page = 0; page < pages; ++page) {
            const std::string key = keyOf(page);
            std::string body = fmt::format("<main><p>Here is number {}.", random());
            std::string menu;
            site.anywhere[key] = {};
            for (unsigned links = page == 0 ? 4 : random() % 5; links > 0; --links) {
                const unsigned number = random() % (pages + 12);
                const std::string target = keyOf(number);
                const std::array<std::string, 4> hrefs{target, "https://a.org" + target,
                                                       target + "/#top",
                                                       target + "/index.html?utm_source=x"};
                const std::string link = fmt::format(
                    "<a href='{}'>w{}</a>", hrefs.at(number == 0 ? 0 : random() % 4), number);
                site.anywhere[key].insert(target);
                if (random() % 4 == 0) {
                    menu += link + " ";
                } else {
                    body += fmt::format("<p>Sentence {} goes on for a while, to {} and further.",
                                        random(), link);
                    site.inContent[key].insert(target);
                }
                if (number >= pages) {
                    broken.insert(fmt::format("{},{},w{}", key, target, number));
                }
            }
            if (page % 10 != 9) {
                articles.insert(key);
            }
            folder_->write("site" + key + "/index.html",
                           webPage(fmt::format("Page {}", page),
                                   "<nav>" + menu + "</nav>" + body + "</main>"));
        }
        return site;
    }

private slots:
    void init() {
        folder_.emplace();
        project_ = *folder_ / "project";
    }

    void agreesWithAnIndependentCountOnRandomSites_data() {
        QTest::addColumn<unsigned>("seed");
        for (const unsigned seed : {1U, 2U, 3U}) {
            QTest::addRow("seed %u", seed) << seed;
        }
    }
    void agreesWithAnIndependentCountOnRandomSites() {
        QFETCH(const unsigned, seed);
        std::set<std::string> articles;
        std::set<std::string> broken;
        const KnownSite site = writeRandomSite(seed, articles, broken);
        importSite();
        cliOutput({"rules", project_, "is-list", "/list*"});
        const QStringList expected = site.rows(articles, "/");
        QCOMPARE(rowsOf(project_, {"page", "inlinks", "outlinks", "depth"}), expected);
        COMPARE_TEXT(brokenIn(project_), joined({broken.begin(), broken.end()}, " "));
        for (const auto& [only, pattern] :
             {std::pair{"orphans", "^/p\\d+,0,"}, {"dead-ends", "^/(p\\d+)?,\\d+,0,"}}) {
            const QStringList some = expected.filter(QRegularExpression(pattern));
            QVERIFY(some.size() > 10);
            QCOMPARE(rowsOf(project_, {"page", "inlinks", "outlinks", "depth"}, {"--only", only}),
                     some);
        }
    }

    void theFrontPageIsNoOrphanEvenWhereDepthIsUnknown() {
        folder_->write("site/index.md", "# Home\n\nStart with [the guide](guide.md).\n");
        folder_->write("site/guide.md", "# Guide\n\nIt tells all there is to know.\n");
        folder_->write("site/lost.md", "# Lost\n\nNobody comes this way.\n");
        importSite();
        COMPARE_TEXT(listed(project_, {"title"}, {"--only", "orphans"}), "Lost");
    }

    /// Its theme puts the content, and nothing else, in an article element.
    void agreesWithAnIndependentCountOnARealSite() {
        SKIP_WITHOUT_SHARED_DATA();
        folder_->output("tar xf '" + sharedData("built-sites/owasp.tar.xz").native() + "'");
        const fs::path root = *folder_ / "owasp/site";
        import(root);
        KnownSite site;
        const QRegularExpression link(R"(<a [^>]*href="([^"#][^"]*)\")");
        const auto keyOf = [](const QUrl& url) {
            // Its host also answers without the ending.
            const std::string path = url.path().toStdString();
            return path == "/index.html" || path == "/" ? "/"
                   : path.ends_with(".html")            ? path
                                                        : path + ".html";
        };
        for (const auto& entry : fs::recursive_directory_iterator(root)) {
            if (entry.path().extension() != ".html") {
                continue;
            }
            const QString html = qt(readFile(entry.path()));
            const QUrl here("https://cheatsheetseries.owasp.org/" +
                            qt(entry.path().lexically_relative(root).native()));
            site.anywhere[keyOf(here)] = {};
            const qsizetype begin = html.indexOf("<article");
            // One page is cut off.
            const qsizetype end = (html + "</article>").indexOf("</article>");
            for (const auto& match : link.globalMatch(html)) {
                if (const QUrl url = here.resolved(match.captured(1)); url.host() == here.host()) {
                    site.anywhere[keyOf(here)].insert(keyOf(url));
                    if (match.capturedStart() > begin && match.capturedStart() < end) {
                        site.inContent[keyOf(here)].insert(keyOf(url));
                    }
                }
            }
        }
        std::set<std::string> articles;
        for (const QString& row : rowsOf(project_, {"role", "page"}).filter("article,")) {
            articles.insert(row.section(',', 1).toStdString());
        }
        QVERIFY(articles.size() >= 120);
        QCOMPARE(rowsOf(project_, {"page", "inlinks", "outlinks", "depth"}),
                 site.rows(articles, "/"));
    }

    void onlyWhatLeadsNowhereIsBrokenInAFolder() {
        writePage("docs/index.html",
                  {"gone.html", "moved.html", "a", "a.html?x=1", "a.png", "run.py", "lost.py",
                   "LICENSE", "news/", "feed/", "old/1", "/blog/", "mailto:a@a.org",
                   "https://b.org/docs/x", "#top", "stale.html"});
        writePage("docs/a.html");
        writePage("docs/moved.html", {}, "<meta http-equiv=refresh content='0;url=a.html'>");
        writePage("docs/stale.html", {}, "<meta http-equiv=refresh content='0;url=nowhere.html'>");
        folder_->write("site/docs/run.py", "print(1)");
        folder_->write("site/docs/LICENSE", "MIT");
        folder_->write("site/docs/news/index.xml", "<rss/>");
        folder_->write("site/docs/_redirects",
                       "# moved\n/docs/old/:id /docs/a.html 301\n/* /404.html 404\n");
        import(*folder_ / "site/docs", {"--site", "https://a.org/docs/"});
        COMPARE_TEXT(
            brokenIn(project_),
            "/docs,/docs/gone.html,link0 /docs,/docs/lost.py,link6 /docs,/docs/stale.html,link15");
        COMPARE_TEXT(listed(project_, {"page", "depth"}), "/docs,0 /docs/a.html,1");
    }

    void depthGoesThroughTheLaterPagesOfAList() {
        const char* canonical = "<link rel=canonical href='https://a.org/'>";
        writePage("index.html", {"/page/2/", "d.html"});
        writePage("page/2/index.html", {"/page/3/", "/a.html"}, canonical);
        writePage("page/3/index.html", {"/b.html"}, canonical);
        for (const char* file : {"a.html", "b.html", "c.html", "d.html"}) {
            writePage(file);
        }
        importSite();
        COMPARE_TEXT(listed(project_, {"page", "depth"}),
                     "/,0 /a.html,2 /b.html,3 /c.html, /d.html,1");
    }

    void aCrawlCallsBrokenOnlyWhatTheServerDid() {
        SKIP_WITHOUT_NGINX();
        writePage("index.html", {"gone", "moved", "busy", "data", "a.html", "b.html", "unseen"});
        writePage("a.html");
        writePage("b.html");
        const NginxServer server(
            *folder_ / "site",
            "location = /moved { return 301 /gone; } location = /busy { return 403; }"
            "location = /data { default_type text/plain; return 200 x; }");
        import(server.url(), {"--max-pages", "2"});
        COMPARE_TEXT(brokenIn(project_), "/,/gone,link0 /,/moved,link1");
        VERIFY_CONTAINS(runCli({"pages", project_}).err, "The crawl stopped at its limit");
    }

    void anArchiveCallsBrokenOnlyWhatTheServerDid() {
        const auto record = [](std::string_view path, const std::string& answer) {
            return fmt::format("WARC/1.1\r\nWARC-Type: response\r\nWARC-Target-URI: "
                               "https://a.org{}\r\nContent-Length: {}\r\n\r\n{}\r\n\r\n",
                               path, answer.size(), answer);
        };
        import(folder_->write("a.warc",
                              record("/", "HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n" +
                                              sentencesLinking({"gone", "unseen"})) +
                                  record("/gone", "HTTP/1.1 410 Gone\r\n\r\n")));
        COMPARE_TEXT(brokenIn(project_), "/,/gone,link0");
    }

    void markdownHasBrokenLinksButNoDepth() {
        folder_->write("manual/mkdocs.yml", "site_name: Manual\nsite_url: https://a.org/\n");
        folder_->write("manual/docs/index.md", "# Home\n\nSee [keys](keys.md), [locks](locks.md), "
                                               "[the API](/api/v1/) and [a script](run.py).\n");
        folder_->write("manual/docs/keys.md", "# Keys\n\nNothing.\n");
        folder_->write("manual/docs/run.py", "print(1)");
        import(*folder_ / "manual");
        COMPARE_TEXT(listed(project_, {"page", "inlinks", "outlinks", "depth"}),
                     "/,0,1, /keys,1,0,");
        VERIFY_CONTAINS(runCli({"pages", project_}).err, "the theme makes the site's menus");
        COMPARE_TEXT(brokenIn(project_), "/,/locks.md,locks");
    }

    void theArchivesOfWordPressAreNotBroken() {
        import(folder_->write(
            "export.xml",
            "<?xml version='1.0'?>\n<rss "
            "xmlns:wp='http://wordpress.org/export/1.2/'><channel><link>https://a.org</link>"
            "<item><title>A</title><link>https://a.org/2024/05/a/</link><wp:post_type>post</"
            "wp:post_type>"
            "<wp:status>publish</wp:status><content:encoded><![CDATA[" +
                sentencesLinking(
                    {"/2019/01/deleted/", "/category/news/", "/2024/05/", "/", "/2020/02/a/"}) +
                "]]></content:encoded></item></channel></rss>"));
        COMPARE_TEXT(brokenIn(project_), "/2024/05/a,/2019/01/deleted,link0");
        VERIFY_CONTAINS(runCli({"pages", project_, "--broken-links"}).err,
                        "an export lacks category pages");
    }

    void aWikiHasRedLinksAndStartsAtItsMainPage() {
        std::string dump =
            "<mediawiki><siteinfo><base>https://a.org/wiki/Haupt_seite</base></siteinfo>";
        for (const auto& [title, text] :
             {std::pair{"Haupt seite", "See [[Alt]] and [[File:A.png]]."},
              {"Alt", "#REDIRECT [[Bean]]"},
              {"Bean", "A [[pod|green pod]], see [[Help:Links]]."},
              {"Pea", "No link."}}) {
            dump += fmt::format(
                "<page><title>{}</title><ns>0</ns><revision><text>{}</text></revision></page>",
                title, text);
        }
        import(folder_->write("wiki.xml", dump + "</mediawiki>"));
        COMPARE_TEXT(listed(project_, {"page", "inlinks", "depth"}),
                     "Bean,1,1 Haupt seite,0,0 Pea,0,");
        COMPARE_TEXT(brokenIn(project_), "Bean,Pod,green pod");
    }

    void aLinkTableTellsBrokenLinksByTheirStatus() {
        import(folder_->write(
            "links.csv",
            "Source,Destination,Anchor,Status Code\nhttps://a.org/,https://a.org/a,A,200\n"
            "https://a.org/a,https://a.org/b,=B,404\n"));
        COMPARE_TEXT(listed(project_, {"page", "inlinks", "outlinks", "depth"}),
                     "/,0,1,0 /a,1,0,1");
        COMPARE_TEXT(cliOutput({"pages", project_, "--broken-links", "--format", "csv"}),
                     "source,address,anchor\n/a,/b,'=B\n");
    }

    void aLogGivesViewsAndLeavesLinksUnknown() {
        std::string log;
        const auto view = [&](int visitor, int second, std::string_view page,
                              std::string_view referrer) {
            log += fmt::format("192.0.2.{} - - [18/May/2015:10:00:{:02} +0000] \"GET {} HTTP/1.1\" "
                               "200 9 \"{}\" \"Mozilla/5.0 (X11) Firefox/120.0\"\n",
                               visitor, second, page, referrer);
        };
        view(1, 0, "/", "-");
        view(1, 10, "/a.html", "https://a.org/");
        view(1, 20, "/b.html", "https://a.org/");
        view(2, 0, "/a.html", "-");
        import(folder_->write("access.log", log), {"--site", "https://a.org"});
        COMPARE_TEXT(listed(project_, {"page", "inlinks", "outlinks", "depth", "views"}),
                     "/,,,,1 /a.html,,,,2 /b.html,,,,1");
        COMPARE_TEXT(listed(project_, {"page"}, {"--only", "orphans"}), "");
        VERIFY_CONTAINS(runCli({"pages", project_, "--only", "orphans"}).err,
                        "Links and depth are unknown");

        writePage("index.html", {"a.html"});
        writePage("a.html");
        writePage("c.html");
        importSite();
        COMPARE_TEXT(listed(project_, {"page", "inlinks", "views"}),
                     "/,0,1 /a.html,1,2 /c.html,0,0");
    }

    void tablesOfCountsAndOfPathsGiveViews() {
        import(folder_->write(
            "pairs.csv", "Page referrer,Page location,Views\nhttps://a.org/,https://a.org/a,7\n"
                         "https://www.google.com/,https://a.org/a,5\n,https://a.org/,20\n"));
        import(folder_->write("paths.csv", "path,count\n/a > /b,3\n"), {"--paths", "visits"});
        COMPARE_TEXT(listed(project_, {"page", "views"}), "/,20 /a,15 /b,3");
    }

    void suggestionsAreTheRowsOfSuggest() {
        folder_->write("site/index.html", webPage("Home", "<p>We turn the compost heap in May."));
        folder_->write("site/may.html", webPage("Spring work", "<p>A compost heap gets warm."));
        folder_->write("site/heap.html", webPage("Compost heap", "<p>It rots."));
        importSite();
        COMPARE_TEXT(
            cliOutput({"pages", project_, "--format", "csv"}),
            "page,title,role,inlinks,outlinks,depth,views,suggestions\n/,Home,article,0,0,,,0\n"
            "/heap.html,Compost heap,article,0,0,,,2\n/may.html,Spring work,article,0,0,,,0\n");
        QCOMPARE(runCli({"pages", project_, "--broken-links", "--only", "orphans"}).status, 2);
    }

    void anOldProjectSaysWhatItCannotTell() {
        fs::copy(sourceFolder() / "tests/formats/2/website", project_, fs::copy_options::recursive);
        COMPARE_TEXT(listed(project_, {"page", "inlinks", "depth"}),
                     "/,1,0 /backups.html,1,3 /keys.html,1,2 /upgrading.html,1,1");
        VERIFY_CONTAINS(runCli({"pages", project_, "--broken-links"}).err,
                        "unknown, because an earlier release imported the pages");
    }
};

QTEST_GUILESS_MAIN(PagesCommandTest)
#include "pages_command_test.moc"
