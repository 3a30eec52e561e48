// `apply --wiki` against a real MediaWiki, which also judges the pages that it renders.

#include "tests/support/generated_wikitext.h"
#include "tests/support/php_site.h"

#include <QJsonArray>

using namespace desirepath;

namespace {

const std::string botPassword = "0123456789abcdefghijklmnopqrstuv";
const std::string maintenance = "php /usr/share/mediawiki/maintenance/";

/// Runs `action` in the wiki's settings when the `nth` edit arrives.
std::string atEdit(int nth, std::string_view action) {
    return fmt::format(R"(if (($_POST['action'] ?? '') == 'edit') {{
        $count = dirname(getenv('TROUBLE')) . '/edits';
        file_put_contents($count, '.', FILE_APPEND);
        if (strlen(file_get_contents($count)) == {}) {{ {} }} }})",
                       nth, action);
}

} // namespace

class MediaWikiEditsTest : public QObject {
    Q_OBJECT

    std::optional<PhpSite> wiki_;
    int round_ = 0;

    void put(const WikiPages& pages) {
        wiki_->write("new.xml", dumpOf(pages));
        wiki_->maintain(maintenance + "importDump.php new.xml; " + maintenance +
                        "dumpBackup.php --current >dump.xml");
    }

    /// Three new pages, each with an accepted link to Rye.
    std::vector<std::string> threePages() {
        WikiPages pages;
        std::vector<std::string> titles;
        std::vector<std::string> links;
        ++round_;
        for (const char letter : {'A', 'B', 'C'}) {
            titles.push_back(fmt::format("Loaf{}{}", round_, letter));
            pages[titles.back()] = "It is made of rye.\n\nIt keeps.\n\nIt is dark.";
            links.push_back("--target Rye --source " + titles.back());
        }
        put(pages);
        wiki_->accept("dump.xml", links);
        return titles;
    }

    PhpSite::Applied write(const std::string& password = botPassword) {
        return wiki_->apply("--write --user Baker@links --wiki " + wiki_->url("/w/"), password);
    }

    std::string rendered(const std::string& title) {
        return wiki_->visit("/w/index.php?action=render&title=" + title);
    }
    std::string raw(const std::string& title) {
        return wiki_->visit("/w/index.php?action=raw&title=" + title);
    }

    /// Newest first.
    QJsonArray history(const std::string& title) {
        const std::string answer = wiki_->visit(
            "/w/api.php?action=query&prop=revisions&rvlimit=9&format=json&formatversion=2&titles=" +
            title);
        return QJsonDocument::fromJson(answer.c_str())["query"]["pages"][0]["revisions"].toArray();
    }

    /// "110" if the first two have their link, and the third is as it was.
    std::string linked(const std::vector<std::string>& titles) {
        std::string marks;
        for (const std::string& title : titles) {
            const std::string text = raw(title);
            marks += text.starts_with("It is made of [[rye]].\n") ? '1'
                     : text.starts_with("It is made of rye.\n")   ? '0'
                                                                  : '?';
        }
        return marks;
    }

private slots:
    void initTestCase() {
        const ShellFolder home;
        if (!fs::exists("/usr/share/mediawiki") ||
            home.run("php -m | grep -x pdo_sqlite; command -v wget").status != 0) {
            QSKIP("Install the packages of installer/packages/ci.d/edits.txt to run this test");
        }
        wiki_.emplace("mediawiki.sh");
        put({{"Rye", "A grain.\n\n== Uses & more ==\nMany."},
             {"Rye bread", "A bread."},
             {"Oven", "It is hot."},
             {"Salt & pepper", "Spices."},
             {"Leaven", "It rises."},
             {"Category:Flours", "Ground grain."},
             {"Template:Note", "<div>{{{content|{{{1}}}}}}</div>"}});
    }

    void init() {
        fs::remove(*wiki_ / "edits");
        wiki_->serve();
    }

    void cleanupTestCase() { wiki_.reset(); }

