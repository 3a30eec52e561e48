// `apply --wordpress` against a real WordPress, which also judges the pages that it renders.

#include "tests/support/php_site.h"

using namespace desirepath;

namespace {

/// Runs `action` in a plugin when the `nth` edit arrives.
std::string atPostEdit(int nth, std::string_view action) {
    return fmt::format("at_edit({}, function () {{ {} }});", nth, action);
}

} // namespace

class WordPressEditsTest : public QObject {
    Q_OBJECT

    std::optional<PhpSite> site_;
    std::map<std::string, std::string> passwords_;

    /// Runs code that may call the functions of posts.php.
    std::string php(const std::string& code) {
        site_->write("code.php",
                     "<?php require getenv('SOURCE') . '/tests/core/edits/remote/posts.php';" +
                         code);
        return site_->output("php code.php");
    }

    void publish(const std::string& code, const std::string& permalinks = "/%postname%/") {
        site_->write("export.xml",
                     php(fmt::format("start_anew('{}'); {} export_wp();", permalinks, code)));
    }

    void threePosts(const std::string& more = {}) {
        publish("add_loaves();" + more);
        site_->accept("export.xml", {"--source /a --target /rye", "--source /b --target /rye",
                                     "--source /c --target /rye"});
    }

    std::string linked() { return php("echo linked_loaves();"); }

    PhpSite::Applied write(const std::string& user = "baker") {
        return site_->apply(fmt::format("--write --user {} --wordpress {}", user, site_->url()),
                            passwords_[user]);
    }

    std::string rendered(const std::string& path) {
        const std::string page = site_->visit(path);
        const std::size_t begin = page.find("<div class=\"entry-content\">");
        return page.substr(begin, page.find("<!-- .entry-content -->") - begin);
    }

private slots:
    void initTestCase() {
        const ShellFolder home;
        if (!fs::exists("/usr/share/wordpress/wp-content/themes/twentytwentyone") ||
            home.run("command -v php; command -v mariadb-install-db; command -v wget").status !=
                0) {
            QSKIP("Install the packages of installer/packages/ci.d/sources.txt to run this test");
        }
        site_.emplace("wordpress.sh");
        php("wp_insert_user(['user_login' => 'writer', 'user_pass' => 'x', 'role' => 'author']);");
        for (const char* user : {"baker", "writer"}) {
            passwords_[user] = php(fmt::format("echo password_for('{}');", user));
        }
    }

    void init() {
        fs::remove(*site_ / "edits");
        site_->serve();
    }

    void cleanupTestCase() { site_.reset(); }

    void anAddressLeadsToAPostWhereWordPressRedirectsIt_data() {
        QTest::addColumn<QString>("permalinks");
        QTest::newRow("by year") << "/%year%/%postname%/";
        QTest::newRow("by month") << "/%year%/%monthnum%/%postname%/";
        QTest::newRow("by day") << "/%year%/%monthnum%/%day%/%postname%/";
    }

    void anAddressLeadsToAPostWhereWordPressRedirectsIt() {
        QFETCH(const QString, permalinks);
        const std::map<std::string, bool> leads{
            {"/oats", true},          {"/2024/oats", true},
            {"/2024/03/oats", true},  {"/2024/03/01/oats", true},
            {"/2019/03/oats", false}, {"/tag/oats", false}};
        std::string links;
        for (const auto& [path, leadsThere] : leads) {
            links += fmt::format("See <a href=\"{}/\">this</a>. ", path);
        }
        publish("add('Oats', 'A grain.', ['tags_input' => ['oats']]); add('Links', '" + links +
                    "');",
                permalinks.toStdString());
        site_->accept("export.xml", {});
        const Site site = Project(*site_ / "p").load().site();
        for (const auto& [path, leadsThere] : leads) {
            const PageId page = site.pageOfKey(path);
            QVERIFY2((page != noPage) == leadsThere, path.c_str());
            if (leadsThere) {
                COMPARE_TEXT(site.title(page), "Oats");
                VERIFY_CONTAINS(site_->output("wget -q --no-proxy -O - " + site_->url(path + "/")),
                                "<title>Oats");
            }
        }
    }

    void aDatedAddressLeadsNowhereOncePermalinksHaveNoDates() {
        publish("add('Oats', 'A grain.'); add('Links', '<a href=\"/2024/03/oats/\">Oats</a>');");
        site_->accept("export.xml", {});
        QCOMPARE(Project(*site_ / "p").load().site().pageOfKey("/2024/03/oats"), noPage);
        VERIFY_CONTAINS(site_->run("wget --no-proxy -O - " + site_->url("/2024/03/oats/")).err,
                        "404");
    }

