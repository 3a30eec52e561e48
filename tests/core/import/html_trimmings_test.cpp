// What stands beside a page's running text, and what a page says about itself.

#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/website_part.h"

using namespace desirepath;

class HtmlTrimmingsTest : public QObject {
    Q_OBJECT

    static WebsitePart onePage(std::string_view html) {
        const TempFolder site;
        site.write("index.html", std::string(html));
        return WebsitePart(site.path());
    }

    static std::string paragraph(int number) {
        return fmt::format("Post {} tells at some length how the beds were dug in the spring, what "
                           "was sown in each of them, and how much of it the slugs had left by the "
                           "time that the summer was over.",
                           number);
    }

    static std::string tagsOf(const WebsitePart& site) {
        std::vector<std::string> tags;
        for (const StoredCategory& stored : site.part().categories()) {
            tags.emplace_back(site.part().label(stored.category));
        }
        return joined(tags, "|");
    }

    static std::string marksOf(std::string_view html) {
        const TempFolder folder;
        folder.write("a.html", std::string(html) + "<h1>A</h1><p>Some text.");
        const WebsitePart site(folder.path(), {.site = "example.org"});
        const std::uint32_t flags = site.stored("/a.html").flags;
        return fmt::format("{}{}", flags & MarkedAsList ? "list" : "",
                           flags & MarkedAsCopy ? "copy" : "");
    }

private slots:
    void leavesOutByMarkup_data() {
        QTest::addColumn<QString>("markup");
        const auto row = [](const char* name, const char* markup) {
            QTest::newRow(name) << markup;
        };
        row("hidden", "<p hidden>Kiln.</p>");
        row("aria-hidden", "<div aria-hidden=true><p>Kiln.</p></div>");
        row("style", "<div style='color:red; DISPLAY : none'>Kiln.</div>");
        row("hidden custom element", "<x-drawer hidden><p>Kiln.</p></x-drawer>");
        row("nested template", "<template><template>A</template><p>Kiln.</p></template>");
        row("nested drawing", "<svg><svg></svg><text>Kiln</text></svg>");
        row("label", "<p><label>Kiln size <input></label></p>");
        row("form", "<form><p>Ask about a kiln.</p><input></form>");
        row("badge", "<span class='badge badge-new'>Kiln</span>");
        row("byline by name", "<p class=postByline>By Ann of the kiln</p>");
        row("byline by time", "<p>Fired on <time>3 May</time> by <a rel=author href=/ann>Ann</a>");
        row("tags by rel",
            "<p>Schlagworte: <a rel=tag href=/k>Kiln</a>, <a rel=tag href=/c>Clay</a>");
        row("tags by address", "<ul><li><a href=/tags/kiln/>Kiln</a></ul>");
        row("share bar",
            "<div class=sd-sharing><h3>Pass it on</h3><a href=//x.example>X</a></div>");
        row("related", "<div class=related-posts><h3><a href=/k>Kiln</a></h3><p>It is hot.</div>");
        row("next", "<a rel=next href=/k><div>Next</div><h4>Kiln</h4></a>");
        row("comments", "<div id=comments><article><p>I also have a kiln.</article></div>");
        row("cookies", "<div class=cc-cookie-bar><p>We bake cookies in a kiln.</div>");
        row("cart", "<cart-notification><p>A kiln was added.</p></cart-notification>");
    }

    void leavesOutByMarkup() {
        QFETCH(QString, markup);
        const WebsitePart site =
            onePage("<main><h1>Pots</h1><p>Clay is soft.</p>" + markup.toStdString() + "</main>");
        COMPARE_TEXT(site.text("/"), "Pots\nClay is soft.");
        COMPARE_TEXT(site.contentLinks("/"), "");
    }

