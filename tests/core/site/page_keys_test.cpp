#include "core/review/decision_book.h"
#include "tests/support/checks.h"
#include "tests/support/website_project.h"

using namespace desirepath;

class PageKeysTest : public QObject {
    Q_OBJECT

    static std::string keyIn(const PageKeys& keys, std::string_view name,
                             Naming naming = Naming::Urls) {
        return keys.keyOf(name, naming).value_or("no page");
    }

private slots:
    void keysAWebsite() {
        const PageKeys keys({.naming = Naming::Urls, .address = "https://www.example.org/docs/"});
        for (const char* name : {"/a/", "/a/index.html#x", "http://example.org/%61?utm_source=x",
                                 "HTTPS://WWW.EXAMPLE.ORG:443/a", "example.org/a"}) {
            COMPARE_TEXT(keyIn(keys, name), "/a");
        }
        for (const char* name :
             {"https://other.org/a", "https://m.example.org/a", "other.org/a",
              "https://example.org:8080/a", "mailto:a@example.org", "(not set)"}) {
            COMPARE_TEXT(keyIn(keys, name), "no page");
        }
        COMPARE_TEXT(keyIn(keys, "a/", Naming::Titles), "/a");
        COMPARE_TEXT(keyIn(keys, "https://example.org/a", Naming::Titles), "/a");
        COMPARE_TEXT(keys.keysOfFile("c#").front(), "/c%23");
        COMPARE_TEXT(keys.urlOf("/café 100%25?q=a+b"),
                     "https://www.example.org/caf%C3%A9%20100%25?q=a+b");
    }

    void keysAWiki() {
        const PageKeys keys({.address = "https://en.wikipedia.org",
                             .articlePath = "/wiki/$1",
                             .capitalInitials = true});
        for (const char* name :
             {"/wiki/AC/DC_live#Songs", "https://en.m.wikipedia.org/wiki/aC%2FDC_live",
              "/w/index.php?title=AC/DC+live"}) {
            COMPARE_TEXT(keyIn(keys, name), "AC/DC live");
        }
        COMPARE_TEXT(keyIn(keys, "https://de.m.wikipedia.org/wiki/A"), "no page");
        COMPARE_TEXT(keyIn(keys, "/w/index.php?title=A&action=edit"), "no page");
        COMPARE_TEXT(keys.urlOf("Who? me"), "https://en.wikipedia.org/wiki/Who%3F_me");
    }

    void givesOnePageOneKey() {
        const WebsiteProject folder;
        folder.writePage("a/index.html", "A", "One");
        folder.writePage("item?id=7.html", "Seven", "Two");
        folder.writePage("item?id=8.html", "Eight", "Three");
        int number = 0;
        for (const char* href :
             {"a/", "/a/index.html", "http://example.org/a", "//www.example.org/%61/", "a#x",
              "a?utm_medium=x&fbclid=1", "item?id=7&gclid=x", "item%3Fid=7.html",
              "https://other.org/item?id=8"}) {
            const std::string name = fmt::format("{}.html", ++number);
            folder.writePage(name, name,
                             fmt::format("Page {} has <a href='{}'>it</a>.", number, href));
        }
        const Site site = folder.import().site();
        QCOMPARE(site.pageCount(), 12U);
        QCOMPARE(site.inlinkCount(site.pageOfKey("/a")), 6U);
        QCOMPARE(site.inlinkCount(site.pageOfKey("/item?id=7")), 2U);
        QCOMPARE(site.inlinkCount(site.pageOfKey("/item?id=8")), 0U);
        COMPARE_TEXT(site.url(site.pageOfKey("/a")), "https://example.org/a/");
    }

    void aNewerCopyUpdatesPagesAndKeepsDecisions() {
        const WebsiteProject folder;
        folder.writePage("tea.html", "Tea", "A drink.");
        for (const std::string name : {"a", "b", "c", "gone"}) {
            folder.writePage(name + ".html", name, "Page " + name + " likes tea.");
        }
        folder.import();
        folder.project().openReview().apply({"Review",
                                             {{"/a.html", "/tea.html", Verdict::Accepted},
                                              {"/b.html", "/tea.html", Verdict::Accepted},
                                              {"/gone.html", "/tea.html", Verdict::Rejected}}});
        const std::vector<Decision> before = folder.project().openReview().decisions();

        folder.writePage("a.html", "a", "Page a likes <a href=tea.html>tea</a>.");
        folder.writePage("c.html", "c", "Now it loves tea.");
        folder.removePage("gone.html");
        const Miner miner = folder.import();
        QCOMPARE(folder.project().inputs().size(), 1U);
        QCOMPARE(miner.site().pageOfKey("/gone.html"), noPage);
        COMPARE_TEXT(suggestedPlace(miner, "/a.html", "/tea.html"), "");
        COMPARE_TEXT(suggestedPlace(miner, "/c.html", "/tea.html"), "Now it loves [tea].");
        QCOMPARE(before.size(), 3U);
        QVERIFY(folder.project().openReview().decisions() == before);
        QVERIFY(isDone(miner.site(), before[0]));
        QVERIFY(!isDone(miner.site(), before[1]));
    }
};

QTEST_GUILESS_MAIN(PageKeysTest)
#include "page_keys_test.moc"