    void pagesGainTheLinksAndKeepTheirText() {
        put({{"Baking",
              "Most ''rye'' bread is baked in ovens.<ref>An oven.</ref> <!-- leaven -->\n"
              "{| class=\"wikitable\"\n| style=\"color:red\" | Add salt &amp; pepper || now\n|}\n"
              "The shop sells [flours] too.\n\n"
              "{{Note|Nobody should ever forget to feed the leaven in the "
              "morning.}}\n<references/>"},
             {"Milling", "Stones grind. Wheels turn."}});
        wiki_->accept(
            "dump.xml --namespace Category",
            {"--source Baking --target 'Rye bread'", "--source Baking --target Oven --anchor ovens",
             "--source Baking --target 'Salt & pepper'", "--source Baking --target Leaven",
             "--source Baking --target Category:Flours --anchor flours",
             R"(--source Milling --target Rye --after grind --sentence "Try [rye]: {{Note|''x''}} <b> ~~~~ ISBN 0306406152 news:a.")"});
        const std::string before = rendered("Baking");

        const auto preview = wiki_->apply("--wiki " + wiki_->url("/w/index.php?title=Rye"), "");
        VERIFY_CONTAINS(preview.told, "+Most [[Rye bread|''rye'' bread]] is baked in [[oven]]s.");
        QCOMPARE(history("Baking").size(), 1);

        const auto run = write();
        QVERIFY2(run.status == 0, run.told.c_str());
        VERIFY_CONTAINS(run.told, "template");
        const std::string after = rendered("Baking");
        COMPARE_TEXT(withoutTags(after), withoutTags(before));
        const QString page = qt(wiki_->url("/w/index.php/"));
        QCOMPARE(linksGained(before, after),
                 QStringList({"rye bread > " + page + "Rye_bread", "ovens > " + page + "Oven",
                              "salt & pepper > " + page + "Salt_%26_pepper",
                              "flours > " + page + "Category:Flours"}));
        QCOMPARE(linksGained("", rendered("Milling")), QStringList("rye > " + page + "Rye"));
        COMPARE_TEXT(
            withoutTags(rendered("Milling")),
            "Stones grind. Try rye: {{Note|''x''}} <b> ~~~~ ISBN 0306406152 news:a. Wheels turn.");
        QCOMPARE(history("Baking").size(), 2);
        QVERIFY(
            history("Baking")[0].toObject()["comment"].toString().startsWith("Add 4 links: [[:"));
        QCOMPARE(wiki_->made().size(), 5U);
        VERIFY_CONTAINS(wiki_->made().front().location, "Baking, revision ");

        QCOMPARE(write().status, 0);
        QCOMPARE(history("Baking").size(), 2);
        QCOMPARE(history("Milling").size(), 2);
        QCOMPARE(wiki_->made().size(), 5U);
        QCOMPARE(wiki_->run("grep -rl " + botPassword + " p server.log").status, 1);
    }

    void generatedMarkupRendersAsItDid() {
        const GeneratedWikitext page(7, 25);
        WikiPages pages{{"Medley", page.source}};
        for (const auto& phrase : page.phrases) {
            pages[phrase.target] = "A page.";
        }
        put(pages);
        wiki_->accept("dump.xml", {});
        const Project project(*wiki_ / "p");
        const Site site = project.load().site();
        Change change{"Accept"};
        QStringList expected;
        for (const auto& phrase : page.phrases) {
            change.decisions.push_back(acceptedOn(site, "Medley", phrase.target, phrase.words));
            if (phrase.takesLink) {
                expected << qt(phrase.words + " > " + wiki_->url("/w/index.php/") +
                               percentEncoded(replaced(phrase.target, " ", "_")));
            }
        }
        project.openReview().apply(change);
        const std::string before = rendered("Medley");
        const auto run = write();
        const std::string after = rendered("Medley");
        QVERIFY2(wiki_->made().size() > 30, run.told.c_str());
        QCOMPARE(linksGained(before, after), expected);
        COMPARE_TEXT(withoutTags(after), withoutTags(before));
    }