    void keepsWhatOnlyLooksLikeATrimming_data() {
        QTest::addColumn<QString>("markup");
        const auto row = [](const char* name, const char* markup) {
            QTest::newRow(name) << markup;
        };
        row("tab", "<div role=tabpanel hidden>The kiln.</div>");
        row("folded", "<button aria-controls=a>Why?</button><div id=a hidden>The kiln.</div>");
        row("not hidden", "<p aria-hidden=false style='--display:none'>The kiln.");
        row("section", "<section id=comments><h2>Comments</h2><p>The kiln.</section>");
        row("older section", "<div class=section id=related-work><p>The kiln.</div>");
        row("post's tags", "<div class='post tag-sharing has-comments'><p>The kiln.</div>");
        row("recipe", "<div class=cookie-recipe>The kiln.</div>");
        row("code", "<pre><span class=hljs-comment># The kiln.</span></pre>");
        row("date", "<p>On <time>3 May</time> it was at last hot enough. The kiln.");
        row("heading that leads back", "<h2><a class=toc-backref href=#c>The kiln.</a></h2>");
        row("entry", "<li><time>3 May</time> <a href=/k>The kiln.</a>");
        row("entry's header",
            "<article><header><h2><a href=/k>The kiln.</a></h2></header></article>");
    }

    void keepsWhatOnlyLooksLikeATrimming() {
        QFETCH(QString, markup);
        VERIFY_CONTAINS(
            onePage("<main><h1>Pots</h1><p>Clay is soft.</p>" + markup.toStdString()).text("/"),
            "The kiln.");
    }

    void doubtsMarkupThatWouldTakeThePage() {
        for (const char* wrapper : {"div style=display:none", "form", "div class=share-layout"}) {
            COMPARE_TEXT(
                onePage(fmt::format("<p>Wait</p><{}><h1>Pots</h1><p>Clay is soft.", wrapper))
                    .text("/"),
                "Wait\nPots\nClay is soft.");
        }
    }

    void closesASentenceOverWhatIsHidden() {
        const WebsitePart site =
            onePage("<p>Clay <span hidden>see <a href=/k>kiln</a></span>is soft.");
        COMPARE_TEXT(site.text("/"), "Clay is soft.");
        COMPARE_TEXT(site.navigationLinks("/"), "/k");
    }

