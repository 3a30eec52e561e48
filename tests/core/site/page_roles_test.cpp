#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/website_project.h"

using namespace desirepath;

class PageRolesTest : public QObject {
    Q_OBJECT

    struct Post {
        const char* name;
        const char* title;
        const char* text;
    };
    static constexpr std::array<Post, 4> posts{{
        {"kompost", "Kompost",
         "Aus Laub und Schalen wird in einem Jahr gute Erde, wenn der Haufen feucht bleibt und "
         "Luft bekommt."},
        {"mulch", "Mulch",
         "Eine Decke aus Stroh hält den Boden kühl, und darunter gehört im Frühjahr immer etwas "
         "Kompost."},
        {"saat", "Aussaat",
         "Die Körner kommen erst nach dem letzten Frost ins Beet, denn sonst war die ganze Mühe "
         "umsonst."},
        {"ernte", "Ernte",
         "Am besten pflückt man früh am Morgen, solange die Blätter noch prall und vom Tau ganz "
         "nass sind."},
    }};

    static void writePosts(const WebsiteProject& site, const std::string& folder = "") {
        for (const Post& post : posts) {
            site.writePage(folder + post.name + ".html", post.title,
                           fmt::format("<main><h1>{}</h1><p>{}</p></main>", post.title, post.text));
        }
    }

    static std::string teasers() {
        std::string html;
        for (const Post& post : std::span(posts).first(3)) {
            html += fmt::format("<h2><a href=/{}.html>{}</a></h2><p>{}…</p>", post.name, post.title,
                                std::string_view(post.text).substr(0, 46));
        }
        return html;
    }

    static std::string roleOf(const Miner& miner, std::string_view key) {
        return std::string(nameOf(miner.site().role(miner.site().pageOfKey(key))));
    }

    static std::string pairsOf(const WebsiteProject& site, const char* selection) {
        return cliOutput({"suggest", site.project().folder(), "--select", selection, "--format",
                          "csv", "--columns", "source,target"});
    }

private slots:
    void aListIsKnownByWhatItIsMadeOfAndNotByItsAddress() {
        const WebsiteProject site;
        writePosts(site);
        site.writePage("xyz.html", "Garten", "<main>" + teasers() + "</main>");
        site.writePage(
            "tag/price.html", "Preisschilder",
            "<main><p>Jedes Schild wird von Hand gestempelt, gelocht und mit einer Schnur "
            "versehen. Danach trocknet es über Nacht auf der Leine, bevor es an den Topf "
            "kommt. Wer mag, bringt es beim nächsten Besuch zurück und bekommt dafür eine "
            "Tüte Samen.</p></main>");
        const Miner miner = site.import();
        COMPARE_TEXT(roleOf(miner, "/xyz.html"), "list");
        COMPARE_TEXT(roleOf(miner, "/tag/price.html"), "article");
        COMPARE_TEXT(pairsOf(site, "all"), "source,target\n/mulch.html,/kompost.html\n");
        QVERIFY(pairsOf(site, "any").find("xyz") == std::string::npos);
    }

    void aCategoryWithTextOfItsOwnIsATargetButNoSource() {
        const WebsiteProject site;
        writePosts(site);
        std::string text;
        for (int i = 0; i < 4; ++i) {
            text += fmt::format(
                "Unser Stroh der Sorte {} kommt von Höfen aus der Gegend und taugt als Mulch. ", i);
        }
        site.writePage("category/stroh.html", "Stroh",
                       "<main><p>" + text + "</p>" + teasers() + "</main>");
        const Miner miner = site.import();
        COMPARE_TEXT(roleOf(miner, "/category/stroh.html"), "list");
        VERIFY_CONTAINS(suggestedPlace(miner, "/mulch.html", "/category/stroh.html"), "[Stroh]");
        COMPARE_TEXT(suggestedPlace(miner, "/category/stroh.html", "/ernte.html"), "");
        QVERIFY(pairsOf(site, "any").find("\n/category/") == std::string::npos);
    }