    void passwordsGoOnlyWhereTheyShould() {
        const auto titles = threePages();
        const auto wrong = write("vutsrqponmlkjihgfedcba9876543210");
        QCOMPARE(wrong.status, 1);
        VERIFY_CONTAINS(wrong.told, "did not accept the password of Baker@links");
        QVERIFY(wrong.told.find("vutsrq") == wrong.told.npos);
        VERIFY_CONTAINS(write("").told, "DESIREPATH_PASSWORD");

        QTcpServer elsewhere;
        QVERIFY(elsewhere.listen(QHostAddress::LocalHost));
        for (const char* when : {"true", "isset($_POST['lgpassword'])"}) {
            wiki_->serve(fmt::format(
                "if ({}) {{ header('Location: http://127.0.0.1:{}/w/api.php', true, 307); exit; }}",
                when, elsewhere.serverPort()));
            const auto redirected = write();
            QCOMPARE(redirected.status, 1);
            VERIFY_CONTAINS(redirected.told, "no password follows a redirect");
        }
        QVERIFY(!elsewhere.hasPendingConnections());

        wiki_->serve("$wgGroupPermissions['*']['read'] = false;");
        VERIFY_CONTAINS(wiki_->apply("--wiki " + wiki_->url("/w"), "").told, "The wiki is private");
        // At a terminal the password is asked for, and not shown.
        const std::string screen = wiki_->output(fmt::format(
            "touch screen; (until grep -q 'Bot password for' screen; do sleep 0.1; done; echo {}) "
            "| "
            "script -qefc 'desirepath-cli apply p --write --user Baker@links --wiki {}' screen",
            botPassword, wiki_->url("/w/api.php")));
        QVERIFY(screen.find(botPassword) == screen.npos);
        wiki_->serve();
        COMPARE_TEXT(linked(titles), "111");
    }

    void anEditInBetweenIsKept() {
        const auto titles = threePages();
        // By the same account, and after the last look at the page.
        wiki_->serve(atEdit(2, fmt::format("exec('echo It is made of rye. It is mine. | env -u "
                                           "TROUBLE {}edit.php -u Baker {}');",
                                           maintenance, titles[1])));
        VERIFY_CONTAINS(write().told, "Someone else changed the page meanwhile");
        COMPARE_TEXT(raw(titles[1]), "It is made of rye. It is mine.");
        QCOMPARE(wiki_->made().size(), 2U);
        write();
        COMPARE_TEXT(raw(titles[1]), "It is made of [[rye]]. It is mine.");
    }

    void protectedPagesAreLeftAndCanBePasted() {
        const auto titles = threePages();
        wiki_->maintain(fmt::format(
            "{0}protect.php {1}; printf 'It is made of rye.\\n{{{{nobots}}}}' | {0}edit.php {2}",
            maintenance, titles[0], titles[1]));
        const auto run = write();
        VERIFY_CONTAINS(run.told, "The page is protected");
        VERIFY_CONTAINS(run.told, "asks bots to leave it alone");
        COMPARE_TEXT(linked(titles), "001");

        const auto pasted = wiki_->apply("--paste texts --wiki " + wiki_->url("/w/"), "");
        VERIFY_CONTAINS(pasted.told, titles[0] + "?action=edit");
        COMPARE_TEXT(readFile(*wiki_ / "texts" / (titles[0] + ".wiki")),
                     "It is made of [[rye]].\n\nIt keeps.\n\nIt is dark.");
        COMPARE_TEXT(wiki_->output("ls texts | wc -l"), "2\n");
    }

