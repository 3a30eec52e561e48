// What one page becomes. In a case, «…» is what the edit must add; the rest is the page before.

#include "core/base/text.h"
#include "core/edits/html_syntax.h"
#include "tests/support/checks.h"
#include "tests/support/edited_site.h"

using namespace desirepath;

namespace {

std::string sourceBefore(std::string text) {
    for (std::size_t at = text.find("«"); at != text.npos; at = text.find("«")) {
        text.erase(at, text.find("»", at) + std::string_view("»").size() - at);
    }
    return text;
}

std::string sourceAfter(std::string_view text) {
    return replaced(replaced(text, "«", ""), "»", "");
}

struct Case {
    const char* name;
    std::string source;
    std::string words = "mason bees";
    std::size_t skipped = 0;
    std::string sentence;
    /// Part of the link's reason, where it has one.
    std::string reason;
};

/// "<A>" and "</A>" stand for the new link's marks in HTML, and "[A" and "A]" in Markdown.
std::string withMarks(std::string_view source) {
    return replaced(
        replaced(replaced(replaced(source, "<A>", "«<a href=\"bees.html\">»"), "</A>", "«</a>»"),
                 "[A", "«[»"),
        "A]", "«](bees.md)»");
}

std::vector<Case> htmlCases() {
    return {
        {"plain", "<p>We keep <A>mason bees</A> here.</p>"},
        {"wrapped", "<p>We keep\r\n  <A>mason\r\n  bees</A> here."},
        {"entities", "<p>Ann&rsquo;s <A>caf&eacute;&nbsp;b&#101;es</A> &amp; more.", "café bees"},
        {"soft hyphen", "<p>We keep <A>ma&shy;son bees</A> here."},
        {"signs in the words", "<p>We use <A>C++</A>, and <b>.NET</b> too.", "C++"},
        {"inside markup", "<p>We keep <em><A>mason bees</A></em> here."},
        {"across markup", "<p>We keep <A><em>mason</em> <b><i>bees</i></b></A> here."},
        {"around code", "<p>We keep <A><code>mason</code> bees</A> here."},
        {.name = "markup a little longer",
         .source = "<p>We keep <A><em>red mason</em> bees</A> here.",
         .reason = "on \"red mason bees\""},
        {.name = "markup much longer",
         .source = "<p><em>We keep a great many of those <A>mason</A></em> bees here.",
         .reason = "on \"mason\""},
        {"twins that nobody reads",
         "<meta name=description content='We keep mason bees.'><script type=application/ld+json>"
         "{\"text\": \"We keep mason bees.\"}</script><!-- We keep mason bees. --><nav>We keep "
         "mason "
         "bees.</nav><p title='a > We keep mason bees.'>We keep <A>mason bees</A>."},
        {"second in its sentence", "<p>Some mason bees chase other <A>mason bees</A>.",
         "mason bees", 1},
        {"second of two sentences", "<p>See mason bees.<p>See <A>mason bees</A>.<p>See mason bees.",
         "mason bees", 1},
        {"only a menu has the link",
         "<nav><a href=\"bees.html\">Bees</a></nav><p>We keep <A>mason bees</A>."},
        {"single quotes", "<p><a href='x.html'>X</a> has «<a href='bees.html'>»mason bees«</a>»."},
        {"minified", "<p><a href=x.html>X</a> has «<a href=bees.html>»mason bees«</a>»."},
        {"an anchor that is never closed", "<a name=top><p>We keep <A>mason bees</A> here."},
        {"no spaces", "<p>私たちは<A>マメコバチ</A>を飼う。", "マメコバチ"},
        {.name = "heading",
         .source = "<h1>A</h1><h2 id=a>On mason bees</h2><p>Text.",
         .reason = "in a heading"},
        {.name = "code block", .source = "<pre><code>mason bees</code></pre>", .reason = "in code"},
        {.name = "part of code",
         .source = "<p>Run <code>feed mason bees</code> now.",
         .reason = "in code"},
        {.name = "link",
         .source = "<p>See <a href=//x.org>all mason bees</a>.",
         .reason = "another link"},
        {.name = "has the link",
         .source = "<p>We keep mason bees. <a href=bees.html#a>More</a>",
         .reason = "already"},
        {"new sentence",
         "<p>It is (quite) \"warm.\"« See <a href=\"bees.html\">A &amp; &lt;B&gt;</a>.» Go out.",
         "warm", 0, "See [A & <B>]."},
        {"new sentence after markup",
         "<p><b>It is <a href=\"//x.org\">warm.</a></b>« See <a href=\"bees.html\">bees</a>.»</p>",
         "warm", 0, "See [bees]."},
        {"new sentence after two marks",
         "<p>It is warm in <a href=//x.org>Where?</a>.« See <a href=bees.html>bees</a>.»</p><p>Go.",
         "warm", 0, "See [bees]."},
        {"new sentence after dots", "<p>It is warm...« See <a href=\"bees.html\">bees</a>.»</p>",
         "warm", 0, "See [bees]."},
        {"sentence that was added by hand", "<p>It is warm. See <A>bees</A>.", "warm", 0,
         "See [bees]."},
        {"new sentence after a heading", "<h1>A</h1><h2>It is warm</h2><p>Text.", "warm", 0,
         "See [bees].", "in a heading"}};
}

std::vector<Case> markdownCases() {
    return {
        {"plain", "We keep [Amason beesA] here."},
        {"front matter", "---\ndescription: We keep mason bees.\n---\nWe keep [Amason beesA].\n"},
        {"wrapped in a quote", "\xEF\xBB\xBF> - We keep [Amason\r\n>   beesA] here.\r\n"},
        {"across emphasis", "We keep [A*mason* __bees__A] here."},
        {"inside emphasis", "We keep ***many [Amason beesA]*** here."},
        {"emphasis that touches a word", "We keep our[A*mason bees*A] here."},
        {"around code", "We keep [A`mason` beesA] here."},
        {"escapes", "We use [A\\.NET\\+A] here.", ".NET+"},
        {"table", "| A | B |\n|---|---|\n| Wasps | Our [Amason beesA] |\n"},
        {"admonition", "!!! note \"On mason bees\"\n    We keep [Amason beesA] here.\n",
         "mason bees", 1},
        {"after code with the same sentence",
         "```\nWe keep mason bees.\n```\n\nWe keep [Amason beesA].\n", "mason bees", 1},
        {"beside templates", "We keep {{ page.count }} [Amason beesA][^1] here.\n\n[^1]: Ten."},
        {"HTML block", "<div>\nWe keep «<a href=\"../bees/\">»mason bees«</a>».\n</div>\n"},
        {"HTML block with empty lines",
         "<div>\n\nWe keep «<a href=\"../bees/\">»mason bees«</a>».\n\n</div>\n"},
        {"Markdown in HTML", "<div markdown>\nWe keep [Amason beesA].\n</div>\n"},
        {.name = "would be a picture", .source = "Look!mason bees fly.", .reason = "would change"},
        {.name = "heading", .source = "# A\n\nOn mason bees\n---\n", .reason = "in a heading"},
        {.name = "indented code", .source = "Run:\n\n    mason bees\n", .reason = "in code"},
        {.name = "reference link",
         .source = "See [mason bees].\n\n[mason bees]: //x.org\n",
         .reason = "another link"},
        {.name = "shortcode",
         .source = "{{< card >}}\nWe keep mason bees.\n{{< /card >}}\n",
         .reason = "shortcode \"card\""},
        {"shortcode that has links",
         "{{< card >}}\nSee [this](//x.org) on [Amason beesA].\n{{< /card >}}\n"},
        {"new sentence",
         "It is *warm.*[^1]« See [a_b](bees.md) &#91;1&#93; &#123;&#123; x "
         "&#125;&#125;.»\nGo.\n\n[^1]: Very.",
         "warm", 0, "See [a_b] [1] {{ x }}."},
        {"new sentence in HTML",
         "<ul><li>It is warm.« &#42;See&#42; <a href=\"../bees/\">bees</a>.»\n</ul>", "warm", 0,
         "*See* [bees]."},
        {"new sentence after a link", "- [It is warm.](//x.org/(a))« See [bees](bees.md).»\n- Next",
         "warm", 0, "See [bees]."}};
}

} // namespace