    void onlyTheCurrentVersionHasSuggestions_data() {
        QTest::addColumn<QString>("current");
        QTest::addColumn<QString>("other");
        QTest::newRow("an old version") << "docs/"
                                        << "docs/1.0/";
        QTest::newRow("the next version") << "docs/"
                                          << "docs/next/";
        QTest::newRow("numbers alone") << "v1.10/"
                                       << "v1.9/";
        QTest::newRow("a stray mirror") << ""
                                        << "backup/site/";
    }

    void onlyTheCurrentVersionHasSuggestions() {
        QFETCH(QString, current);
        QFETCH(QString, other);
        const WebsiteProject site;
        writePosts(site, current.toStdString());
        writePosts(site, other.toStdString());
        const Miner miner = site.import();
        const std::string kept = "/" + current.toStdString();
        const PageId twin = miner.site().pageOfKey("/" + other.toStdString() + "mulch.html");
        QVERIFY(miner.site().key(twin) == kept + "mulch.html" ||
                miner.site().role(twin) == PageRole::Copy);
        COMPARE_TEXT(pairsOf(site, "all"),
                     fmt::format("source,target\n{0}mulch.html,{0}kompost.html\n", kept));
    }

    void eachHalfOfAManualKeepsItsOwnPages() {
        const auto roleWhereTheyEnd = [](const char* one, const char* other) {
            const WebsiteProject site;
            for (const auto& [half, end] : {std::pair{"a", one}, {"b", other}}) {
                site.writePage(fmt::format("{}/beet.html", half), "Beet",
                               fmt::format("<main><p>{} {}</p></main>", posts[0].text, end));
                site.writePage(
                    fmt::format("{}/start.html", half), half,
                    fmt::format("<main><p>Teil {} beginnt mit dem <a href=beet.html>Beet</a> und "
                                "geht dann lange weiter.</p></main>",
                                half));
            }
            return roleOf(site.import(), "/b/beet.html");
        };
        COMPARE_TEXT(roleWhereTheyEnd("Im Garten.", "Im Topf."), "article");
        COMPARE_TEXT(roleWhereTheyEnd("Im Garten.", "Im Garten."), "copy");
    }

    void theGeneratedTranslationsOfAWikiAreCopies() {
        std::string dump = "<mediawiki><siteinfo><namespaces><namespace "
                           "key='1198'>Translations</namespace></namespaces></siteinfo>";
        for (const auto& [title, text] : {std::pair{"Rye/de", "Roggen."},
                                          {"Rye", "&lt;translate>Rye.&lt;/translate>"},
                                          {"Oats", "Not [[Special:MyLanguage/Rye|rye]]."},
                                          {"Oats/faq", "Ask."}}) {
            dump += fmt::format(
                "<page><title>{}</title><revision><text>{}</text></revision></page>", title, text);
        }
        const TempFolder files;
        cliOutput({"import", files / "project", files.write("wiki.xml", dump + "</mediawiki>")});
        const Miner miner = Project(files / "project").load();
        const Site& site = miner.site();
        COMPARE_TEXT(roleOf(miner, "Rye/de") + roleOf(miner, "Rye") + roleOf(miner, "Oats/faq"),
                     "copyarticlearticle");
        QVERIFY(site.hasFlag(site.pageOfKey("Rye/de"), NotASource));
        QVERIFY(site.links(site.pageOfKey("Oats"), site.pageOfKey("Rye")));
    }

    void aRuleOverrulesARoleUntilItIsRemoved() {
        const WebsiteProject site;
        writePosts(site);
        site.writePage("xyz.html", "Garten", "<main>" + teasers() + "</main>");
        site.import();
        const std::string project = site.project().folder();
        VERIFY_CONTAINS(cliOutput({"info", project}), "4 articles, 1 list and 0 copies");
        cliOutput({"rules", project, "is-copy", "/mul*"});
        cliOutput({"rules", project, "is-article", "Garten"});
        const std::string pages = cliOutput({"pages", project, "--format", "csv"});
        for (const char* row : {"/ernte.html,Ernte,article,", "/kompost.html,Kompost,article,",
                                "/mulch.html,Mulch,copy,", "/saat.html,Aussaat,article,",
                                "/xyz.html,Garten,article,"}) {
            VERIFY_CONTAINS(pages, row);
        }
        QVERIFY(pairsOf(site, "any").find("mulch") == std::string::npos);
        cliOutput({"rules", project, "--remove", "1"});
        VERIFY_CONTAINS(pairsOf(site, "all"), "/mulch.html,/kompost.html");
    }