    void findsTrimmingsWithoutNamesAndKeepsLists() {
        const TempFolder folder;
        const auto card = [](int post) {
            return fmt::format("<div class=c><h3><a href=/{0}.html>Bed {0}</a></h3>"
                               "<p>How bed {0} was dug and sown…</p></div>",
                               post);
        };
        for (int i = 0; i < 12; ++i) {
            folder.write(
                fmt::format("{}.html", i),
                webPage(
                    fmt::format("Bed {}", i),
                    fmt::format("<main><h1>Bed {0}</h1><div class=a>Ann, {0} May</div>"
                                "<div class=b><p>{1}<ul><li><a href=/own{0}>Own {0}</a></ul></div>"
                                "<ul class=d><li><a href=/t{0}>Topic {0}</a></ul>"
                                "<div class=e>{2}{3}</div></main>",
                                i, i == 11 ? "A short post, for once, it is." : paragraph(i),
                                card(i + 1), card(i + 2))));
            folder.write(
                fmt::format("list{}.html", i),
                webPage(fmt::format("List {}", i),
                        fmt::format("<main><h1>List {}</h1>{}{}</main>", i, card(i), card(i + 3))));
        }
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.text("/3.html"), "Bed 3\n" + paragraph(3) + "\nOwn 3");
        COMPARE_TEXT(site.contentLinks("/3.html"), "/own3");
        COMPARE_TEXT(site.navigationLinks("/3.html"), "/4.html /5.html /t3");
        COMPARE_TEXT(site.text("/11.html"), "Bed 11\nA short post, for once, it is.\nOwn 11");
        COMPARE_TEXT(site.text("/list1.html"), "List 1\nBed 1\nHow bed 1 was dug and sown…\n"
                                               "Bed 4\nHow bed 4 was dug and sown…");
        COMPARE_TEXT(site.contentLinks("/list1.html"), "/1.html /4.html");
        QCOMPARE(site.part().account().readCount("links in menus, footers and side boxes"), 36U);
    }

    void aCardIsNavigationOnlyBesideAnArticle() {
        const std::string card = "<a href=/k><h2>Kiln</h2><p>Start here</p></a>";
        const WebsitePart article = onePage("<p>" + paragraph(1) + "</p>" + card);
        COMPARE_TEXT(article.text("/"), paragraph(1));
        COMPARE_TEXT(article.navigationLinks("/"), "/k");
        COMPARE_TEXT(onePage(card).contentLinks("/"), "/k");
    }

    void keepsALongTableOfContents() {
        const TempFolder folder;
        for (int page = 0; page < 8; ++page) {
            std::string html = "<p>" + paragraph(page) + "<div class=a>";
            for (int link = 0; link < (page == 0 ? 20 : 2); ++link) {
                html += fmt::format("<p><a href=/{0}-{1}>Section {0}.{1}</a>", page, link);
            }
            folder.write(fmt::format("{}.html", page), html);
        }
        const WebsitePart site(folder.path());
        COMPARE_TEXT(site.navigationLinks("/1.html"), "/1-0 /1-1");
        VERIFY_CONTAINS(site.contentLinks("/0.html"), "/0-19");
    }

    void keepsASubtitleThatEveryPageHas() {
        const TempFolder folder;
        for (const char letter : std::string("abcdef")) {
            folder.write(
                fmt::format("{}.html", letter),
                fmt::format("<h1>Bed</h1><p class=a>How bed {0} was dug, sown and lost to slugs"
                            "<p class=b>By {0}<p>{1}",
                            letter, paragraph(letter)));
        }
        COMPARE_TEXT(WebsitePart(folder.path()).text("/a.html"),
                     "How bed a was dug, sown and lost to slugs\n" + paragraph('a'));
    }

    void readsTagsLanguageAndOrigin() {
        const WebsitePart site = onePage(
            "<meta property=article:tag content=Clay><meta property=og:locale content=de_DE>"
            "<body class='single postid-41'><nav><a href=/tag/all>All</a></nav><h1>Pots</h1>"
            "<p>See <a href=/tag/glaze>what I wrote</a> about the glazes of last year."
            "<p><a href=/tag/clay>clay</a> <a rel=tag href=/k>#Kiln</a>"
            "<div class=related><a rel=tag href=/w>Wheel</a></div>");
        COMPARE_TEXT(tagsOf(site), "Clay|Kiln");
        COMPARE_TEXT(site.part().label(site.part().languages()[0].language), "de");
        COMPARE_TEXT(site.part().label(site.part().origins()[0].file), "index.html");
        COMPARE_TEXT(site.part().label(site.part().origins()[0].postId), "41");
        COMPARE_TEXT(onePage("<html lang=tr><meta property=og:locale content=en_US><p>A")
                         .part()
                         .facts()
                         .language,
                     "tr");
    }

    void readsHintsOfListsAndCopies() {
        for (
            const char* html :
            {"<body class='archive tag tag-clay'>", "<link rel=next href=/blog/page/2/>",
             "<a rel=prev href='?page=3'>Back</a>", "<meta property=og:type content=product.group>",
             "<body itemtype=https://schema.org/CollectionPage>",
             R"(<script type=application/ld+json>{"@type": ["WebPage", "CollectionPage"]}</script>)"}) {
            COMPARE_TEXT(marksOf(html), "list");
        }
        for (const char* html :
             {"<html amp>", "<body class=print>", "<link rel=canonical href=https://other.org/b>",
              "<div class=theme-doc-version-banner>This is an old version.</div>"}) {
            COMPARE_TEXT(marksOf(html), "copy");
        }
        for (
            const char* html :
            {"<body class='single category'>", "<link rel=next href=/homepage-tips/>",
             "<html amp><link rel=canonical href=a.html>",
             "<div hidden><p class=version-warning>This is an old version.</div>",
             R"(<script type=application/ld+json>{"@type":"Article","isPartOf":{"@type":"CollectionPage"}}</script>)"}) {
            COMPARE_TEXT(marksOf(html), "");
        }
    }
};

QTEST_GUILESS_MAIN(HtmlTrimmingsTest)
#include "html_trimmings_test.moc"