Q_DECLARE_METATYPE(Case)

class PageEditTest : public QObject {
    Q_OBJECT

    static void addRows(const std::vector<Case>& cases) {
        QTest::addColumn<Case>("example");
        for (const Case& example : cases) {
            QTest::newRow(example.name) << example;
        }
    }

    static void check(EditedSite& site, const std::string& page, const std::string& target) {
        QFETCH(const Case, example);
        const std::string source = withMarks(example.source);
        site.write(page, sourceBefore(source));
        site.import();
        site.accept(page, target, example.words, example.skipped, example.sentence);
        const std::string reasons = reasonsOf(site.make());
        QVERIFY2(example.reason.empty() ? reasons.empty()
                                        : reasons.find(example.reason) != reasons.npos,
                 reasons.c_str());
        COMPARE_TEXT(site.read(page), sourceAfter(source));
        QVERIFY(site.make().pages.empty());
    }

    /// A site whose page "a.html" was `imported`, and whose link is then sought in `now`.
    static std::string afterChange(const std::string& imported, std::size_t skipped,
                                   const std::string& now) {
        EditedSite site;
        site.write("a.html", imported);
        site.write("bees.html", "<p>Bees.");
        site.import();
        site.accept("a.html", "bees.html", "bees", skipped);
        site.write("a.html", now);
        const std::string reasons = reasonsOf(site.make());
        return reasons.empty() ? replaced(site.read("a.html"), " href=\"bees.html\"", "") : reasons;
    }

private slots:
    void html_data() { addRows(htmlCases()); }
    void html() {
        EditedSite site;
        site.write("bees.html", "<p>Bees.");
        check(site, "a.html", "bees.html");
    }

