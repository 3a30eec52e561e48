#include "core/base/text.h"
#include "core/project/project_import.h"
#include "core/project/project_outcomes.h"
#include "core/review/made_links.h"
#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/nginx_server.h"
#include "tests/support/observed_visits.h"

#include <QRegularExpression>
#include <QTcpSocket>

#include <random>

using namespace desirepath;

namespace {

using Route = std::vector<std::string>;

/// A site whose page on beans mentions blackfly, and does not link to it.
class Garden {
public:
    Garden() {
        writePage("index", "Garden", "Start with <a href=/beans.html>beans</a>.");
        writeBeans("blackfly");
        writePage("pests", "Pests",
                  "Above all <a href=/aphids.html>aphids</a> such as <a "
                  "href=/blackfly.html>blackfly</a>.");
        writePage("aphids", "Aphids", "The worst is <a href=/blackfly.html>blackfly</a>.");
        writePage("blackfly", "Blackfly", "An insect that ants keep for its honeydew.");
        importPages();
    }

    std::string site() const { return folder_ / "site"; }
    std::string project() const { return folder_ / "project"; }

    void writeBeans(const std::string& blackfly) const {
        writePage("beans", "Beans",
                  "Pinch out the tips against " + blackfly +
                      " and other <a href=/pests.html>pests</a>.");
    }
    void importPages() const {
        importIntoProject(project(), {{site(), {.site = "https://example.org"}}}, {});
    }
    void importFile(const std::string& name, std::string_view content) const {
        importIntoProject(project(), {{folder_.write(name, content)}}, {});
    }

    /// So many visitors take the route, from `second` after 2015-05-18 23:50:00 on.
    void visit(int visitors, int second, const Route& route) {
        for (int visitor = 0; visitor < visitors; ++visitor, ++visitors_) {
            for (std::size_t step = 0; step < route.size(); ++step) {
                views_.push_back({fmt::format("10.1.{}.{}", visitors_ / 250, visitors_ % 250),
                                  second + 10 * int(step), route[step],
                                  step == 0 ? "" : route[step - 1]});
            }
        }
    }
    void importVisits() const { importFile("access.log", combinedLog(views_)); }

    void recordLink(const std::string& time, const std::string& source = "/beans.html",
                    const std::string& target = "/blackfly.html") const {
        ReviewStore review = Project(project()).openReview();
        recordMadeLinks(review.database(), {{.source = source, .target = target, .madeAt = time}});
    }

    Outcomes outcomes() const {
        const Project opened(project());
        return outcomesOf(opened, opened.load());
    }

private:
    void writePage(const std::string& name, const std::string& title,
                   const std::string& text) const {
        folder_.write("site/" + name + ".html",
                      fmt::format("<!doctype html><html><head><title>{0}</title></head><body><main>"
                                  "<h1>{0}</h1><p>{1}</p></main></body></html>",
                                  title, text));
    }

    TempFolder folder_;
    std::vector<LoggedView> views_;
    int visitors_ = 0;
};

/// Views, clicks and long ways, before and after, and the clicks saved.
std::string countsOf(const LinkOutcome& outcome) {
    const auto counts = [](const LinkUse& use) {
        return fmt::format("{} {} {}", use.views, use.clicks, use.longWay);
    };
    return fmt::format("{} | {} | {}", counts(outcome.before), counts(outcome.after),
                       outcome.clicksSaved());
}

std::string countsOf(const Garden& garden) {
    return countsOf(garden.outcomes().links.at(0).outcome);
}

std::string notesOf(const Garden& garden) {
    return joined(garden.outcomes().notes, "\n");
}

/// 300 seconds into the made-up logs.
constexpr const char* fiveToMidnight = "2015-05-18T23:55:00Z";

} // namespace

class OutcomesTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    int browsers_ = 0;
    const Route stay_{"/beans.html"};
    const Route direct_{"/beans.html", "/blackfly.html"};
    const Route detour_{"/beans.html", "/pests.html", "/blackfly.html"};
    const Route longDetour_{"/beans.html", "/pests.html", "/aphids.html", "/blackfly.html"};
    const Route search_{"/beans.html", "/?s=black+bugs", "/blackfly.html"};

    /// Each visitor has a browser of her own. Returns the last page that was served.
    QString walk(const NginxServer& server, int visitors, const Route& route,
                 std::string_view agent = "Mozilla/5.0 (X11; Linux x86_64) Firefox/") {
        QString page;
        for (int visitor = 0; visitor < visitors; ++visitor) {
            ++browsers_;
            for (std::size_t step = 0; step < route.size(); ++step) {
                QTcpSocket socket;
                socket.connectToHost(QHostAddress::LocalHost, server.port());
                const std::string referrer =
                    step == 0 ? "" : "Referer: https://example.org" + route[step - 1] + "\r\n";
                socket.write(fmt::format("GET {} HTTP/1.0\r\nUser-Agent: {}{}.0\r\n{}\r\n",
                                         route[step], agent, 100 + browsers_, referrer)
                                 .c_str());
                socket.waitForDisconnected();
                page = socket.readAll();
            }
        }
        return page;
    }

