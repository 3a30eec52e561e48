#include "core/base/text.h"
#include "core/project/likely_destination.h"
#include "core/project/project_import.h"
#include "core/review/made_links.h"
#include "tests/support/browser.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/text_project.h"
#include "tests/support/website_part.h"

#include <QRegularExpression>

using namespace desirepath;

namespace {

constexpr std::string_view hostile = "<img src=x onerror=alert(1)></code><script>x()</script>";

/// The texts of an element's matches in a report, without their tags, joined by "|".
std::string textsOf(const std::string& html, const QString& opening, const QString& tag) {
    QStringList texts;
    for (const auto& match :
         QRegularExpression(opening + "(.*?)</" + tag + ">").globalMatch(qt(html))) {
        texts << match.captured(1).remove(QRegularExpression("<[^>]*>"));
    }
    return texts.join('|').toStdString();
}

} // namespace

/// Blackfly and Roses are orphans and dead ends, and the front page has a broken link.
class ReportTest : public QObject {
    Q_OBJECT

    TempFolder folder_;
    const std::string project_ = folder_ / "project";

    static Decision accepted(const std::string& source, const std::string& target,
                             const std::string& words, const std::string& sentence) {
        return {.source = source,
                .target = target,
                .verdict = Verdict::Accepted,
                .anchor = words,
                .snippet = sentence};
    }

private slots:
    void initTestCase() {
        const auto page = [&](const std::string& name, std::string_view title,
                              const std::string& body) {
            folder_.write("site/" + name + ".html", webPage(title, body));
        };
        page("index", "Garden",
             "<p>Start with <a href=beans.html>beans</a>, not <a href=peas.html>peas</a>.</p>");
        page("beans", "Beans",
             "<p>Pinch out the tips against blackfly. Back to the <a href=index.html>garden</a>, "
             "where much else grows.</p>");
        page("blackfly", "Blackfly",
             "<p>An aphid that ants keep.</p><h2 id=cure>The cure</h2><p>Soap helps.</p>");
        page("roses", htmlEscaped(hostile), "<p>They seldom get blackfly in a dry year.</p>");
        folder_.write("site/paths.csv",
                      "path,count\n/beans.html > / > /roses.html > /blackfly.html,7\n");
        importIntoProject(project_, {{folder_ / "site", {.site = "https://example.org"}}}, {});

        Decision toSection = accepted("/beans.html", "/blackfly.html", "blackfly",
                                      "Pinch out the tips against blackfly.");
        toSection.section = "cure";
        toSection.note = hostile;
        Decision inNewSentence =
            accepted("/beans.html", "/roses.html", "roses", "Pinch out the tips against blackfly.");
        inNewSentence.sentence = "Beans & [roses] mix.";
        inNewSentence.place = 50;
        ReviewStore review = Project(project_).openReview();
        review.apply({"Accept",
                      {toSection,
                       inNewSentence,
                       accepted("/roses.html", "/blackfly.html", "blackfly",
                                "They seldom get blackfly in a dry year."),
                       accepted("/", "/beans.html", "beans", "Start with beans, not peas."),
                       {"/blackfly.html", "/beans.html", Verdict::Rejected}}});
        recordMadeLinks(
            review.database(),
            {{.source = "/roses.html", .target = "/blackfly.html", .destination = folder_ / "site"},
             {.source = "/beans.html",
              .target = "/roses.html",
              .markup = "<a href=\"roses.html\">roses</a>",
              .destination = folder_ / "site",
              .madeAt = "2015-03-14T10:00:00Z"}});
        cliOutput({"report", project_, "--output", folder_ / "report.html"});
    }

    void givesTheFiguresAndTheLinksByPage() {
        const std::string html = readFile(folder_ / "report.html");
        const std::string madeOn =
            madeLinksIn(Project(project_).openReview().database()).at(0).madeAt.substr(0, 10);
        VERIFY_CONTAINS(html, "4 accepted links on 3 pages: 2 made, 2 still to make.");
        COMPARE_TEXT(textsOf(html, "<p class=\"number\">", "p"), "4|2|2|2|1");
        COMPARE_TEXT(
            textsOf(html, "<p class=\"change\">", "p"),
            "Down to 0 with these links|Down to 1 with these links|Down to 0 with these links");
        COMPARE_TEXT(textsOf(html, "<h3>", "h3"), "Beans|Garden|" + htmlEscaped(hostile));
        COMPARE_TEXT(textsOf(html, "<span class=\"state[ a-z]*\">", "span"),
                     "To make|To make|✓ On the site|✓ Made " + madeOn);
        VERIFY_CONTAINS(html, "It was made on 2015-03-14, but a later copy of the page lacks it.");
        COMPARE_TEXT(textsOf(html, "<mark>", "mark"), "blackfly|roses|beans|blackfly");
        VERIFY_CONTAINS(html, "href=\"https://example.org/blackfly.html#cure\"");
        VERIFY_CONTAINS(html, "section <bdi>The cure");
        VERIFY_CONTAINS(html, "7 visits went from here to that page the long way, with 14 extra");
        VERIFY_CONTAINS(html, "No other article links to it.");
        // As the files write their links, and not from the site's root.
        VERIFY_CONTAINS(html, htmlEscaped("<a href=blackfly.html#cure>blackfly</a>"));
        VERIFY_CONTAINS(html, htmlEscaped("Beans &amp; <a href=roses.html>roses</a> mix."));
    }