    void pagesMayHaveMovedOrGone() {
        put({{"Bun", "It has rye and spelt."},
             {"Spelt", "A grain."},
             {"Roll", "It has rye."},
             {"Scone", "It has rye."}});
        wiki_->accept("dump.xml", {"--source Bun --target Rye", "--source Bun --target Spelt",
                                   "--source Roll --target Rye", "--source Scone --target Rye"});
        wiki_->maintain(fmt::format("echo 'Bun|Sweet bun' | {0}moveBatch.php; printf "
                                    "'Spelt\\nRoll\\n' | {0}deleteBatch.php",
                                    maintenance));
        // Only the wiki's parser can know what an extension makes of a link.
        wiki_->serve(R"($wgHooks['InternalParseBeforeLinks'][] = function ($parser, &$text) {
                            $text = str_replace('[[rye]].', '[[rye]]!', $text); };)");
        const auto run = write();
        VERIFY_CONTAINS(run.told, "no page “Spelt” to link to");
        VERIFY_CONTAINS(run.told, "The wiki has no page “Roll”.");
        VERIFY_CONTAINS(run.told, "the edit changes the page's text");
        COMPARE_TEXT(raw("Sweet_bun"), "It has [[rye]] and spelt.");
        COMPARE_TEXT(raw("Scone"), "It has rye.");
    }

    void limitsAreWaitedOutOrTold() {
        const auto titles = threePages();
        wiki_->serve(atEdit(2, "http_response_code(429); header('Retry-After: 3600'); exit;"));
        const auto run = write();
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.told, "asks for a wait of 3600 seconds");
        COMPARE_TEXT(linked(titles), "100");

        // The wiki's own limit, whose refusals are counted.
        wiki_->serve(R"($wgRateLimits['edit'] = ['&can-bypass' => false, 'user' => [1, 2]];
                        $wgDebugLogGroups['ratelimit'] = dirname(getenv('TROUBLE')) . '/limits.log';
                        if (isset($_POST['text']) && $_POST['maxlag'] != 5) exit;)");
        QCOMPARE(write().status, 0);
        COMPARE_TEXT(linked(titles), "111");
        QVERIFY(fs::exists(*wiki_ / "limits.log"));

        wiki_->serve(R"($wgHooks['ApiMaxLagInfo'][] = function (&$lag) { $lag['lag'] = 9; };
                        $wgHooks['ApiBeforeMain'][] = fn() => header_register_callback(fn() => header('Retry-After: 900'));)");
        VERIFY_CONTAINS(write().told, "is busy, and asks bots to wait");
    }

    void aPreviewTellsOfTheLinkThatATemplateMakes() {
        put({{"Template:Box", "Grain: [[Rye]]"}});
        put({{"Crispbread", "{{Box}}\n\nIt is made of rye in an oven."}});
        wiki_->accept("dump.xml",
                      {"--source Crispbread --target Rye", "--source Crispbread --target Oven"});
        const std::string told = wiki_->apply("--wiki " + wiki_->url("/w/"), "").told;
        VERIFY_CONTAINS(told, "Rye (Crispbread): The page links there already");
        QCOMPARE(qt(told).count("Note:"), 1);
    }

    void theRateHoldsTheNextEditBack() {
        const auto titles = threePages();
        const std::string options = "--write --user Baker@links --wiki " + wiki_->url("/w/");
        QCOMPARE(wiki_->apply(options + " --rate 0", botPassword).status, 2);
        // It is stopped in the minute that it waits after the first edit.
        wiki_->serve(atEdit(0, ""));
        const CliResult stopped = wiki_->run(
            fmt::format("DESIREPATH_PASSWORD={} desirepath-cli apply p {} --rate 1 & "
                        "for try in $(seq 300); do [ -s edits ] && break; sleep 0.1; done; "
                        "sleep 3; kill $!; wait $!",
                        botPassword, options));
        VERIFY_CONTAINS(stopped.err, "Made 1 link");
        COMPARE_TEXT(linked(titles), "100");
    }

    void aSummaryIsInHerWordsOrInNoLanguage() {
        const auto summaryOf = [&](const std::string& title) {
            return history(title)[0].toObject()["comment"].toString();
        };
        wiki_->serve("$wgLanguageCode = 'de';");
        auto titles = threePages();
        QCOMPARE(write().status, 0);
        QCOMPARE(summaryOf(titles[0]), "+ [[:Rye]] (Desire Path)");
        titles = threePages();
        wiki_->apply("--write --user Baker@links --summary 'Links ergänzt' --wiki " +
                         wiki_->url("/w/"),
                     botPassword);
        QCOMPARE(summaryOf(titles[0]), "Links ergänzt: [[:Rye]]");
    }

    void aServerThatDiesLosesNothing() {
        const auto titles = threePages();
        wiki_->serve(
            atEdit(2, "$wgHooks['MultiContentSave'][] = fn() => posix_kill(getmypid(), 9);"));
        const auto run = write();
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.told, "has stopped answering");
        QCOMPARE(wiki_->made().size(), 1U);
        // This time the edit is saved, and only its answer is lost.
        wiki_->serve(atEdit(3, "ob_start(fn($answer) => substr($answer, 0, 9));"));
        COMPARE_TEXT(linked(titles), "100");
        QCOMPARE(write().status, 0);
        COMPARE_TEXT(linked(titles), "111");
        QCOMPARE(history(titles[1]).size(), 2);
        QCOMPARE(wiki_->made().size(), 3U);
    }
};

QTEST_GUILESS_MAIN(MediaWikiEditsTest)
#include "mediawiki_edits_test.moc"
