#include "core/base/text.h"
#include "tests/support/browser.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/game_client.h"
#include "tests/support/text_project.h"
#include "tests/support/website_project.h"

#include <QJsonArray>

#include <csignal>

using namespace desirepath;

class GameBrowserTest : public QObject {
    Q_OBJECT

    static constexpr QChar enter{0xE007};
    static constexpr QChar tab{0xE004};
    static constexpr QChar backspace{0xE003};

    std::optional<Browser> browser_;

    void follow(const std::string& title, int times = 1) {
        browser_->click("#playing a[title='" + title + "']", times);
    }

    /// "Stone 1": the page, and the click counter.
    std::string place() { return browser_->shown("#title") + " " + browser_->shown("#clicks"); }

    void setWidth(int width) {
        const QJsonObject metrics{
            {"width", width}, {"height", 740}, {"deviceScaleFactor", 1}, {"mobile", false}};
        browser_->command("goog/cdp/execute",
                          {{"cmd", "Emulation.setDeviceMetricsOverride"}, {"params", metrics}});
    }

private slots:
    void initTestCase() {
        SKIP_WITHOUT_CHROMIUM();
        browser_.emplace();
    }

    void cleanupTestCase() { browser_.reset(); }

    void oneGameIsFinishedAndOneGivenUp() {
        const TextProject site(gameSite);
        PlayProcess server(site.folder(), {"--target", "bean"});
        browser_->open(server.link());
        COMPARE_TEXT(browser_->shown("#mission strong"), "Rain|Bean");
        VERIFY_CONTAINS(browser_->shown("#mission-about"), "A bean is the large seed");
        browser_->click("#begin");
        COMPARE_TEXT(browser_->shown("article a"), "Stone|Food");
        follow("Stone");
        VERIFY_CONTAINS(browser_->shown("#more-heading"), "dead end");
        browser_->click("#back");
        COMPARE_TEXT(place(), "Rain 1");
        follow("Food");
        follow("Bean");
        COMPARE_TEXT(browser_->shown("#summary"),
                     "You reached Bean in 3 clicks. Your path is saved.");
        COMPARE_TEXT(browser_->shown("#path bdi"), "Rain|Stone|Food|Bean");
        COMPARE_TEXT(browser_->shown("#path .backed-out bdi"), "Stone");
        COMPARE_TEXT(browser_->shown("#shortest li"), "Rain|Food|Bean");

        browser_->click("#again");
        browser_->click("#begin");
        follow("Stone");
        browser_->click("#give-up");
        browser_->click("#really-give-up");
        COMPARE_TEXT(browser_->shown("#verdict"), "That was a hard one");
        // Nothing was thrown, and the content security policy blocked nothing.
        QCOMPARE(browser_->command("se/log", {{"type", "browser"}}).toArray(), QJsonArray());
        QCOMPARE(server.end(SIGINT), 0);

        const QJsonDocument info = runCli({"info", site.folder(), "--format", "json"}).json();
        QCOMPARE(info["paths"].toInt(), 1);
        QCOMPARE(info["unfinished_paths"].toInt(), 1);
        const QJsonDocument funnel =
            runCli({"funnel", site.folder(), "--target", "Bean", "--format", "json"}).json();
        QCOMPARE(funnel["paths"].toInt(), 1);
        QStringList nodes;
        for (const QJsonValue node : funnel["nodes"].toArray()) {
            nodes << QString("%1 %2 %3 %4")
                         .arg(node["page"].toString(), node["kind"].toString())
                         .arg(node["row"].toInt())
                         .arg(node["gave_up"].toInt());
        }
        QCOMPARE(nodes.join(", "), "Bean target 0 0, Food links 1 0, Stone candidate 2 1");
        // Nobody clicked from Stone to Food.
        QCOMPARE(funnel["edges"].toArray().size(), 1);
        QCOMPARE(funnel["edges"][0]["from"].toString(), "Food");
    }