private slots:
    void countsTheVisitorsOfARealServer() {
        SKIP_WITHOUT_NGINX();
        const Garden garden;
        const std::string project = garden.project();
        NginxServer before(garden.site());
        // 15 of 25 go the long way, with 10 × 1 + 3 × 2 + 2 × 1 = 18 extra clicks: 1.2 each.
        walk(before, 10, detour_);
        walk(before, 3, longDetour_);
        walk(before, 2, search_);
        walk(before, 10, stay_);
        before.stop();
        cliOutput({"import", project, before.accessLog()});
        VERIFY_CONTAINS(cliOutput({"suggest", project, "--format", "csv"}),
                        "/blackfly.html,/beans.html,1,");
        cliOutput(
            {"review", project, "accept", "--source", "/beans.html", "--target", "/blackfly.html"});
        VERIFY_CONTAINS(runCli({"outcomes", project}).err, "No link has been made yet");
        cliOutput({"apply", project, "--folder", garden.site(), "--write"});
        VERIFY_CONTAINS(runCli({"outcomes", project}).err, "no later visit");

        // The log tells whole seconds.
        QTest::qWait(1100);
        NginxServer after(garden.site());
        const QString beans = walk(after, 8, stay_);
        const auto link = QRegularExpression("href=\"?/?([^ \">]+)\"?>blackfly</a>").match(beans);
        QVERIFY2(link.hasMatch(), qPrintable(beans));
        walk(after, 10, {"/beans.html", "/" + link.captured(1).toStdString()});
        walk(after, 2, detour_);
        walk(after, 5, direct_, "Mozilla/5.0 (compatible; bingbot/2.0) ");
        after.stop();
        cliOutput({"import", project, after.accessLog()});

        // 2 of 20 still go the long way, and 10 clicks save 1.2 each.
        const auto printed = [&] {
            return qt(cliOutput({"outcomes", project, "--format", "csv"}))
                .replace(QRegularExpression("\\d{4}-[-T:\\d]+Z"), "TIME");
        };
        const QString expected =
            "source,target,since,made_by,views,clicks,long_way,views_before,clicks_before,"
            "long_way_before,share_before,share_after,clicks_saved,estimated,remark\n"
            "/beans.html,/blackfly.html,TIME,apply,20,10,2,25,0,15,0.6000,0.1000,12,no,\n";
        QCOMPARE(printed(), expected);
        const std::string said = runCli({"outcomes", project}).err;
        VERIFY_CONTAINS(said, "about 12 clicks saved");
        VERIFY_CONTAINS(said, "60% of its page's visitors took the long way before and 10% after");
        VERIFY_CONTAINS(said, "1 link is not in the imported pages yet");
        VERIFY_CONTAINS(said, "no experiment");

        cliOutput({"import", project, garden.site()});
        QCOMPARE(printed(), expected);
        QVERIFY(!qt(runCli({"outcomes", project}).err).contains("not in the imported pages"));
    }

    void splitsTheDayOfTheEditByWhenTheSourceWasOpened() {
        Garden garden;
        garden.visit(3, 0, detour_);
        // Her page had no link yet, though she arrives after the edit.
        garden.visit(1, 295, detour_);
        garden.visit(1, 300, stay_);
        garden.visit(1, 300, direct_);
        garden.visit(2, 301, direct_);
        garden.visit(4, 900, stay_);
        garden.importVisits();
        garden.recordLink(fiveToMidnight);
        garden.recordLink("2015-06-01T00:00:00Z");
        COMPARE_TEXT(countsOf(garden), "5 0 4 | 7 3 0 | 3");
    }

    void givesNoShareForTooFewVisits() {
        Garden garden;
        garden.visit(20, 0, detour_);
        garden.visit(19, 900, direct_);
        garden.importVisits();
        garden.recordLink(fiveToMidnight);
        const CliResult result = runCli({"outcomes", garden.project(), "--format", "json"});
        QCOMPARE(result.json()[0]["share_before"].toDouble(), 1.0);
        QVERIFY(result.json()[0]["share_after"].isNull());
        QCOMPARE(result.json()[0]["clicks"].toInt(), 19);
        QCOMPARE(result.json()[0]["remark"].toString(), "too few visits since");
        VERIFY_CONTAINS(result.err, "Too few visits");
        QVERIFY(!qt(result.err).contains('%'));
    }

    void datesALinkMadeByHandByItsAcceptance() {
        Garden garden;
        garden.visit(4, 0, longDetour_);
        garden.visit(3, 900, direct_);
        garden.importVisits();
        Project(garden.project())
            .openReview()
            .apply({"Accept",
                    {{.source = "/beans.html",
                      .target = "/blackfly.html",
                      .verdict = Verdict::Accepted,
                      .decidedAt = fiveToMidnight}}});
        QVERIFY(garden.outcomes().links.empty());
        garden.writeBeans("<a href=/blackfly.html>blackfly</a>");
        garden.importPages();
        COMPARE_TEXT(countsOf(garden), "4 0 4 | 3 3 0 | 6");
        VERIFY_CONTAINS(notesOf(garden), "1 link was made by hand");
    }

    void doesNotCreditALinkWithTheClicksOfAMenu() {
        Garden garden;
        garden.visit(5, 0, direct_);
        garden.visit(5, 0, detour_);
        garden.visit(16, 900, direct_);
        garden.visit(4, 900, stay_);
        garden.importVisits();
        garden.recordLink(fiveToMidnight);
        COMPARE_TEXT(countsOf(garden), "10 5 5 | 20 16 0 | 6");
    }

    void keepsToTheSettingsAndRulesAndSaysWhatIsLeftOut() {
        Garden garden;
        garden.visit(2, 0, detour_);
        garden.visit(7, 0, longDetour_);
        garden.visit(3, 400, direct_);
        garden.visit(5, 900, direct_);
        garden.importVisits();
        garden.importFile("paths.csv",
                          "path,count\n/beans.html > /pests.html > /blackfly.html,40\n");
        garden.recordLink(fiveToMidnight);
        garden.recordLink(fiveToMidnight, "/gone.html");
        cliOutput({"settings", garden.project(), "last-day=2015-05-18"});
        cliOutput({"rules", garden.project(), "leave-out-path", "* > /aphids.html > *"});
        COMPARE_TEXT(countsOf(garden), "2 0 2 | 3 3 0 | 3");
        const std::string notes = notesOf(garden);
        VERIFY_CONTAINS(notes, "10 views, because the settings");
        VERIFY_CONTAINS(notes, "40 paths from games or tables of paths");
        VERIFY_CONTAINS(notes, "1 link whose page is no longer");
    }

    void estimatesTheLongWayFromDailyCounts() {
        const Garden garden;
        garden.recordLink(fiveToMidnight);
        VERIFY_CONTAINS(notesOf(garden), "no traffic with dates");
        // Half of those on the page of pests go on to blackfly, before and after.
        garden.importFile("counts.csv", "date,referrer,page,views\n"
                                        "2015-05-17,,/beans.html,100\n"
                                        "2015-05-17,/beans.html,/pests.html,40\n"
                                        "2015-05-17,/pests.html,/blackfly.html,20\n"
                                        "2015-05-18,,/beans.html,77\n"
                                        "2015-05-19,,/beans.html,50\n"
                                        "2015-05-19,/beans.html,/blackfly.html,9\n"
                                        "2015-05-19,/beans.html,/pests.html,8\n"
                                        "2015-05-19,/pests.html,/blackfly.html,4\n");
        COMPARE_TEXT(countsOf(garden), "100 0 20 | 50 9 4 | 9");
        VERIFY_CONTAINS(notesOf(garden), "77 views in counts that include the day of the edit");
        VERIFY_CONTAINS(notesOf(garden), "estimated");
    }

    void agreesWithATallyOfRandomVisits() {
        Garden garden;
        Route pages{"/aphids.html", "/beans.html", "/blackfly.html", "/pests.html"};
        std::map<PairKeys, LinkOutcome> tally;
        for (const std::string& source : pages) {
            for (const std::string& target : pages) {
                if (source != target) {
                    garden.recordLink(fiveToMidnight, source, target);
                }
            }
        }
        std::mt19937 random(18);
        for (int visitor = 0; visitor < 400; ++visitor) {
            std::ranges::shuffle(pages, random);
            const Route route(pages.begin(), pages.begin() + 1 + int(random() % 4));
            const int start = 1 + 10 * int(random() % 60);
            garden.visit(1, start, route);
            for (auto source = route.begin(); source != route.end(); ++source) {
                for (const std::string& target : pages) {
                    const auto found = std::find(source, route.end(), target);
                    const auto clicks = found == route.end() ? 0 : found - source;
                    LinkOutcome& outcome = tally[{*source, target}];
                    (start + 10 * (source - route.begin()) > 300 ? outcome.after : outcome.before)
                        .add({1, clicks == 1, clicks > 1, clicks > 1 ? double(clicks - 1) : 0});
                }
            }
        }
        garden.importVisits();
        const Site site = Project(garden.project()).load().site();
        const Outcomes outcomes = garden.outcomes();
        QCOMPARE(outcomes.links.size(), 12U);
        for (const FollowedLink& link : outcomes.links) {
            const LinkOutcome& expected =
                tally[{std::string(site.key(link.source)), std::string(site.key(link.target))}];
            COMPARE_TEXT(countsOf(link.outcome), countsOf(expected));
            QCOMPARE(link.outcome.before.extraClicks, expected.before.extraClicks);
        }
    }
};

QTEST_GUILESS_MAIN(OutcomesTest)
#include "outcomes_test.moc"