    void markdown_data() { addRows(markdownCases()); }
    void markdown() {
        EditedSite site;
        site.write("mkdocs.yml", "site_name: Garden");
        site.write("docs/bees.md", "Bees.");
        check(site, "docs/a.md", "docs/bees.md");
    }

    void findsTheSentenceInAChangedPage() {
        const std::string page = "<p>Spring comes early. We keep bees. Summer follows soon.";
        COMPARE_TEXT(afterChange(page, 0, "<p>New bees.<p>We\nkeep <i>bees</i>!"),
                     "<p>New bees.<p>We\nkeep <i><a>bees</a></i>!");
        COMPARE_TEXT(
            afterChange(page, 0, "<p>We keep bees.</p>" + page),
            "<p>We keep bees.</p><p>Spring comes early. We keep <a>bees</a>. Summer follows soon.");
        VERIFY_CONTAINS(afterChange(page, 0, page + page), "stands 2 times");
        VERIFY_CONTAINS(
            afterChange(page, 0,
                        "<p>Spring comes early. We keep bees. We keep bees. Summer follows soon."),
            "stands 2 times");
        VERIFY_CONTAINS(afterChange(page, 0, "<p>We keep bees no more."), "changed or removed");
        VERIFY_CONTAINS(afterChange(page, 0, "<p>We keep beeswax."), "changed or removed");
        VERIFY_CONTAINS(afterChange(page, 0, "<nav>We keep bees.</nav><p>Other text."),
                        "changed or removed");
        VERIFY_CONTAINS(afterChange(page, 0, "<script>show('We keep bees.')</script>"),
                        "outside the page's own text");
    }