    void aTypedSentenceStaysTextInMarkdown() {
        const TempFolder folder;
        folder.write("docs/a.md", "# A\n\nIt is warm in the shed today.\n");
        folder.write("docs/b.md", "# B\n\nBees fly from [the shed](a.md).\n");
        importIntoProject(folder / "p", {{folder / "docs"}}, {});
        const Site site = Project(folder / "p").load({}).site();
        Decision typed = accepted(std::string(site.key(0)), std::string(site.key(1)), "bees",
                                  "It is warm in the shed today.");
        typed.sentence = "See *all* [bees].";
        Project(folder / "p").openReview().apply({"Accept", {typed}});
        cliOutput({"report", folder / "p", "--output", folder / "report.html"});
        const std::string markup = textsOf(readFile(folder / "report.html"), "<code>", "code");
        VERIFY_CONTAINS(markup, "[bees](b.md).");
        QVERIFY2(markup.find("*all*") == std::string::npos, markup.c_str());
    }

    void everyLinkOfAMarkdownSiteIsMarkdownAndInItsOwnSentence() {
        const TempFolder folder;
        folder.write("docs/a.md", "# A\n\nFirst install it here. Then install it there.\n");
        folder.write("docs/b.md", "# B\n\nBees fly from [the shed](a.md).\n");
        folder.write("docs/c.md", "# Install\n\nRun the script.\n");
        folder.write("docs/fr/c.md", "# Install\n\nLancez le script.\n");
        importIntoProject(folder / "p", {{folder / "docs"}}, {});
        const Project project(folder / "p");
        const Site site = project.load({}).site();
        const auto key = [&](PageId page) { return std::string(site.key(page)); };
        project.openReview().apply({"Accept",
                                    {accepted(key(0), key(1), "install", "First install it here."),
                                     accepted(key(0), key(2), "install", "First install it here."),
                                     accepted(key(1), key(2), "gone", "This sentence is gone."),
                                     accepted(key(1), key(3), "", "")}});
        const auto shown = [&](const char* opening, const char* tag) {
            return textsOf(cliOutput({"report", folder / "p"}), opening, tag);
        };
        const std::string sentences =
            "First install it here.|Then install it there.|This sentence is gone.";
        COMPARE_TEXT(shown("<code>", "code"),
                     "[install](b.md)|[install](c.md)|[gone](c.md)|[Install](fr/c.md)");
        COMPARE_TEXT(shown("<blockquote[^>]*>", "blockquote"), sentences);
        VERIFY_CONTAINS(shown("<li>", "li"), "It has to be made by hand. The sentence is not in");

        cliOutput({"apply", folder / "p", "--folder", folder / "docs", "--write"});
        VERIFY_CONTAINS(shown("<blockquote[^>]*>", "blockquote"), "Then install it there.");

        fs::remove_all(folder / "docs");
        VERIFY_CONTAINS(shown("<code>", "code"), "[gone](" + site.url(2) + ")");
        VERIFY_CONTAINS(shown("<li>", "li"), "was accepted on the same words");
    }

    void saysThatNotesAreInItAndCanLeaveThemOut() {
        const CliResult whole = runCli({"report", project_});
        VERIFY_CONTAINS(whole.out, "Note:");
        VERIFY_CONTAINS(whole.err, "It includes 1 of your notes.");
        const CliResult plain = runCli({"report", project_, "--no-notes"});
        VERIFY_CONTAINS(plain.out, "4 accepted links");
        QVERIFY(!qt(plain.out + plain.err).contains(QRegularExpression("Note:|your notes")));
    }

