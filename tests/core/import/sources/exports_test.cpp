#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/part_listing.h"
#include "tests/support/shell_folder.h"
#include "tests/support/website_part.h"

using namespace desirepath;

namespace {

std::string warcRecord(std::string_view type, std::string_view address, std::string_view block,
                       int year = 2024) {
    return fmt::format(
        "WARC/1.1\r\nWARC-Type: {}\r\nWARC-Target-URI: {}\r\nWARC-Date: {}-01-01T00:00:00Z\r\n"
        "Content-Length: {}\r\n\r\n{}\r\n\r\n",
        type, address, year, block.size(), block);
}

std::string archivedPage(std::string_view address, std::string_view body,
                         std::string_view headers = {}, int year = 2024) {
    return warcRecord(
        "response", address,
        fmt::format("HTTP/1.1 200 OK\r\ncontent-type: text/html\r\n{}\r\n{}", headers, body), year);
}

std::string exportedPost(std::string_view slug, std::string_view content,
                         std::string_view more = {}) {
    return fmt::format("<item><title>A &amp;amp; "
                       "{0}</title><link>https://a.org/{0}/</link><wp:post_type>post</wp:post_type>"
                       "<wp:status>publish</wp:status><content:encoded><![CDATA[{1}]]></"
                       "content:encoded>{2}</item>\n",
                       slug, content, more);
}

std::string exportOf(std::string_view items) {
    return fmt::format(
        "<?xml version='1.0'?>\n<rss xmlns:wp='http://wordpress.org/export/1.2/'><channel>"
        "<link>https://a.org</link>\n{}</channel></rss>\n",
        items);
}

} // namespace

class ExportsTest : public QObject {
    Q_OBJECT

    ShellFolder folder_;

    std::string refusalOf(std::string_view name, std::string_view bytes) {
        return errorOf([&] { importParts(folder_, folder_.write(name, bytes)); });
    }

private slots:
    void readsAnArchiveAsABrowserWould() {
        const std::string packed = folder_.output("printf '<p>Packed' | gzip");
        const std::string archive =
            archivedPage("https://a.org/", "<p>New <a href=old>b</a>", "", 2025) +
            archivedPage("https://a.org/", "<p>Old") +
            archivedPage("<https://a.org/b>", "4\r\n<p>I\r\n8;x\r\nn chunks\r\n0\r\n\r\n",
                         "Transfer-Encoding: chunked\r\n") +
            archivedPage("https://a.org/c", packed,
                         "Content-Encoding: gzip\r\nX-Robots-Tag: otherbot: none\r\nX-Robots-Tag: "
                         "noindex\r\n") +
            archivedPage("https://a.org/d", "<p>Unpacked",
                         "Content-Encoding: br\r\nTransfer-Encoding: chunked\r\n") +
            archivedPage("https://a.org/e", "\x1B\x03", "Content-Encoding: br\r\n") +
            archivedPage("https://b.org/", "<p>Other") +
            warcRecord("response", "https://a.org/old",
                       "HTTP/1.1 301 Moved\r\nLocation: /b\r\n\r\n") +
            warcRecord("response", "https://a.org/gone",
                       "HTTP/1.1 404 No\r\nContent-Type: text/html\r\n\r\n<p>No") +
            archivedPage("https://a.org/app", "<div id=root></div>") +
            warcRecord("resource", "urn:text:https://a.org/app",
                       "Menu\nA script drew <this> sentence, which is long enough to be prose.");
        folder_.write("package/archive/a.warc", archive);
        folder_.write("package/pages/pages.jsonl",
                      R"({"url": "/x", "ts": "2024-01-01T00:00:00Z", "status": 200})");
        for (const std::string& input :
             {folder_.write("a.warc", archive), (folder_ / "package").native()}) {
            QCOMPARE(importParts(folder_, input).size(), 1U);
            const WebsitePart site(input);
            COMPARE_TEXT(site.pages(), "/ /app /b /c /d");
            COMPARE_TEXT(site.text("/") + site.text("/b") + site.text("/c") + site.text("/d"),
                         "New bIn chunksPackedUnpacked");
            COMPARE_TEXT(site.redirects(), "/old>/b");
            QVERIFY((site.stored("/c").flags & NotATarget) != 0);
            VERIFY_CONTAINS(site.text("/app"), "A script drew <this> sentence");
            VERIFY_CONTAINS(site.warnings(), "links are not known");
            QCOMPARE(site.skipped("pages that are damaged, or packed with Brotli or deflate"), 1U);
        }
        COMPARE_TEXT(WebsitePart(folder_ / "a.warc", {.site = "b.org"}).text("/"), "Other");
        const WebsitePart cut(
            folder_.write("cut.warc", archive.substr(0, archive.find("n chunks"))));
        COMPARE_TEXT(cut.pages(), "/");
        VERIFY_CONTAINS(cut.warnings(), "inside record 3");
    }