    void postsGainTheLinksAndKeepAllElse() {
        publish("add_every_kind();");
        site_->accept(
            "export.xml",
            {"--source /blocks --target /rye", "--source /blocks --target /product/dutch-oven",
             "--source /classic --target /rye", "--source /product/sack --target /rye",
             "--source /recipe/soup --target /rye", "--source /built --target /rye",
             "--source /milling --target /rye --after grind --sentence 'Try [rye] & <b>.'"});
        const QString rye = qt("rye > " + site_->url("/rye/"));
        const std::map<std::string, QStringList> expected{
            {"/blocks/", {rye, qt("Dutch oven > " + site_->url("/product/dutch-oven/"))}},
            {"/classic/", {rye}},
            {"/product/sack/", {rye}},
            {"/recipe/soup/", {}},
            {"/built/", {}}};
        std::map<std::string, std::string> before;
        for (const auto& [path, links] : expected) {
            before[path] = rendered(path);
        }
        const std::string rest = php("echo all_else();");
        const std::string stored =
            "echo named('blocks')->post_content, named('classic')->post_content;";
        const std::string content = php(stored);

        const auto preview = site_->apply("--user baker --wordpress " + site_->url("/wp-admin/"),
                                          passwords_["baker"]);
        VERIFY_CONTAINS(preview.told, "+It holds <a href=");
        COMPARE_TEXT(php(stored), content);

        const auto run = write();
        QVERIFY2(run.status == 0, run.told.c_str());
        VERIFY_CONTAINS(run.told, "made with WPBakery");
        VERIFY_CONTAINS(run.told, "no published post at this address");
        for (const auto& [path, links] : expected) {
            const std::string after = rendered(path);
            COMPARE_TEXT(withoutTags(after), withoutTags(before[path]));
            QCOMPARE(linksGained(before[path], after), links);
        }
        COMPARE_TEXT(withoutTags(rendered("/milling/")),
                     "Stones grind. Try rye & <b>. Wheels turn.");
        QCOMPARE(qt(php(stored)).remove(QRegularExpression("</?a\\b[^>]*>")), qt(content));
        COMPARE_TEXT(php("echo all_else();"), rest);
        QCOMPARE(site_->made().size(), 5U);

        site_->serve(atPostEdit(1, ""));
        QCOMPARE(write().status, 0);
        QVERIFY(!fs::exists(*site_ / "edits"));
        QCOMPARE(site_->run(fmt::format("grep -rl '{}' p server.log", passwords_["baker"])).status,
                 1);
    }

    void plainPermalinksAndACrawlWillDo() {
        publish("add_front_page();", "");
        const std::string rye = php("echo get_permalink(named('rye'));");
        site_->accept(site_->url(), {fmt::format("--source '/?p=900' --target '{}'", rye),
                                     fmt::format("--source / --target '{}'", rye)});
        const auto run = write();
        QVERIFY2(site_->made().size() == 2, run.told.c_str());
        QCOMPARE(linksGained("", rendered("/?p=900")), QStringList(qt("rye > " + rye)));
        QCOMPARE(linksGained("", rendered("/")),
                 QStringList({qt("rye > " + rye), "our loaf > /?p=900", "our grain > /?p=901"}));
    }

    void aFolderIsMatchedByAddress() {
        threePosts();
        for (const std::string title : {"A", "B", "C", "Rye"}) {
            site_->write(
                "saved/" + asciiLower(title) + "/index.html",
                fmt::format("<title>{0}</title><main><p>Loaf {0} is made of rye.</p></main>",
                            title));
        }
        site_->accept("saved", {"--source /a --target /rye --anchor rye",
                                "--source /c --target /rye --anchor rye"});
        const auto run = write();
        QVERIFY2(linked() == "101", run.told.c_str());
    }