    void proposesTheFolderThatWordPressLivesIn_data() {
        QTest::addColumn<QStringList>("posts");
        QTest::addColumn<QString>("address");
        QTest::newRow("root") << QStringList{"/bread/", "/breakfast/"} << "https://a.org";
        QTest::newRow("folder") << QStringList{"/blog/", "/blog/rye/"} << "https://a.org/blog/";
        QTest::newRow("dates") << QStringList{"/blog/2020/05/rye/", "/blog/2020/05/oats/"}
                               << "https://a.org/blog/";
        QTest::newRow("one post") << QStringList{"/blog/rye/"} << "https://a.org/blog/";
        QTest::newRow("plain") << QStringList{"/blog/?p=1", "/blog/?p=2"} << "https://a.org/blog/";
    }
    void proposesTheFolderThatWordPressLivesIn() {
        QFETCH(const QStringList, posts);
        QFETCH(const QString, address);
        std::string xml = "<rss xmlns:wp='http://wordpress.org/export/1.2/' "
                          "xmlns:content='http://purl.org/rss/1.0/modules/content/'><channel>";
        xml += "<link>" + address.toStdString() + "</link>";
        for (qsizetype post = 0; post < posts.size(); ++post) {
            xml += fmt::format(
                "<item><title>Post {0}</title><link>https://a.org{1}</link>"
                "<content:encoded>Text {0}.</content:encoded><wp:post_id>{0}</wp:post_id>"
                "<wp:status>publish</wp:status><wp:post_type>post</wp:post_type></item>",
                post + 1, posts[post].toStdString());
        }
        const TempFolder folder;
        importIntoProject(folder / "p", {{folder.write("blog.xml", xml + "</channel></rss>")}}, {});
        const Project project(folder / "p");
        COMPARE_TEXT(likelyDestination(project, project.load().site()).place,
                     address.toStdString());
    }

    void keepsTextAsTextInARealBrowser() {
        SKIP_WITHOUT_CHROMIUM();
        Browser browser;
        browser.command("goog/cdp/execute", {{"cmd", "Emulation.setDeviceMetricsOverride"},
                                             {"params", QJsonObject{{"width", 360},
                                                                    {"height", 700},
                                                                    {"deviceScaleFactor", 1},
                                                                    {"mobile", false}}}});
        browser.open("file://" + (folder_ / "report.html").string());
        COMPARE_TEXT(browser.shown("h3"), "Beans|Garden|" + std::string(hostile));
        COMPARE_TEXT(browser.evaluate("document.querySelectorAll('img, [src], link').length"), "0");
        COMPARE_TEXT(browser.evaluate("document.scripts.length"), "1");
        COMPARE_TEXT(browser.evaluate("[...new Set([...document.links].map(a => a.origin))]"),
                     "https://example.org");
        COMPARE_TEXT(browser.evaluate("document.documentElement.scrollWidth <= 360"), "true");
        browser.click("button");
        COMPARE_TEXT(browser.evaluate("getSelection()"), "<a href=blackfly.html#cure>blackfly</a>");
    }

    void linksToNothingButWebAddresses() {
        const TextProject wiki("Alpha: Of a goal.\nGoal: Nothing.");
        Project(wiki.folder())
            .openReview()
            .apply({"Accept",
                    {accepted("Alpha", "Goal", "goal", "Of a goal."),
                     accepted("javascript:alert(1)", "Goal", "", "")}});
        const std::string html = cliOutput({"report", wiki.folder()});
        VERIFY_CONTAINS(html, "<code>[[goal]]</code>");
        VERIFY_CONTAINS(html, "no longer in the imported site");
        VERIFY_CONTAINS(html, "It needs words");
        QVERIFY(!qt(html).contains(QRegularExpression("href=\"(?!https?://)")));
    }

    void wikitextStillLinksInsideBrackets() {
        const TextProject wiki("Alpha: See [goal] here.\nGoal: Nothing.");
        Project(wiki.folder())
            .openReview()
            .apply({"Accept", {accepted("Alpha", "Goal", "goal", "See [goal] here.")}});
        VERIFY_CONTAINS(cliOutput({"report", wiki.folder()}), "&lt;nowiki/&gt;[[goal]]");
    }

    void namesTheCopyOfTheSiteThatALinkWasMadeIn() {
        const TempFolder folder;
        fs::copy(project_, folder / "p", fs::copy_options::recursive);
        ReviewStore review = Project(folder / "p").openReview();
        recordMadeLinks(review.database(), {{.source = "/beans.html",
                                             .target = "/blackfly.html",
                                             .destination = "https://staging.example.org/"}});
        VERIFY_CONTAINS(cliOutput({"report", folder / "p"}), "It was made at staging.example.org,");
        VERIFY_CONTAINS(
            runCli({"review", folder / "p", "reject", "--source", "Beans", "--target", "Blackfly"})
                .err,
            "stays on the page");
    }

    void refusesToOverwriteTheProject() {
        VERIFY_REFUSED(runCli({"report", project_, "--output", project_ + "/review.sqlite"}),
                       "belongs to the project");
    }
};

QTEST_GUILESS_MAIN(ReportTest)
#include "report_test.moc"
