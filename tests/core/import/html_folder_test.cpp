#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/website_part.h"

#include <QProcess>

using namespace desirepath;

class HtmlFolderTest : public QObject {
    Q_OBJECT

    static std::string linksTo(std::initializer_list<const char*> hrefs) {
        std::string body = "<p>Some text";
        for (const char* href : hrefs) {
            body += fmt::format(" and <a href='{}'>this</a>", href);
        }
        return webPage("Links", body);
    }

    static std::string canonical(std::string_view href, std::string_view text = "Text") {
        return webPage(text, text, fmt::format("<link rel=canonical href='{}'>", href));
    }

    static std::string refresh(std::string_view content) {
        return webPage("Moved", "Moved",
                       fmt::format("<meta http-equiv=Refresh content=\"{}\">", content));
    }

private slots:
    void givesOnePageOneKey() {
        const TempFolder folder;
        folder.write("index.html",
                     linksTo({"a/", "/a/index.html#top", "http://www.example.org/a?utm_source=x",
                              "caf%C3%A9%20bar.html", "item?id=7", "item%3Fid=8.html", "/about",
                              "https://other.org/b", "mailto:a@example.org"}));
        for (const char* name :
             {"a/index.html", "cafe\u0301 bar.html", "item?id=7", "item?id=8.html", "item@id=9",
              "item\uFE56id=99.html", "about.html"}) {
            folder.write(name, webPage(name, name));
        }
        const WebsitePart site(folder.path(), {.site = "https://example.org"});
        COMPARE_TEXT(
            site.pages(),
            "/ /a /about.html /café bar.html /item?id=7 /item?id=8 /item?id=9 /item?id=99");
        COMPARE_TEXT(site.contentLinks("/"),
                     "/a /about /café bar.html /item%3Fid=8.html /item?id=7");
        VERIFY_CONTAINS(site.redirects(), "/item%3Fid=8.html>/item?id=8");
        VERIFY_CONTAINS(site.redirects(), "/about>/about.html");
        COMPARE_TEXT(site.part().label(site.stored("/a").url), "https://example.org/a/");
        COMPARE_TEXT(site.part().label(site.part().categories()[0].category), "a");
    }

