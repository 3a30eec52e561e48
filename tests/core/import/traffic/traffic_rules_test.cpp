// Which of the views that were read become paths.

#include "core/base/text.h"
#include "core/project/traffic_dates.h"
#include "core/review/rule_checking.h"
#include "tests/support/checks.h"
#include "tests/support/imported_traffic.h"

using namespace desirepath;

class TrafficRulesTest : public QObject {
    Q_OBJECT

    TemporaryVisitorKey key_;
    const std::string ann_ = "192.0.2.1";
    const std::string bob_ = "192.0.2.2";
    const std::string cyd_ = "192.0.2.3";

    static std::uint64_t pathsTo(const Project& project, std::string_view page) {
        const Miner miner = project.load();
        const PageId id = miner.site().pageOfKey(page);
        return id == noPage ? 0 : miner.paths().countTo(id);
    }

private slots:
    void aFetchedPageCountsOnceTheVisitGoesOnFromIt() {
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a"},
                              {ann_, 1, "/b?_rsc=1", "/a"},
                              {ann_, 1, "/x?_rsc=1", "/a"},
                              {ann_, 9, "/c?_rsc=2", "/b"},
                              {ann_, 20, "/y?_rsc=3", "/c"}}),
                     "1x /a /b /c");
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a"},
                              {ann_, 5, "/api/auth", "/a"},
                              {ann_, 6, "/api/me", "/api/auth"},
                              {bob_, 0, "/a"},
                              {bob_, 5, "/api/auth", "/a"}}),
                     "2x /a /api/auth");
        ObservedVisits visits;
        visits.add(combinedLog({{ann_, 0, "/a"}, {ann_, 5, "/api/auth", "/a"}}));
        COMPARE_TEXT(visits.add("source,target\n/a,/api/auth\n").paths(), "1x /a /api/auth");
    }

    void aRouteKeepsNoMoreThanAnAddress() {
        COMPARE_TEXT(pathsOf("session,time,url\n1,2025-03-14 10:00,/#!/a?token=x\n1,2025-03-14 "
                             "10:01,/#/search?q=pea\n"
                             "1,2025-03-14 10:02,/#/b/\n"),
                     "1x /#/a /#/b ?pea");
    }

    void anAddressIsFollowedOnlyWithoutDoubt() {
        const LoggedView stray{cyd_, 60, "/b", "/a"};
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a"}, stray, {cyd_, 70, "/c", "/b"}}), "1x /a /b /c");
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a"}, {bob_, 5, "/a"}, stray}), "");
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a"}, {bob_, 5, "/a"}, {bob_, 9, "/x", "/a"}, stray}),
                     "1x /a /b\n1x /a /x");
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a", "", 200, "Mozilla/5.0 Chrome/131"}, stray}), "");
        COMPARE_TEXT(pathsOf({{ann_, -600, "/a"}, stray}), "");
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a"}, {cyd_, 30, "/x"}, stray}), "");
        COMPARE_TEXT(pathsOf({{ann_, 0, "/a", "/a"}, stray}), "");
    }

    void manyViewsWithoutAParentAreReported() {
        ObservedVisits visits;
        visits.add(combinedLog({{ann_, 0, "/a"},
                                {bob_, 1, "/a"},
                                {"192.0.2.7", 5, "/b", "/a"},
                                {"192.0.2.8", 6, "/c", "/a"},
                                {"192.0.2.9", 7, "/d", "/a"}}));
        VERIFY_CONTAINS(joined(visits.derive().account().warnings(), " "), "3 of the 3 views");
    }

    void burstsAgainAndAgainAreAScraper() {
        std::vector<LoggedView> views;
        for (int round = 0; round < 3; ++round) {
            QVERIFY(round == 0 || !pathsOf(views).empty());
            for (int page = 0; page < 8; ++page) {
                views.push_back({ann_, round * 7200 + page / 4, fmt::format("/{}", page),
                                 page == 0 ? "" : "/0"});
            }
        }
        views.insert(views.end(), {{ann_, 40000, "/a"}, {ann_, 40030, "/b", "/a"}});
        COMPARE_TEXT(pathsOf(views), "1x /a /b");
    }

    void datesLimitAProjectWithNoNewImport() {
        const TempFolder folder;
        const Project project = projectOf(
            folder,
            {folder.write("a.csv",
                          "date,from,to,views\n2015-05-17,/a,/b,100\n2015-05-20,/a,/b,200\n"),
             folder.write("b.csv", "date,from,to,views\n2015-05-20,/a,/b,300\n"),
             folder.write("c.csv", "# 20150601-20150630\nfrom,to,views\n/a,/b,4000\n"),
             folder.write("d.csv", "from,to,views\n/a,/b,10\n"),
             folder.write("e.log", combinedLog({{ann_, 0, "/a"}, {ann_, 9, "/b", "/a"}}))});
        QCOMPARE(pathsTo(project, "/b"), 4411U);
        VERIFY_CONTAINS(datesSummary(project.inputs()), "from 2015-05-17 to 2015-06-30");
        VERIFY_CONTAINS(datesSummary(project.inputs()), "chosen: d.csv.");
        const auto limited = [&](double first, double last) {
            Settings settings;
            settings.set("first-day", first);
            settings.set("last-day", last);
            project.openReview().apply({.action = "Change settings", .settings = settings});
            return pathsTo(project, "/b");
        };
        QCOMPARE(limited(0, 20150518), 111U);
        QCOMPARE(limited(20150519, 20150531), 310U);
        QCOMPARE(limited(20150615, 0), 4010U);
        VERIFY_CONTAINS(joined(assemblyAccountOf(project.load()).warnings(), " "),
                        "cannot be split by day");
        VERIFY_CONTAINS(errorOf([&] { limited(20150231, 0); }), "a date that exists");
    }

    void aRuleLeavesOutAPath() {
        const TempFolder folder;
        const Project project = projectOf(
            folder, {folder.write("paths.csv",
                                  "path,count\n/a > /b > /c,40\n/b > /c,2\n/x > /a > /c,1\n")});
        const auto leaveOut = [&](const std::string& path) {
            const Rule rule = checkedRule(project.load().site(), {RuleKind::LeaveOutPath, path});
            project.openReview().apply({.action = "Add rule", .addedRules = {rule}});
            return candidatesAffectedBy(rule, project.load(), {});
        };
        QCOMPARE(leaveOut("/b/ > /c"), 2U);
        QCOMPARE(pathsTo(project, "/c"), 41U);
        QCOMPARE(leaveOut("* > /a > /b > *"), 40U);
        QCOMPARE(pathsTo(project, "/c"), 1U);
        VERIFY_CONTAINS(errorOf([&] { leaveOut("/a"); }), "is not a path");
    }
};

QTEST_GUILESS_MAIN(TrafficRulesTest)
#include "traffic_rules_test.moc"
