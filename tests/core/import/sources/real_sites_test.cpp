// Real generators and a real WordPress judge what their sources and exports are read as.

#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/nginx_server.h"
#include "tests/support/shell_folder.h"
#include "tests/support/website_part.h"

#include <QTcpServer>

#include <set>

using namespace desirepath;

namespace {

/// A line for each page, with the pages that its content links to, past any redirect.
std::map<std::string, std::string> linksOf(const WebsitePart& site) {
    const Part& part = site.part();
    std::map<std::string_view, std::string_view> redirects;
    for (const StoredRedirect& redirect : part.redirects()) {
        redirects[part.names()[redirect.from]] = part.names()[redirect.to];
    }
    std::map<std::string, std::string> links;
    for (const StoredPage& page : part.pages()) {
        const std::string name(part.names()[page.name]);
        const std::string written = site.contentLinks(name);
        std::set<std::string> targets;
        for (const std::string_view target : split(written, ' ')) {
            targets.emplace(redirects.contains(target) ? redirects[target] : target);
        }
        links[name] = joined({targets.begin(), targets.end()}, " ");
    }
    return links;
}

QStringList linesOf(const std::map<std::string, std::string>& links) {
    QStringList lines;
    for (const auto& [page, targets] : links) {
        lines << qt(page + " > " + targets);
    }
    return lines;
}

std::string scriptNamed(std::string_view name) {
    return fmt::format("\"$SOURCE/tests/core/import/sources/real_sites/{}.sh\"", name);
}

} // namespace

class RealSitesTest : public QObject {
    Q_OBJECT

private slots:
    void sourcesGiveTheBuiltSite_data() {
        QTest::addColumn<QString>("generator");
        QTest::addColumn<QString>("content");
        QTest::addColumn<QString>("top");
        QTest::addColumn<int>("links");
        QTest::newRow("Hugo") << "hugo"
                              << "content"
                              << "bakery" << 15;
        QTest::newRow("MkDocs") << "mkdocs"
                                << "docs"
                                << "manual" << 8;
        QTest::newRow("Jekyll") << "jekyll"
                                << ""
                                << "blog" << 9;
    }

    void sourcesGiveTheBuiltSite() {
        QFETCH(QString, generator);
        QFETCH(QString, content);
        QFETCH(QString, top);
        QFETCH(int, links);
        const ShellFolder home;
        if (!home.hasProgram(generator.toStdString())) {
            QSKIP("Install hugo, mkdocs and jekyll to run this test");
        }
        home.output(scriptNamed(generator.toStdString()));
        const WebsitePart built(home / "site/public");
        for (const fs::path& input : {home / "site", home / "site" / content.toStdString()}) {
            const WebsitePart sources(input);
            COMPARE_TEXT(sources.part().format(), "markdown");
            COMPARE_TEXT(sources.pages(), built.pages());
            QCOMPARE(linesOf(linksOf(sources)), linesOf(linksOf(built)));
            COMPARE_TEXT(sources.part().facts().address, built.part().facts().address);
            COMPARE_TEXT(sources.warnings(), "");
        }

        // wget walks the built site, and nginx logs it.
        SKIP_WITHOUT_NGINX();
        if (!home.hasProgram("wget")) {
            QSKIP("Install wget to run this test");
        }
        home.output("mkdir www; cp -r site/public www/" + top.toStdString());
        NginxServer server(home / "www");
        home.run(fmt::format("wget -q --no-proxy -r -l inf --delete-after -e robots=off -U "
                             "'Mozilla/5.0 (X11; Linux) "
                             "Firefox/128.0' {}",
                             server.url("/" + top.toStdString() + "/")));
        server.stop();
        const auto summaryWith = [&](std::string_view pages) {
            const std::string told =
                home.output(fmt::format("rm -rf p; sed 's|{}|https://example.org/|' {} "
                                        ">access.log; desirepath-cli import p {} access.log",
                                        server.url(), server.accessLog().native(), pages));
            const std::size_t summary = told.find("\np: ") + 1;
            return told.substr(summary, told.find('\n', summary) - summary);
        };
        const std::string summary = summaryWith("site");
        COMPARE_TEXT(summary, summaryWith("site/public"));
        VERIFY_CONTAINS(summary, fmt::format(" {} links", links));
        QVERIFY2(summary.find(" 0 paths") == summary.npos, summary.c_str());
    }

    void anExportAndAnArchiveGiveTheLinksOfACrawl() {
        const ShellFolder home;
        if (!fs::exists("/usr/share/wordpress/wp-content/themes/twentytwentyone") ||
            !home.hasProgram("php") || !home.hasProgram("mariadb-install-db") ||
            !home.hasProgram("wget")) {
            QSKIP("Install the packages of installer/packages/ci.d/sources.txt to run this test");
        }
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        const quint16 port = probe.serverPort();
        probe.close();
        home.output(fmt::format("{0} {1} 'desirepath-cli import crawled http://127.0.0.1:{1}/'",
                                scriptNamed("wordpress"), port));
        const auto crawled =
            linksOf(WebsitePart(Part(fs::directory_iterator(home / "crawled/data")->path())));
        const auto archived = linksOf(WebsitePart(home / "site.warc.gz"));
        auto exported = linksOf(WebsitePart(home / "export.xml"));
        // What the front page lists is up to the theme.
        QCOMPARE(exported.erase("/"), 1U);
        QCOMPARE(linesOf(exported), QStringList({"/2024/creme-buns > /2024/rye",
                                                 "/2024/rye > /2024/sourdough-starter /tools",
                                                 "/2024/sourdough-starter > /tools/pots-pans",
                                                 "/tools > ", "/tools/pots-pans > /tools"}));
        // The crawl also has the lists that WordPress makes up, some of them from its sitemap
        // alone.
        for (const auto& other : {archived, exported}) {
            auto shared = crawled;
            std::erase_if(shared, [&](const auto& page) { return !other.contains(page.first); });
            QCOMPARE(linesOf(other), linesOf(shared));
        }
        QVERIFY(archived.size() > exported.size());
    }
};

QTEST_GUILESS_MAIN(RealSitesTest)
#include "real_sites_test.moc"
