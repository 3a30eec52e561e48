#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/grid_wiki.h"
#include "tests/support/places.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

using namespace desirepath;

class EvaluateTest : public QObject {
    Q_OBJECT

    /// The standard output or, after a failure, the status and the message.
    static std::string run(const fs::path& program, const std::vector<std::string>& arguments) {
        QStringList words;
        std::ranges::transform(arguments, std::back_inserter(words), qt);
        QProcessEnvironment noDisplay = QProcessEnvironment::systemEnvironment();
        noDisplay.remove("DISPLAY");
        noDisplay.remove("QT_QPA_PLATFORM");
        noDisplay.insert("PYTHONDONTWRITEBYTECODE", "1");
        QProcess process;
        process.setProcessEnvironment(noDisplay);
        process.start(program.c_str(), words);
        process.waitForFinished(-1);
        return process.exitCode() == 0 ? process.readAll().toStdString()
                                       : fmt::format("status {}: {}", process.exitCode(),
                                                     process.readAllStandardError().toStdString());
    }
    static std::string cli(const std::vector<std::string>& arguments) {
        return run(programFolder() / "desirepath-cli", arguments);
    }
    static QJsonObject parsed(const std::string& json) {
        return QJsonDocument::fromJson(QByteArray::fromStdString(json)).object();
    }

private slots:
    void evaluatePrintsATableOrJsonAndSavesCharts() {
        const GridWiki wiki;
        const std::string project = wiki.project().folder();
        const std::string history =
            wiki.writeSnapshot("2020.csv", [](int source, int) { return source == 0; });
        VERIFY_CONTAINS(cli({"evaluate", project}), "There are no labels");
        VERIFY_CONTAINS(cli({"evaluate", project, "--history", history}), "45.7% (46–46)");
        const QJsonObject json = parsed(cli({"evaluate", project, "--history", history, "--format",
                                             "json", "--figures", wiki.folder() / "charts"}));
        QVERIFY(json["methods"].toArray().size() >= 6);
        QCOMPARE(json["common_targets"].toArray().size(), json["methods"].toArray().size());
        QCOMPARE(json["methods"][0]["precision_at_k"].toArray().size(), 5);
        VERIFY_CONTAINS(readFile(wiki.folder() / "charts/stricter-precision.csv"),
                        "paths frequency,2,0.5,0.5,0.5,20");
        QVERIFY(readFile(wiki.folder() / "charts/stricter-precision.png").starts_with("\x89PNG"));
        VERIFY_CONTAINS(cli({"evaluate", project, "--alpha", "30"}), "status 2");
        VERIFY_CONTAINS(cli({"evaluate", project, "--history", "absent"}), "status 1");
    }

    void aStudyGoesOutAndComesBackFromThreeSimulatedRaters() {
        const GridWiki wiki;
        const std::string project = wiki.project().folder();
        VERIFY_CONTAINS(cli({"study", project, "report"}), "no study yet");
        VERIFY_CONTAINS(cli({"study", project, "draw", "--seed", "3"}), "20 targets");
        std::vector<std::string> read{"study", project, "read"};
        for (const std::string rater : {"simulated-1", "simulated-2", "simulated-3"}) {
            std::string sheet = cli({"study", project, "sheet", "--rater", rater});
            for (int t = 0; t < GridWiki::targets; ++t) {
                const std::string cell = "," + GridWiki::target(t) + ",";
                sheet = replaced(sheet, cell + ",", cell + (t < 5 ? "yes," : "no,"));
            }
            read.push_back(wiki.folder().write(rater + ".csv", sheet));
        }
        VERIFY_CONTAINS(cli(read), "simulated-3: saved 180 answers");
        const QJsonObject report = parsed(cli({"study", project, "report", "--format", "json"}));
        QCOMPARE(report["raters"].toArray().size(), 3);
        QCOMPARE(report["methods"][0]["area"].toDouble(), 0.25);
        QCOMPARE(report["krippendorff_alpha"].toDouble(), 1.0);
        VERIFY_CONTAINS(cli({"study", project, "list"}), "3 raters");
    }

    void wikispeediaMatchesTheBaselineScorer() {
        SKIP_WITHOUT_SHARED_DATA();
        const TempFolder folder;
        const std::string project = folder / "project";
        const std::string history = sharedData("wikispeedia/history");
        cli({"import", project, sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz"),
             sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz")});
        const QJsonArray methods =
            parsed(cli({"evaluate", project, "--history", history, "--format", "json"}))["methods"]
                .toArray();
        QVERIFY(methods.size() >= 5);
        for (const QJsonValue method : methods) {
            const std::string suggestions = folder.write(
                "suggestions.csv",
                cli({"suggest", project, "--select", method["select"].toString().toStdString(),
                     "--rank", method["rank"].toString().toStdString(), "--columns",
                     "target,source,score", "--format", "csv"}));
            const QJsonObject expected =
                parsed(run("python3", {sharedData("../baseline/score.py"), suggestions, "--history",
                                       history}));
            QCOMPARE(method["targets"].toInt(), expected["targets"].toInt());
            QVERIFY(qAbs(method["area"].toDouble() - expected["area_at_5"].toDouble()) < 0.0006);
            QVERIFY(qAbs(method["positive_share"].toDouble() -
                         expected["positive_share"].toDouble()) < 0.0006);
        }
    }
};

QTEST_GUILESS_MAIN(EvaluateTest)
#include "evaluate_test.moc"