    void noIndexOnNearlyEveryPageIsIgnoredWithAWarning() {
        const WebsiteProject site;
        const char* noIndex = "<meta name=robots content=noindex>";
        site.writePage("t.html", "Compost", "<p>It rots.", noIndex);
        site.writePage("s.html", "Diary", "<p>We turned the compost.");
        COMPARE_TEXT(suggestedPlace(site.import(), "/s.html", "/t.html"), "");
        for (const Post& post : posts) {
            site.writePage(std::string(post.name) + ".html", post.title, post.text, noIndex);
        }
        const Miner miner = site.import();
        COMPARE_TEXT(suggestedPlace(miner, "/s.html", "/t.html"), "We turned the [compost].");
        VERIFY_CONTAINS(miner.site().account().warnings().at(0), "5 of 6 pages are marked noindex");
    }

    void feedsAndErrorPagesThatAMirrorSavedAreNoArticles() {
        const WebsiteProject site;
        writePosts(site);
        for (int page = 0; page < 20; ++page) {
            site.writePage(fmt::format("{}.html", page), fmt::format("Bed {}", page),
                           fmt::format("<p>This is bed {}.", page));
        }
        for (const char* name : {"a", "b", "c", "d", "e"}) {
            site.writePage(
                fmt::format("gone/{}.html", name), "Not found",
                fmt::format("<main><p>There is no such page here.</p></main><nav>{}</nav>", name));
        }
        QVERIFY(site.import().site().pageCount() > 4);
        QVERIFY(pairsOf(site, "any").find("gone") == std::string::npos);
        COMPARE_TEXT(roleOf(site.import(), "/gone/a.html"), "copy");

        const TempFolder files;
        files.write("site/index.html", "<html><title>Home</title><p>Welcome.");
        files.write("site/feed/index.html",
                    "<?xml version='1.0'?><rss><channel><title>Home</title>");
        files.write("site/old/feed/index.html",
                    "<br /><b>Warning</b>: no database<br />\n<?xml version='1.0'?><rss><channel>");
        files.write("site/wp-json/index.html", R"({"name":"<b>Home</b>","logo":"<?xml ?><svg>"})");
        cliOutput({"import", files / "project", files / "site"});
        const Site imported = Project(files / "project").load().site();
        QCOMPARE(imported.pageCount(), 1U);
        QCOMPARE(imported.parts()[0].account().skippedCount("feeds and data saved as pages"), 3U);
    }

    void aNewTextIsReadAgainEvenIfTitlesAndLinksStay() {
        const WebsiteProject site;
        for (int page = 0; page < 30; ++page) {
            site.writePage(
                fmt::format("{:02}.html", page), fmt::format("Bed {}", page),
                fmt::format("<main><p>Bed {} is the one by the wall.</p>{}</main>", page,
                            page > 23 ? "<p>Every order comes with free compost.</p>" : ""));
        }
        QCOMPARE(site.import().site().boilerplate(29).size(), 1U);
        site.writePage("29.html", "Bed 29", "<main><p>Gone.</p></main>");
        QCOMPARE(site.import().site().boilerplate(29).size(), 0U);
    }

    void aPassageThatManyArticlesRepeatHoldsNoMention() {
        const WebsiteProject site;
        site.writePage("t.html", "Compost", "<p>It rots.");
        for (int page = 0; page < 30; ++page) {
            site.writePage(
                fmt::format("{}.html", page), fmt::format("Bed {}", page),
                fmt::format("<main><p>Bed {} is the one by the wall.</p>{}</main>", page,
                            page < 6 ? "<p>Every order comes with free compost.</p>" : ""));
        }
        const Miner miner = site.import();
        QCOMPARE(miner.countTo(miner.site().pageOfKey("/t.html"), Selection::All), 0U);
    }
};

QTEST_GUILESS_MAIN(PageRolesTest)
#include "page_roles_test.moc"