    void honoursWhatAPageSaysOfItself() {
        const TempFolder folder;
        folder.write("a.html", canonical("a.html", "Original"));
        folder.write("a-print.html", canonical("/a.html", "Copy"));
        folder.write("file.html", canonical("/pretty/"));
        folder.write("x.html", canonical("y.html"));
        folder.write("y.html", canonical("x.html"));
        folder.write("old.html", refresh("0; URL='older.html'"));
        folder.write("older.html", refresh("1;url=a.html"));
        folder.write("away.html", refresh("0; url=https://other.org/"));
        folder.write("slow.html", refresh("600; url=a.html"));
        folder.write("based.html", webPage("B", "<a href=c.html>c</a>",
                                           "<base href=/deep/>"
                                           "<meta name=ROBOTS content='NoIndex,follow'>"));
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.pages(), "/a.html /based.html /pretty /slow.html /x.html /y.html");
        COMPARE_TEXT(
            site.redirects(),
            "/a-print.html>/a.html /file.html>/pretty /old.html>/a.html /older.html>/a.html");
        COMPARE_TEXT(site.text("/a.html"), "Original");
        COMPARE_TEXT(site.contentLinks("/based.html"), "/deep/c.html");
        QVERIFY(site.stored("/based.html").flags & NotATarget);
        QCOMPARE(site.skipped("redirects to other sites"), 1U);
    }

    void readsARefreshAsABrowserDoes() {
        const TempFolder folder;
        folder.write("a.html", linksTo({}));
        folder.write("b.html", refresh("0 url=a.html"));
        folder.write("c.html", refresh(" 0.5 , a.html"));
        folder.write("d.html", refresh("never; url=a.html"));
        folder.write("e.html", refresh("5;"));
        COMPARE_TEXT(WebsitePart(folder.path()).redirects(), "/b.html>/a.html /c.html>/a.html");
    }

    void aRefreshWithoutScriptsRedirectsOnlyAStub() {
        const TempFolder folder;
        const std::string refresh =
            "<noscript><meta http-equiv=refresh content='0;url=a.html'></noscript>";
        const std::string script = "<script>location = 'a.html'</script>";
        folder.write("a.html", linksTo({}));
        folder.write("head.html", webPage("Moved", "Moved", script + refresh));
        folder.write("body.html", webPage("Moved", "<p>Moved</p>" + script + refresh));
        folder.write("app.html", webPage("App", "Loading", refresh));
        folder.write("post.html",
                     webPage("Post", std::string(600, 'x') + "<a href=a.html>A</a>", refresh));
        COMPARE_TEXT(WebsitePart(folder.path()).redirects(),
                     "/body.html>/a.html /head.html>/a.html");
    }

    void aSymbolicLinkIsThePageItStandsFor() {
        const TempFolder folder;
        folder.write("site/a b.html", linksTo({}));
        folder.write("site/old/c.html", linksTo({"../a b.html"}));
        folder.write("outside.html", linksTo({}));
        fs::create_symlink("a b.html", folder / "site/index.html");
        fs::create_symlink("../a b.html", folder / "site/old/a.html");
        fs::create_symlink("../outside.html", folder / "site/d.html");
        const WebsitePart site(folder / "site");
        COMPARE_TEXT(site.pages(), "/a b.html /d.html /old/c.html");
        COMPARE_TEXT(site.redirects(), "/>/a b.html /old/a.html>/a b.html");
        QCOMPARE(site.part().account().readCount("other addresses of a page"), 2U);
        QCOMPARE(site.part().account().readCount("redirects"), 0U);
    }

    void doubtsACanonicalLinkThatEveryPageHas() {
        const TempFolder folder;
        for (const char* name : {"index.html", "a.html", "b.html", "c.html"}) {
            folder.write(name, canonical("/", name));
        }
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.pages(), "/ /a.html /b.html /c.html");
        VERIFY_CONTAINS(site.warnings(), "3 pages name / as their canonical address");
    }

    void believesTheLinksWhereNoneFitsTheDeclaredFolder() {
        const TempFolder folder;
        for (int page = 0; page < 3; ++page) {
            folder.write(
                fmt::format("{}.html", page),
                canonical(fmt::format("https://example.org/export/{}.html", page),
                          fmt::format("Page {}", page)) +
                    fmt::format(
                        "<p>Read <a href=/{0}.html>on</a>, or <a href=/{0}.html?share>share</a>.",
                        (page + 1) % 3));
        }
        const WebsitePart site(folder.path());
        VERIFY_CONTAINS(site.redirects(), "/1.html>/export/1.html");
    }

    void readsAMirror() {
        const TempFolder folder;
        folder.write("www.example.org/docs/a.html", linksTo({"https://example.org/docs/b.html"}));
        folder.write("www.example.org/docs/b.html", linksTo({}));
        folder.write("www.example.org/docs/b.html.orig", linksTo({}));
        folder.write("cdn.other.net/frame.html", linksTo({}));
        for (const fs::path& input : {folder.path(), folder / "www.example.org/"}) {
            for (const char* address : {"", "https://www.example.org/docs/"}) {
                const WebsitePart site(input, {.site = address});
                COMPARE_TEXT(site.pages(), "/docs/a.html /docs/b.html");
                COMPARE_TEXT(site.contentLinks("/docs/a.html"), "/docs/b.html");
                COMPARE_TEXT(site.part().facts().address, "https://www.example.org");
            }
        }
    }

    void dropsTheTopFolderOfAnArchive() {
        const TempFolder folder;
        folder.write("public/index.html", linksTo({"a/b.html"}));
        folder.write("public/a/b.html", linksTo({}));
        QCOMPARE(QProcess::execute("tar", {"-C", folder.path().c_str(), "-czf",
                                           (folder / "site.tgz").c_str(), "public"}),
                 0);
        COMPARE_TEXT(WebsitePart(folder / "site.tgz").pages(), "/ /a/b.html");
        COMPARE_TEXT(WebsitePart(folder / "site.tgz", {.site = "example.org/docs"}).pages(),
                     "/docs /docs/a/b.html");
    }

    void learnsWhereTheSiteIsServed() {
        const TempFolder byCanonical;
        byCanonical.write("a.html", canonical("https://example.org/v2/a.html"));
        byCanonical.write("b/index.html", canonical("https://example.org/v2/b/"));
        byCanonical.write("c.html", linksTo({}));
        const WebsitePart site(byCanonical.path());
        COMPARE_TEXT(site.pages(), "/v2/a.html /v2/b /v2/c.html");
        COMPARE_TEXT(site.part().facts().address, "https://example.org");

        const TempFolder byLinks;
        byLinks.write("a.html", linksTo({"/blog/b.html"}));
        byLinks.write("b.html", linksTo({"/blog/a.html", "https://other.org/a.html"}));
        COMPARE_TEXT(WebsitePart(byLinks.path()).pages(), "/blog/a.html /blog/b.html");
    }

    void saysWhereItFoundItsHost() {
        const auto notesWith = [](const char* file, const std::string& text, const char* links) {
            const TempFolder folder;
            folder.write("a.html", linksTo({"https://example.org/b.html"}));
            folder.write("b.html", linksTo({}));
            folder.write(file, text);
            const WebsitePart site(folder.path());
            return site.contentLinks("/a.html") == links
                       ? joined(site.part().account().notes(), " ")
                       : "Wrong links";
        };
        COMPARE_TEXT(notesWith("CNAME", "\xEF\xBB\xBFWWW.example.org\r\n", "/b.html"),
                     "The site's address is https://www.example.org/, taken from its CNAME file.");
        VERIFY_CONTAINS(
            notesWith("sitemap.xml",
                      "<urlset><url><loc>https://example.org/a.html</loc></url></urlset>",
                      "/b.html"),
            "taken from its sitemap");
        VERIFY_CONTAINS(
            notesWith("index.html",
                      webPage("H", "H", "<meta property=og:url content='https://example.org/'>"),
                      "/b.html"),
            "taken from the og:url");
        VERIFY_CONTAINS(notesWith("CNAME", "not a host", ""), "give it with --site");
    }

    void aCnameFileMarksTheTopOfTheSite() {
        const TempFolder folder;
        folder.write("docs/CNAME", "example.org");
        folder.write("docs/a.html", linksTo({}));
        folder.write("docs/theme/CNAME", "theme.example");
        COMPARE_TEXT(WebsitePart(folder.path()).pages(), "/a.html");
        COMPARE_TEXT(WebsitePart(folder.path()).part().facts().address, "https://example.org");
        fs::remove(folder / "docs/CNAME");
        COMPARE_TEXT(WebsitePart(folder.path()).part().facts().address, "");
    }

    void keepsLinksToItsOtherHosts() {
        const TempFolder folder;
        folder.write("CNAME", "example.org");
        folder.write("index.html",
                     linksTo({"https://old.example/a.html", "https://old.example/b.html",
                              "https://old.example/c.html", "https://other.org/d.html",
                              "http://localhost:1313/e.html"}));
        for (const std::string name : {"a.html", "b.html", "c.html", "d.html", "e.html"}) {
            folder.write(name, canonical("http://localhost:1313/" + name, name));
        }
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.part().facts().address, "https://example.org");
        COMPARE_TEXT(site.contentLinks("/"), "/a.html /b.html /c.html /e.html");
        VERIFY_CONTAINS(site.part().account().notes().at(1), "localhost:1313, old.example count");
    }

    void aListDoesNotTakeTheTitleOfItsFirstPost() {
        const TempFolder folder;
        const std::string entry = "<h1><a href=/hotbed/>A hotbed</a></h1><p>Manure.";
        folder.write("hotbed/index.html", webPage("Plot 9", entry + " And straw."));
        folder.write("kale/index.html", webPage("Kale | Plot 9", "<h1>Kale</h1>"));
        folder.write("peas/index.html", webPage("Peas | Plot 9", "<h1>Peas</h1>"));
        folder.write("page/2/index.html", webPage("Plot 9", entry));
        folder.write("tags/dung/index.html",
                     webPage("Plot 9", "<header><h1>On dung</h1></header>" + entry));
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.title("/hotbed"), "A hotbed");
        COMPARE_TEXT(site.title("/page/2"), "");
        COMPARE_TEXT(site.title("/tags/dung"), "On dung");
    }

    void pagesWithOneTitleGoByTheirAddresses() {
        const TempFolder folder;
        for (const char* name :
             {"index.html", "wood-fired_sauna.htm", "rates/index.html", "7.htm"}) {
            folder.write(name, webPage("Fern Cottage - By the lake", name));
        }
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.title("/"), "Fern Cottage - By the lake");
        COMPARE_TEXT(site.title("/wood-fired_sauna.htm"), "Wood fired sauna");
        COMPARE_TEXT(site.title("/rates"), "Rates");
        COMPARE_TEXT(site.title("/7.htm"), "");
    }

    void takesTheSiteNameOutOfTitles() {
        const TempFolder folder;
        folder.write("a.html", "<html lang=de><title>Tee - grün - Acme Shop</title><h1>Acme</h1>");
        folder.write("b.html", "<html lang=de><title>Kaffee - Acme Shop</title><h1>Acme</h1>");
        folder.write("c.html", "<html lang=en><h1>Kakao<a class=headerlink href=#>¶</a></h1>");
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.title("/a.html"), "Tee - grün");
        COMPARE_TEXT(site.title("/b.html"), "Kaffee");
        COMPARE_TEXT(site.title("/c.html"), "Kakao");
        COMPARE_TEXT(site.part().facts().name, "Acme Shop");
        COMPARE_TEXT(site.part().facts().language, "de");
    }

    void knowsAGeneratedIndex() {
        const TempFolder folder;
        std::string list;
        for (int i = 0; i < 40; ++i) {
            list += fmt::format("<li><a href={0}.html>Entry {0}</a>, new", i);
        }
        folder.write("all.html", webPage("All", list));
        folder.write("files/index.html", webPage("Index of /files", "<a href=../>Up</a>"));
        const WebsitePart site(folder.path());
        QCOMPARE(site.stored("/all.html").flags & (NotASource | NotATarget), NotASource);
        QVERIFY(site.stored("/files").flags & NotATarget);
    }

    void readsWikispeediaUnderItsTitles() {
        const TempFolder folder;
        folder.write("wpcd/wp/a/AC%2FDC.htm", webPage("AC/DC", R"(
            <h1 class="firstHeading">AC/DC</h1><div id="bodyContent"><h3 id="siteSub">Related:
            <a href="../index/subject.Music.htm">Music</a></h3><p>No <!--del_lnk--> band is a
            <a href="../../wp/g/Grevy%2527s_Zebra.htm">zebra</a>.<a href="../../images/1/2.jpg.htm">
            <img></a><div class="printfooter">Retrieved</div></div><div>Licence</div>)"));
        folder.write("wpcd/wp/g/Grevy%27s_Zebra.htm", webPage("Z", "<div id=bodyContent>Z</div>"));
        folder.write("wpcd/wp/index/subject.Music.htm",
                     webPage("M", "<div id=bodyContent>M</div>"));
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.pages(), "AC/DC Grevy's Zebra");
        COMPARE_TEXT(site.text("AC/DC"), "No band is a zebra.");
        COMPARE_TEXT(site.contentLinks("AC/DC"), "Grevy's Zebra");
        QVERIFY(site.part().facts().naming == Naming::Titles);
    }

    void knowsAFailedDownload() {
        const TempFolder folder;
        const std::string dump = folder.write("dump.xml.bz2", webPage("404", "Not found"));
        VERIFY_CONTAINS(errorOf([&] { importParts(folder, dump); }), "holds a web page");
    }
};

QTEST_GUILESS_MAIN(HtmlFolderTest)
#include "html_folder_test.moc"
