#include "core/base/text.h"
#include "core/project/project_import.h"
#include "core/review/made_links.h"
#include "tests/support/checks.h"
#include "tests/support/observed_visits.h"
#include "tests/support/php_site.h"
#include "tests/support/website_part.h"
#include "tests/ui/support/window_driver.h"
#include "ui/charts/chart.h"

#include <QClipboard>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>

using namespace desirepath;

namespace {

/// Three pages mention blackfly, and the links are accepted. Then one loses its sentence.
class AcceptedLinks {
public:
    AcceptedLinks() {
        Change change{"Accept"};
        writePage("blackfly", "An aphid that ants keep.");
        for (const auto& [name, sentence] :
             std::map<std::string, std::string>{{"beans", "Pinch out the tips against blackfly."},
                                                {"chard", "It may get blackfly in June."},
                                                {"roses", "They seldom have blackfly."}}) {
            writePage(name, sentence);
            change.decisions.push_back({.source = "/" + name + ".html",
                                        .target = "/blackfly.html",
                                        .verdict = Verdict::Accepted,
                                        .anchor = "blackfly",
                                        .snippet = sentence});
        }
        importIntoProject(project(), {{folder / "site", {.site = "https://example.org"}}}, {});
        Project(project()).openReview().apply(change);
        writePage("roses", "They like the sun.");
    }

    fs::path project() const { return folder / "project"; }
    void writePage(const std::string& name, const std::string& text) const {
        folder.write("site/" + name + ".html", webPage(name, "<p>" + text + "</p>"));
    }
    bool hasLink(const std::string& name) const {
        return qt(readFile(folder / "site" / (name + ".html"))).contains(">blackfly</a>");
    }

    TempFolder folder;
};

void clickTab(const WindowDriver& driver, const QString& bar, int index) {
    auto& tabs = driver.find<QTabBar>(bar);
    QTest::mouseClick(&tabs, Qt::LeftButton, {}, tabs.tabRect(index).center());
    driver.settle();
}

void enter(const WindowDriver& driver, const QString& field, const QString& text) {
    driver.click(field);
    driver.press(QKeySequence::SelectAll);
    driver.type(text);
    driver.press(Qt::Key_Return);
}

void openPreview(const WindowDriver& driver) {
    driver.press(Qt::CTRL | Qt::Key_M);
    driver.press(Qt::Key_Return);
}

} // namespace

class MakingWindowTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;