    void readsWordPressExports() {
        const std::string clean = exportOf(
            exportedPost(
                "a",
                "One [sic]\n\n[box style=\"x\"]two[/box] [button url=\"/b/\"]\n\n[code]x[/code]",
                "<wp:post_id>7</wp:post_id><category>Rye</category>") +
            exportedPost("b", "B\x08") + exportedPost("c", "C", "<wp:status>draft</wp:status>") +
            exportedPost("d", "D", "<wp:post_password>x</wp:post_password>") +
            exportedPost("e", "E", "<wp:post_type>attachment</wp:post_type>"));
        for (const std::string& xml : {clean, "\uFEFF" + replaced(clean, "\n", "\r\n"),
                                       "\nWarning: in x.php\n" + clean + "junk"}) {
            const WebsitePart site(folder_.write("export.xml", xml));
            const Part& part = site.part();
            COMPARE_TEXT(site.pages(), "/ /a /b");
            COMPARE_TEXT(site.title("/a"), "A & a");
            COMPARE_TEXT(site.text("/a"), "One [sic]\ntwo\nx");
            COMPARE_TEXT(site.contentLinks("/a"), "/b");
            COMPARE_TEXT(site.redirects(), "/?p=7>/a /?page_id=7>/a");
            COMPARE_TEXT(part.label(part.origins()[0].postId), "7");
            COMPARE_TEXT(part.label(part.categories()[0].category), "Rye");
            COMPARE_TEXT(site.warnings(), "");
        }
        VERIFY_CONTAINS(
            WebsitePart(folder_.write("cut.xml", clean.substr(0, clean.find("draft")))).warnings(),
            "cut off");
        VERIFY_CONTAINS(refusalOf("x.xml", "<!DOCTYPE rss [<!ENTITY e 'x'>]>" + exportOf("&e;")),
                        "line 3");
        VERIFY_CONTAINS(refusalOf("x.xml", exportOf(replaced(std::string(40, 'a'), "a", "<a>"))),
                        "32 deep");
    }

    void anExportHasAFrontPageThatVisitsPassThrough() {
        folder_.write("posts.xml", exportOf(exportedPost("a", "A") + exportedPost("b", "B")));
        folder_.write("visits.csv", "path,count\n/a/ > / > /b/,3\n/a/ > /,2\n");
        const std::string told = folder_.output("desirepath-cli import p posts.xml visits.csv");
        VERIFY_CONTAINS(told, "2 articles, 1 list");
        QVERIFY2(told.find("skipped") == told.npos, told.c_str());

        const WebsitePart chosen(folder_.write(
            "chosen.xml", exportOf(exportedPost("a", "Welcome", "<link>https://a.org/</link>"))));
        COMPARE_TEXT(chosen.pages() + chosen.text("/"), "/Welcome");
        QCOMPARE(chosen.skipped("further copies of a page"), 0U);

        folder_.write("pages.xml",
                      exportOf(exportedPost("home", "Welcome", "<link>https://a.org/</link>") +
                               exportedPost("c", "C") + exportedPost("d", "D")));
        folder_.output(
            "desirepath-cli import both pages.xml; desirepath-cli import both posts.xml");
        VERIFY_CONTAINS(folder_.output("desirepath-cli pages both --format csv"),
                        "/,A & home,article");
    }

