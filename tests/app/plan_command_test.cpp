#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/text_project.h"

using namespace desirepath;

class PlanCommandTest : public QObject {
    Q_OBJECT

    static std::string planOf(const TextProject& site) {
        return cliOutput({"plan", site.folder(), "--budget", "9", "--format", "csv"});
    }

private slots:
    void printsThePlanAndItsCaveat() {
        const TextProject site(beanSite);
        // Plant saves a click on the 2 games through it, and on the 3 that began there.
        COMPARE_TEXT(
            planOf(site),
            "rank,target,source,clicks_saved,total,alone,paths,anchor,snippet,markup\n"
            "1,Bean,Plant,5,5,5,2,bean,\"A plant grows from a Seed, as a bean does.\",[[bean]]\n"
            "2,Bean,Soybean,5,10,5,5,bean,The soybean is an oily bean from Asia.,[[bean]]\n");
        VERIFY_CONTAINS(runCli({"plan", site.folder()}).err, "upper bounds");
        QCOMPARE(runCli({"plan", site.folder(), "--budget", "0"}).status, 2);
    }

    void aPlanByWorthAppendsItsScores() {
        const TextProject site(beanSite);
        const std::string plan =
            cliOutput({"plan", site.folder(), "--by", "worth", "--format", "csv"});
        VERIFY_CONTAINS(plan, "snippet,markup,score,worth\n");
        VERIFY_CONTAINS(plan, "an oily bean from Asia.,[[bean]],0.");
        const std::string table = cliOutput({"plan", site.folder(), "--by", "worth"});
        QVERIFY(table.find("worth") < table.find("snippet") && table.find("markup") == table.npos);
        COMPARE_TEXT(cliOutput({"plan", site.folder(), "--by", "clicks", "--format", "csv"}),
                     planOf(site));
    }

    void heedsDecisionsEvenWithLearningOff() {
        const TextProject site(beanSite);
        const auto scores = [&] {
            return cliOutput({"suggest", site.folder(), "--select", "all", "--columns", "score"});
        };
        const std::string untaught = scores();
        cliOutput({"review", site.folder(), "reject", "--source", "Soybean", "--target", "Bean"});
        QVERIFY(scores() != untaught);
        cliOutput({"settings", site.folder(), "learning=off"});
        COMPARE_TEXT(scores(), untaught);
        QVERIFY(planOf(site).find(",Bean,Soybean,") == std::string::npos);
        VERIFY_CONTAINS(planOf(site), ",Bean,Plant,");
    }
};

QTEST_GUILESS_MAIN(PlanCommandTest)
#include "plan_command_test.moc"