private slots:
    void previewsAndMakesTheTickedLinks() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        QVERIFY(driver.findOrNull("Export CSV…") == nullptr);
        driver.goTo("Decisions");
        QVERIFY(driver.findOrNull("Export CSV…") != nullptr);
        driver.click("Make the links…");
        COMPARE_TEXT(driver.find<QLineEdit>("Folder").text().toStdString(),
                     (site.folder / "site").string());
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.labels(), "2 links on 2 pages can be made");
        QVERIFY(driver.find("The edited source").accessibleDescription().contains(">blackfly</a>"));
        driver.press(Qt::Key_Return);
        QVERIFY(!site.hasLink("beans"));

        QVERIFY(driver.find("Links shown").height() > 20);
        driver.press(Qt::Key_Down);
        driver.press(Qt::Key_Space);
        clickTab(driver, "Links shown", 1);
        QVERIFY(driver.currentRow("Edits").contains("roses"));
        VERIFY_CONTAINS(driver.labels(), "sentence");
        driver.click("Save the diff…");
        driver.chooseFile(site.folder / "links.diff");
        const std::string diff = readFile(site.folder / "links.diff");
        VERIFY_CONTAINS(diff, "+++ b/beans.html");
        QVERIFY(!qt(diff).contains("chard") && !site.hasLink("beans"));

        driver.click("Make 1 link");
        VERIFY_CONTAINS(driver.labels(), "Made 1 link on 1 page");
        QVERIFY(site.hasLink("beans") && !site.hasLink("chard"));
        driver.click("Close");
        QTRY_COMPARE(driver.column("Decisions").filter("Made").size(), 1);

        openPreview(driver);
        VERIFY_CONTAINS(driver.labels(), "1 link on 1 page can be made");
        driver.click("Make 1 link");
        driver.click("Import the site again…");
        driver.click("Import");
        driver.press(Qt::Key_Escape);
        QTRY_COMPARE(driver.column("Decisions").filter("Done").size(), 2);

        driver.clickRow("Decisions", int(driver.column("Decisions").indexOf("✓✓ Done")));
        driver.press(Qt::Key_R);
        VERIFY_CONTAINS(driver.failure(), "stays on the page");
        QVERIFY(driver.column("Decisions").contains("✕ Still linked"));
    }

    void showsALinkThatALaterImportLacks() {
        const AcceptedLinks site;
        recordMadeLinks(Project(site.project()).openReview().database(),
                        {{.source = "/beans.html",
                          .target = "/blackfly.html",
                          .madeAt = "2015-05-18T23:55:00Z"}});
        const WindowDriver driver(site.project());
        driver.goTo("Decisions");
        QCOMPARE(driver.column("Decisions"),
                 QStringList({"! Missing", "✓ Accepted", "✓ Accepted"}));
    }

    void recordsWhatAStoppedRunHasMade() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        openPreview(driver);
        QTest::mouseClick(&driver.find("Make 2 links"), Qt::LeftButton);
        driver.click("Stop");
        const auto made = [&] {
            return madeLinksIn(Project(site.project()).openReview().database()).size();
        };
        QCOMPARE(made(), std::size_t(site.hasLink("beans") + site.hasLink("chard")));
        if (made() < 2) {
            VERIFY_CONTAINS(driver.labels(), "Stopped");
            driver.click("Back");
            driver.click("Preview");
            driver.click("Make " + qt(counted(2 - made(), "link")));
        }
        QVERIFY(site.hasLink("beans") && site.hasLink("chard") && made() == 2);
    }

    void keepsAnEditThatCameAfterThePreview() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        openPreview(driver);
        driver.click("Tick all");
        QVERIFY(!driver.find("Make 0 links").isEnabled());
        driver.click("Tick all");
        for (const char* button : {"Make 1 link", "Make 2 links"}) {
            QTest::mouseClick(driver.find<QAbstractItemView>("Edits").viewport(), Qt::LeftButton,
                              {}, {20, 20});
            QVERIFY(driver.find(button).isEnabled());
        }
        site.writePage("beans", "All new.");
        driver.click("Make 2 links");
        VERIFY_CONTAINS(driver.labels(), "Made 1 link on 1 page");
        VERIFY_CONTAINS(readFile(site.folder / "site/beans.html"), "All new.");
        QCOMPARE(driver.find<QTabBar>("Links shown").tabText(1), "Left out · 2");
    }

    void staysAtTheFormUntilItsEntriesWillDo() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        driver.press(Qt::CTRL | Qt::Key_M);
        enter(driver, "Folder", qt((site.folder / "nowhere").string()));
        VERIFY_CONTAINS(driver.labels(), "nowhere");
        QVERIFY(driver.findOrNull("Edits") == nullptr);

        QTest::mouseClick(&driver.find("A WordPress site"), Qt::LeftButton, {}, {8, 8});
        enter(driver, "Address", "ftp://127.0.0.1/");
        VERIFY_CONTAINS(driver.labels(), "Type both the name and the password");
        enter(driver, "User", "ann");
        enter(driver, "Password", "sesame");
        QVERIFY(driver.findOrNull("Edits") == nullptr);
        QCOMPARE(driver.find<QLineEdit>("Password").echoMode(), QLineEdit::Password);
        driver.press(Qt::Key_Escape);
        QSettings settings;
        settings.sync();
        QVERIFY(!qt(readFile(settings.fileName().toStdString())).contains("sesame"));
    }

    void copiesWikitextOrEditsARealWiki() {
        if (!fs::exists("/usr/share/mediawiki") ||
            ShellFolder().run("php -m | grep -x pdo_sqlite && command -v wget").status != 0) {
            QSKIP("Install the packages of installer/packages/ci.d/edits.txt to run this test");
        }
        const PhpSite wiki("mediawiki.sh");
        wiki.maintain("cd /usr/share/mediawiki/maintenance; echo 'A grain.' | php edit.php Rye; "
                      "echo 'It is made of rye.' | php edit.php Loaf; php dumpBackup.php --current "
                      ">$OLDPWD/dump.xml");
        importIntoProject(wiki / "p", {{wiki / "dump.xml"}}, {});
        Project(wiki / "p")
            .openReview()
            .apply({"Accept",
                    {{.source = "Loaf",
                      .target = "Rye",
                      .verdict = Verdict::Accepted,
                      .anchor = "rye",
                      .snippet = "It is made of rye."}}});
        const WindowDriver driver(wiki / "p");
        openPreview(driver);
        QVERIFY(driver.findOrNull("Make 1 link") == nullptr);
        driver.click("Copy the page's wikitext");
        QCOMPARE(QGuiApplication::clipboard()->text(), "It is made of [[rye]].");

        driver.click("Back");
        enter(driver, "User", "Baker@links");
        enter(driver, "Password", "wrong");
        QVERIFY(driver.findOrNull("Edits") == nullptr);
        VERIFY_CONTAINS(driver.labels(), "Baker@links");
        const QString password = "0123456789abcdefghijklmnopqrstuv";
        driver.click("Edit summary");
        driver.type("Verlinkt");
        enter(driver, "Password", password);
        driver.click("Make 1 link");
        VERIFY_CONTAINS(driver.labels(), "Made 1 link on 1 page");
        COMPARE_TEXT(wiki.visit("/w/index.php?action=raw&title=Loaf"), "It is made of [[rye]].");
        VERIFY_CONTAINS(
            wiki.visit("/w/api.php?action=query&prop=revisions&format=json&titles=Loaf"),
            "Verlinkt: [[:Rye]]");
        QCOMPARE(wiki.run("grep -r " + password.toStdString() + " p").status, 1);
    }

    void proposesAndEditsACrawledWordPress() {
        if (!fs::exists("/usr/share/wordpress/wp-content/themes/twentytwentyone") ||
            ShellFolder()
                    .run("command -v php && command -v mariadb-install-db && command -v wget")
                    .status != 0) {
            QSKIP("Install the packages of installer/packages/ci.d/sources.txt to run this test");
        }
        const PhpSite blog("wordpress.sh");
        blog.write("code.php",
                   "<?php require getenv('SOURCE') . '/tests/core/edits/remote/posts.php';"
                   "start_anew('/%postname%/'); add_loaves(); echo password_for('baker');");
        const QString password = qt(blog.output("php code.php"));
        blog.output(fmt::format("wget -q --no-proxy -O /dev/null --warc-file=site {} {} {}",
                                blog.url("/a/"), blog.url("/b/"), blog.url("/rye/")));
        importIntoProject(blog / "p", {{blog / "site.warc.gz"}}, {});
        Project(blog / "p")
            .openReview()
            .apply({"Accept",
                    {{.source = "/a",
                      .target = "/rye",
                      .verdict = Verdict::Accepted,
                      .anchor = "rye",
                      .snippet = "Loaf A is made of rye."},
                     {.source = "/b", .target = "/rye", .verdict = Verdict::Accepted}}});
        const WindowDriver driver(blog / "p");
        driver.press(Qt::CTRL | Qt::Key_M);
        VERIFY_CONTAINS(driver.labels(), "of which 1 has no words yet");
        driver.type("baker");
        driver.press(Qt::Key_Return);
        driver.type("wrong");
        driver.press(Qt::Key_Return);
        VERIFY_CONTAINS(driver.labels(), "WordPress did not accept the password of baker");
        driver.type(password);
        driver.press(Qt::Key_Return);
        driver.click("Make 1 link");
        VERIFY_CONTAINS(blog.visit("/a/"), "/rye/\">rye</a>.");

        QVERIFY(driver.findOrNull("Mend it in Explore") == nullptr);
        clickTab(driver, "Links shown", 1);
        driver.click("Mend it in Explore");
        driver.press(Qt::Key_I);
        driver.type("See [rye].");
        driver.press(Qt::Key_Return);
        driver.press(Qt::Key_A);
        VERIFY_CONTAINS(qt(driver.labels()).remove(QRegularExpression("\\p{Cf}")).toStdString(),
                        ": B → Rye");
        driver.press(Qt::CTRL | Qt::Key_M);
        QCOMPARE(driver.find<QLineEdit>("User").text(), "baker");
        driver.type(password);
        driver.press(Qt::Key_Return);
        driver.click("Make 1 link");
        VERIFY_CONTAINS(blog.visit("/b/"), "/rye/\">rye</a>.");

        driver.click("Write a report…");
        driver.chooseFile(blog / "report.html");
        const std::string report = readFile(blog / "report.html");
        VERIFY_CONTAINS(report, blog.url("/b/"));
        QVERIFY(!qt(report).contains("site.warc.gz"));
        driver.click("Close");
        QVERIFY(driver.findOrNull("Import the site again…") != nullptr);
    }

    void showsOutcomesAndWritesTheReport() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        driver.goTo("Decisions");
        clickTab(driver, "Links or outcomes", 1);
        VERIFY_CONTAINS(driver.labels(), "No link has been made yet");

        ReviewStore review = Project(site.project()).openReview();
        recordMadeLinks(review.database(), {{.source = "/beans.html",
                                             .target = "/blackfly.html",
                                             .madeAt = "2015-05-18T23:55:00Z"}});
        QTRY_VERIFY(qt(driver.labels()).contains("Waiting for visitors"));

        // Before, 15 of 20 go through the chard. After, 10 of 20 take the link.
        std::vector<LoggedView> views;
        for (int visitor = 0; visitor < 40; ++visitor) {
            const std::string address = fmt::format("203.0.113.{}", visitor);
            views.push_back({address, visitor < 20 ? 0 : 400, "/beans.html"});
            if (visitor < 15) {
                views.push_back({address, 10, "/chard.html", "/beans.html"});
                views.push_back({address, 20, "/blackfly.html", "/chard.html"});
            } else if (visitor >= 30) {
                views.push_back({address, 410, "/blackfly.html", "/beans.html"});
            }
        }
        importIntoProject(site.project(), {{site.folder.write("access.log", combinedLog(views))}},
                          {});
        QTRY_VERIFY(driver.findOrNull("Outcomes") != nullptr);
        driver.settle();
        QStringList cells;
        for (int column = 3; column < 8; ++column) {
            cells << driver.column("Outcomes", column);
        }
        QCOMPARE(cells.join(' '), "20 10 75% 0% 10");
        COMPARE_TEXT(joined(driver.find<Chart>("The selected link").content().table.at(1), " "),
                     "before 20 15 0");
        VERIFY_CONTAINS(driver.labels(), "no experiment");

        driver.click("Write a report…");
        driver.chooseFile(site.folder / "report.html");
        VERIFY_CONTAINS(driver.labels(), "3 accepted links");
        VERIFY_CONTAINS(readFile(site.folder / "report.html"), "75% the long way, 0% directly");
    }

    void asksBeforeANoteGoesIntoTheReport() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        driver.goTo("Decisions");
        driver.press(Qt::Key_N);
        driver.type("A tiresome client");
        driver.press(Qt::Key_Return);
        for (const QString answer : {"Leave them out", "Include them"}) {
            const fs::path file = site.folder / (answer.toStdString() + ".html");
            driver.click("Write a report…");
            driver.chooseFile(file);
            VERIFY_CONTAINS(driver.labels(), "include 1 of your notes?");
            driver.click(answer);
            driver.click("Close");
            QCOMPARE(qt(readFile(file)).contains("tiresome"), answer == "Include them");
        }
    }

    void keepsANoteWhileItIsTyped() {
        const AcceptedLinks site;
        const WindowDriver driver(site.project());
        driver.goTo("Decisions");
        driver.press(Qt::Key_N);
        driver.type("Ask Ann");
        QCOMPARE(Project(site.project()).openReview().openWork().drafts.at(0).note, "Ask Ann");
    }
};

QTEST_MAIN(MakingWindowTest)
#include "making_window_test.moc"