    void aLinkThatLacksItsSchemeIsBroken() {
        folder_.write("slip.xml",
                      exportOf(exportedPost("a", "<a href=b.org>B</a> <a href=trackback>t</a>")));
        COMPARE_TEXT(
            folder_.output("desirepath-cli import slip slip.xml >/dev/null 2>&1; "
                           "desirepath-cli pages slip --broken-links --format csv 2>/dev/null"),
            "source,address,anchor\r\n/a,/a/b.org,B\r\n");
    }

    void saysWhatItTakesOldAddressesFor() {
        const WebsitePart site(folder_.write(
            "dated.xml",
            exportOf(exportedPost("a", "<a href=/2024/03/b/>b</a> <a href=/b/>b</a> "
                                       "<a href=/2019/b/>b</a> <a href=/tag/b/>b</a>") +
                     exportedPost("2024/03/01/b", "B",
                                  "<wp:post_date>2024-03-01 10:00:00</wp:post_date>"))));
        COMPARE_TEXT(site.redirects(), "/2024/03/b>/2024/03/01/b /b>/2024/03/01/b");
        const std::string notes = joined(site.part().account().notes(), " ");
        VERIFY_CONTAINS(
            notes,
            "2 old addresses of posts, such as /2024/03/b for /2024/03/01/b. WordPress is assumed");
        VERIFY_CONTAINS(notes, "1 old address of a post, such as /2019/b for /2024/03/01/b. Such a "
                               "link works only if");
    }

    void keepsMenusAndBacklinksApart() {
        for (const char* table :
             {"Referring URL,Target URL,Anchor Text,Location\n/a,/b,B,Content\n/a,/c,C,Footer\n",
              "Referring page URL,Target "
              "URL,Anchor,Content,Lost\n/a,/b,B,true,\n/a,/c,C,false,\n/a,/"
              "d,D,true,2024-01-01\n"}) {
            COMPARE_TEXT(listedLinks(importParts(folder_, folder_.write("links.csv", table)).at(0)),
                         "/a>/b (B), /a>/c (C) [menu]");
        }
        VERIFY_CONTAINS(
            refusalOf("links.csv",
                      "Source URL,Target URL\nhttps://b.org/1,https://a.org/\n"
                      "https://b.org/2,https://a.org/x\nhttps://c.org/,https://a.org/\n"),
            "backlinks");
    }

    void aStyleSheetIsNoLinkTable() {
        folder_.write("styled/index.html", "<p>A");
        folder_.write("styled/a.css",
                      "/*! a | http://a.example.net */\n/*! b | b.example.net/b.css */\n");
        QCOMPARE(importParts(folder_, folder_ / "styled").size(), 1U);
    }

    void namesWhatItDoesNotRead() {
        VERIFY_CONTAINS(refusalOf("a.zim", std::string("ZIM\x04\x06\0\0\0", 8)), "zimdump");
        VERIFY_CONTAINS(refusalOf("entities.xml", "<?xml version='1.0'?>\n<hibernate-generic>"),
                        "Confluence");
        VERIFY_CONTAINS(refusalOf("a.md", "# Rye"), "Import the folder");
        VERIFY_CONTAINS(refusalOf("logs.csv", "TimeUTC,timestampInMs,requestPath,vercelCache\n"
                                              "2025-03-14 10:00:00,1741946400000,a.org/a,HIT\n"),
                        "neither visitors nor referrers");
        folder_.write("data/pages/a.txt", "====== Rye ======\nDark");
        VERIFY_CONTAINS(errorOf([&] { importParts(folder_, folder_ / "data"); }), "DokuWiki");
    }
};

QTEST_GUILESS_MAIN(ExportsTest)
#include "exports_test.moc"