    void ofEqualRivalsTheOneAcceptedFirstWins() {
        EditedSite site;
        site.write("a.html", "<p>Feed the bees.");
        site.write("b.html", "<title>Bees</title><p>Wild ones.");
        site.write("c.html", "<title>Bees</title><p>Tame ones.");
        site.import();
        site.accept("a.html", "b.html", "bees").decidedAt = "2026-01-02T10:00:01Z";
        site.accept("a.html", "c.html", "bees").decidedAt = "2026-01-02T10:00:00Z";
        QCOMPARE(site.make().count(LinkState::Made), 1U);
        COMPARE_TEXT(site.read("a.html"), "<p>Feed the <a href=\"c.html\">bees</a>.");
    }

    void sharesASentenceAndSettlesRivalWords() {
        EditedSite site;
        site.write("a.html", "<p>Red mason bees like apples. Feed the bees.");
        for (const char* name : {"mason", "bees", "apples", "red", "wasps"}) {
            site.write(std::string(name) + ".html", "<p>On " + std::string(name));
        }
        site.import();
        site.accept("a.html", "bees.html", "bees");
        site.accept("a.html", "red.html", "Red mason");
        site.accept("a.html", "apples.html", "apples").section = "late kinds";
        site.accept("a.html", "mason.html", "mason bees");
        site.accept("a.html", "wasps.html", "like").anchor.clear();
        const LinkRun run = site.make();
        COMPARE_TEXT(site.read("a.html"), "<p>Red <a href=\"mason.html\">mason bees</a> like <a "
                                          "href=\"apples.html#late%20kinds\">"
                                          "apples</a>. Feed the <a href=\"bees.html\">bees</a>.");
        VERIFY_CONTAINS(run.links.at(0).reason, "next mention");
        COMPARE_TEXT(run.links[0].before + "|" + run.links[0].words + "|" + run.links[0].after,
                     "Feed the |bees|.");
        VERIFY_CONTAINS(run.links.at(1).reason, "nowhere else");
        VERIFY_CONTAINS(run.links.at(4).reason, "no words yet");
        QCOMPARE(run.count(LinkState::Made), 3U);
        QCOMPARE(site.make().count(LinkState::Present), 3U);
    }

    void post_data() {
        addRows({{"classic", "Hello.\r\n\r\nWe keep <A>mason bees</A> here."},
                 {"block", "<!-- wp:paragraph {\"a\":\"We keep mason bees here.\"} -->\n<p>We keep "
                           "<A>mason bees</A> here.</p>\n<!-- /wp:paragraph -->"},
                 {"in a plugin's container",
                  "<!-- wp:x/row --><div><!-- wp:paragraph --><p>We keep <A>mason bees</A> "
                  "here.</p><!-- /wp:paragraph --></div><!-- /wp:x/row -->"},
                 {"in a shortcode",
                  "[box title=\"We keep mason bees here.\"]We keep <A>mason bees</A> here.[/box]"},
                 {.name = "plugin's block",
                  .source = "<!-- wp:x/faq --><p>We keep mason bees here.</p><!-- /wp:x/faq -->",
                  .reason = "page builder"},
                 {.name = "button",
                  .source = "[button url=\"/x\"]We keep mason bees here.[/button]",
                  .reason = "button"},
                 {.name = "code",
                  .source = "[code]We keep mason bees here.[/code]",
                  .reason = "in code"}});
    }
    void post() {
        QFETCH(const Case, example);
        EditedSite site;
        site.write("a.html", "<p>We keep mason bees here.");
        site.write("bees.html", "<p>Bees.");
        site.import();
        site.accept("a.html", "bees.html", example.words);
        const auto syntax =
            htmlSyntax(HtmlKind::Post,
                       {[](const LinkTarget&) { return std::vector<std::string>{"bees.html"}; },
                        [&](const std::string& address) {
                            return address == "bees.html" ? site.page(address) : noPage;
                        }});
        const std::string source = withMarks(example.source);
        const PageEdit edit = editPage(site.site(), site.page("a.html"), sourceBefore(source),
                                       *syntax, site.decisions);
        VERIFY_CONTAINS(edit.links.at(0).reason, example.reason);
        COMPARE_TEXT(edit.edited, sourceAfter(source));
    }
};

QTEST_GUILESS_MAIN(PageEditTest)
#include "page_edit_test.moc"