    void reloadsHistoryDoubleClicksAndTabsLeaveThePathTrue() {
        const TextProject site(gameSite);
        const PlayProcess server(site.folder(), {"--target", "Bean"});
        browser_->open(server.link());
        browser_->click("#begin");
        follow("Food", 2);
        COMPARE_TEXT(place(), "Food 1");
        follow("Stone");
        browser_->navigate("refresh");
        COMPARE_TEXT(place(), "Stone 2");
        browser_->navigate("back");
        COMPARE_TEXT(place(), "Food 2");
        browser_->navigate("forward");
        COMPARE_TEXT(place(), "Food 2");

        const std::string address = browser_->evaluate("location.href");
        const QString first = browser_->switchToTab();
        browser_->open(address);
        browser_->click("#back");
        COMPARE_TEXT(place(), "Rain 2");
        browser_->switchToTab(first);
        follow("Stone");
        COMPARE_TEXT(place(), "Rain 2");
        VERIFY_CONTAINS(browser_->shown("#notice"), "another tab");
        follow("Food");
        follow("Bean", 2);
        browser_->navigate("refresh");
        browser_->navigate("back");
        COMPARE_TEXT(browser_->shown("#path-length"), "4 clicks");
        COMPARE_TEXT(joined(gamesOnDisk(site.project()), "\n"),
                     "Rain;Food;Stone;<;<;Food;Bean to Bean: finished");
    }

    void theKeyboardIsEnough() {
        const TextProject site(gameSite);
        const PlayProcess server(site.folder(), {"--target", "Bean"});
        browser_->open(server.link() + "#unknown");
        VERIFY_CONTAINS(browser_->shown("#lost-reason"), "no such game");
        browser_->type(enter);
        browser_->type(enter);
        browser_->type(QString(2, tab) + enter);
        COMPARE_TEXT(place(), "Stone 1");
        browser_->type(backspace);
        browser_->type("/fo");
        COMPARE_TEXT(browser_->shown("#playing a"), "Food");
        browser_->type(enter);
        browser_->type(QString(2, tab) + enter);
        COMPARE_TEXT(joined(gamesOnDisk(site.project()), "\n"),
                     "Rain;Stone;<;Food;Bean to Bean: finished");
    }

    void markupStaysTextAndLongWordsFitAPhone() {
        const std::string script = "<script>window.ran=1</script><img src=x onerror=window.ran=1>";
        const std::string title = script + std::string(60, 'W');
        const WebsiteProject site;
        const auto write = [&](const std::string& name, const std::string& next) {
            site.writePage(
                name + ".html", htmlEscaped(title + name),
                fmt::format("<p>On {0}, {1} is shown, and <a href='{2}.html'>{1} {0}</a> "
                            "leads on.</p>",
                            name, htmlEscaped(script), next));
        };
        write("a", "b");
        write("b", "c");
        write("c", "c");
        site.import();
        const PlayProcess server(site.project().folder(), {"--host", "localhost"});
        setWidth(360);
        browser_->open(replaced(server.link(), "localhost", "127.0.0.1"));
        const auto faults = [&] {
            return browser_->evaluate(
                "[window.ran, document.querySelectorAll('body script, img[onerror]').length, "
                "document.documentElement.scrollWidth > innerWidth]");
        };
        COMPARE_TEXT(browser_->shown("#mission-target"), title + "c");
        VERIFY_CONTAINS(browser_->shown("#mission-about"), script);
        COMPARE_TEXT(faults(), ",0,false");
        browser_->click("#begin");
        COMPARE_TEXT(browser_->shown("#title"), title + "a");
        VERIFY_CONTAINS(browser_->shown("article"), "On a, " + script + " is shown");
        COMPARE_TEXT(browser_->shown("article a"), script + " a");
        COMPARE_TEXT(faults(), ",0,false");
        browser_->click("article a");
        browser_->click("article a");
        VERIFY_CONTAINS(browser_->shown("#shortest"), title + "b");
        COMPARE_TEXT(faults(), ",0,false");
    }
};

QTEST_GUILESS_MAIN(GameBrowserTest)
#include "game_browser_test.moc"