    void passwordsGoOnlyWhereTheyShould() {
        threePosts();
        const auto wrong =
            site_->apply("--write --user baker --wordpress " + site_->url(), "abcd efgh");
        QCOMPARE(wrong.status, 1);
        VERIFY_CONTAINS(wrong.told, "did not accept the password of baker");
        QVERIFY(wrong.told.find("abcd") == wrong.told.npos);

        QTcpServer elsewhere;
        QVERIFY(elsewhere.listen(QHostAddress::LocalHost));
        for (const char* when :
             {"true", "isset($_SERVER['PHP_AUTH_PW'])", "$_SERVER['REQUEST_METHOD'] == 'POST'"}) {
            site_->serve(fmt::format(
                "if ({}) {{ header('Location: http://127.0.0.1:{}/', true, 307); exit; }}", when,
                elsewhere.serverPort()));
            const auto redirected = write();
            QCOMPARE(redirected.status, 1);
            VERIFY_CONTAINS(redirected.told, "no password follows a redirect");
        }
        QVERIFY(!elsewhere.hasPendingConnections());
        COMPARE_TEXT(linked(), "000");
    }

    void anEditInBetweenIsKept() {
        threePosts();
        // After the last look at the post, so that only its revisions tell.
        site_->serve(atPostEdit(2, "wp_update_post(['ID' => url_to_postid('/b/'), 'post_content' "
                                   "=> 'Loaf B is made of rye. Mine.']);"));
        VERIFY_CONTAINS(write().told, "Someone else changed the page meanwhile");
        COMPARE_TEXT(php("echo named('b')->post_content;"), "Loaf B is made of rye. Mine.");
        COMPARE_TEXT(linked(), "1?1");

        // While the server has us wait.
        fs::remove(*site_ / "edits");
        site_->serve(atPostEdit(1, "wp_update_post(['ID' => url_to_postid('/b/'), 'post_content' "
                                   "=> 'Loaf B is made of rye. Ours.']);"
                                   "http_response_code(429); header('Retry-After: 1'); exit;"));
        VERIFY_CONTAINS(write().told, "Someone else changed the page meanwhile");
        write();
        COMPARE_TEXT(withoutTags(rendered("/b/")), "Loaf B is made of rye. Ours.");
        QCOMPARE(site_->made().size(), 3U);
    }

    void whatAnAccountCannotSaveWholeIsLeft() {
        threePosts("$mine = ['post_author' => get_user_by('login', 'writer')->ID];"
                   "wp_update_post(['ID' => named('b')->ID] + $mine);"
                   "wp_update_post(['ID' => named('c')->ID, 'post_content' => 'Loaf C is made of "
                   "rye.<iframe></iframe>'] + $mine);");
        const auto run = write("writer");
        VERIFY_CONTAINS(run.told, "The account writer may not edit this page");
        VERIFY_CONTAINS(run.told, "might strip <iframe>");
        COMPARE_TEXT(linked(), "01?");
        COMPARE_TEXT(php("echo named('c')->post_content;"),
                     "Loaf C is made of rye.<iframe></iframe>");
    }

    void pluginsThatInterfereAreNoticed() {
        threePosts();
        site_->serve("add_filter('the_content', fn() => 'Made by a builder that nobody knows');");
        VERIFY_CONTAINS(write().told, "the edit was taken back");
        COMPARE_TEXT(linked(), "000");

        site_->serve("add_filter('content_save_pre', fn($content) => \"$content Buy now!\");");
        VERIFY_CONTAINS(write().told, "changed more than the links");
        COMPARE_TEXT(linked(), "?00");

        site_->serve();
        php("wp_trash_post(named('rye')->ID);");
        VERIFY_CONTAINS(write().told, "The target is no longer published");
        COMPARE_TEXT(linked(), "?00");
    }

    void aLimitAndAServerThatDiesLoseNothing() {
        threePosts();
        site_->serve(atPostEdit(2, "http_response_code(429); header('Retry-After: 3600'); exit;"));
        VERIFY_CONTAINS(write().told, "asks for a wait of 3600 seconds");
        COMPARE_TEXT(linked(), "100");

        site_->serve(
            atPostEdit(3, "add_action('pre_post_update', fn() => posix_kill(getmypid(), 9));"));
        const auto run = write();
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.told, "has stopped answering");
        COMPARE_TEXT(linked(), "100");

        // This time the edit is saved, and only its answer is lost.
        site_->serve(atPostEdit(4, "add_action('rest_after_insert_post', fn() => exit);"));
        QCOMPARE(write().status, 0);
        COMPARE_TEXT(linked(), "111");
        QCOMPARE(site_->made().size(), 3U);
    }
};

QTEST_GUILESS_MAIN(WordPressEditsTest)
#include "wordpress_edits_test.moc"
