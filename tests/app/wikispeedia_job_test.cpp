#include "tests/support/checks.h"
#include "tests/support/cli_process.h"
#include "tests/support/places.h"
#include "tests/support/temp_folder.h"

#include <QJsonArray>
#include <QJsonObject>

using namespace desirepath;

/// The main job on the paper's own data.
class WikispeediaJobTest : public QObject {
    Q_OBJECT

    TempFolder files_;
    std::string project_ = files_ / "wikispeedia";
    std::string graph_ = sharedData("wikispeedia/wikispeedia_paths-and-graph.tar.gz");
    std::string texts_ = sharedData("wikispeedia/wikispeedia_articles_plaintext.tar.gz");

    static std::string candidatesIn(const std::string& project) {
        return cliOutput({"suggest", project, "--rank", "mw", "--format", "csv"});
    }

private slots:
    void initTestCase() {
        SKIP_WITHOUT_SHARED_DATA();
        cliOutput({"import", project_, graph_, texts_});
    }

    void everythingIsCounted() {
        const QJsonDocument info = runCli({"info", project_, "--format", "json"}).json();
        QCOMPARE(info["pages"].toInt(), 4'604);
        QCOMPARE(info["links"].toInt(), 119'772);
        QCOMPARE(info["paths"].toInt(), 51'318);
        QCOMPARE(info["targets"].toInt(), 3'326);
    }

    void theFunnelOfBean() {
        const auto funnel =
            runCli({"funnel", project_, "--target", "Bean", "--format", "json"}).json();
        QCOMPARE(funnel["paths"].toInt(), 673);
        QMap<QString, QString> nodes;
        for (const QJsonValue node : funnel["nodes"].toArray()) {
            nodes[node["page"].toString()] =
                QString::number(node["paths"].toInt()) + " " + node["kind"].toString();
        }
        QCOMPARE(nodes["Soybean"], "234 candidate");
        QCOMPARE(nodes["Plant"], "210 candidate");
        QCOMPARE(nodes["Seed"], "369 links");
    }

    void unpackedFoldersInTheOtherOrderGiveTheSame() {
        CliArguments command{"import", files_ / "unpacked"};
        for (const std::string& archive : {texts_, graph_}) {
            command.push_back(files_ / std::to_string(command.size()));
            createFolder(command.back());
            QCOMPARE(QProcess::execute("tar", {"xzf", qt(archive), "-C", qt(command.back())}), 0);
        }
        cliOutput(command);
        QVERIFY(candidatesIn(command[1]) == candidatesIn(project_));
    }

    void aCutOffArchiveIsRefused() {
        const std::string cut = files_.write("cut.tar.gz", readFile(graph_).substr(0, 1'000'000));
        VERIFY_REFUSED(runCli({"import", files_ / "new", cut}), "cut off");
        QVERIFY(!fs::exists(files_ / "new"));
    }
};

QTEST_GUILESS_MAIN(WikispeediaJobTest)
#include "wikispeedia_job_test.moc"
