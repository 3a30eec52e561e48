// Runs every command that README.md, docs/ and --help show, on the files of manual/make_files.sh.
//
// - The plain commands of a page run in order, in one folder.
// - A synopsis runs once for each option and choice, with the values in `placeholders`.
// - Nothing leaves this computer: `standIns` replaces live sites and the system's own files.
// - A line that calls neither program (an installer, a benchmark, a build) would change the
//   computer or take minutes. It is not run, but all that it names in the project must exist.

#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/places.h"
#include "tests/support/shell_folder.h"
#include "tests/support/shown_commands.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTcpServer>
#include <QTcpSocket>

using namespace desirepath;

namespace {

struct Substitution {
    QString pattern;
    QString value;
};

/// Whole words. The first that fits is taken.
std::vector<Substitution> placeholders() {
    return {{"COMMAND", "info"},
            {"PROJECT", "project"},
            {"INPUT|DUMP", "dump.xml"},
            {"--as FORMAT", "--as mediawiki"},
            {"--encoding NAME", "--encoding utf-8"},
            {"--rank NAME", "--rank mw"},
            {"--source PAGE", "--source Humus"},
            {"--instead-of PAGE", "--instead-of Soil"},
            {"HEADING", "'#top'"},
            {"PAGE", "Compost"},
            {"--from FILE", "--from colleague.csv"},
            {"--output FILE", "--output out.csv"},
            {"FILE", "figure.svg"},
            {"FOLDER", "charts"},
            {"DIR", "bakery"},
            {"PATH", "history"},
            {"URL", "https://example.org"},
            {"KIND VALUE", "block-anchor soil"},
            {"NAME=VALUE", "position=0.4"},
            {"NAME\\.csv", "first.csv"},
            {"NAME", "first"},
            {"TEXT", "compost"},
            {"A,B,…", "source,score"},
            {"N|K", "1"}};
}

std::vector<Substitution> standIns(quint16 sitePort) {
    return {{R"((?<!--site )https?://\S+(?=\s|$))", QString("http://127.0.0.1:%1/").arg(sitePort)},
            {"0\\.0\\.0\\.0", "127.0.0.1"},
            {"--port \\d+", "--port 0"},
            {"/var/log/\\w+", "logs"},
            {"/usr/share/desirepath/(\\S+)", "resources/\\1"},
            {"clickhouse-client", "{ grep -c page_views >&2; cat warehouse-answer.csv; }"}};
}

QString substituted(QString line, const std::vector<Substitution>& substitutions) {
    for (const Substitution& substitution : substitutions) {
        line.replace(QRegularExpression("(?<!\\S)(?:" + substitution.pattern + ")(?!\\S)"),
                     substitution.value);
    }
    return line;
}

/// What must be done around a command for it to end, and to end well.
QString scriptFor(const QString& line) {
    const QStringList words = line.split(' ');
    const bool callsCli = words[0].endsWith("desirepath-cli");
    if (words[0].endsWith("desirepath")) {
        // The window would stay open. With --version its arguments are read, and no more.
        const bool namesProject =
            words.size() > 1 && !words[1].startsWith('-') && !words[1].endsWith(".xml");
        return line + (line.contains("--figure") ? ""
                       : namesProject            ? " --version; ls " + words[1] + "/project.json"
                                                 : " --version");
    }
    if (callsCli && words.size() == 2) {
        return line + " --help";
    }
    if (callsCli && words[1] == "play") {
        return "coproc { exec " + line + "; }; game=$!; read -r link <&$COPROC; " +
               "kill $game; wait $game";
    }
    if (callsCli && (words.contains("--wiki") || words.contains("--wordpress"))) {
        // The stand-in site is neither. Real ones have tests of their own.
        return "DESIREPATH_USER=ann DESIREPATH_PASSWORD=word " + line +
               " 2>told || grep 'Error: Found no' told";
    }
    if (callsCli && words[1] == "restore" && !words.contains("--force")) {
        return "echo damaged > " + words[2] + "/review.sqlite; " + line;
    }
    return line;
}

bool hasProgramNamed(const QString& name) {
    return QDirIterator(qt(sourceFolder().string()) + "/tests", {name + ".cpp"}, QDir::Files,
                        QDirIterator::Subdirectories)
        .hasNext();
}

/// For a line that is not run: the first thing that it names and the project lacks, or nothing.
QString lackingFor(const QString& line) {
    QStringList words = line.split(' ');
    words.removeIf([](const QString& word) {
        return word.contains(QRegularExpression("^([A-Z_]+=|sudo$|(/usr/bin/)?python3$)"));
    });
    const fs::path script = sourceFolder() / words[0].toStdString();
    if (words[0].startsWith("build/tests/")) {
        return hasProgramNamed(words[0].section('/', -1)) ? "" : words[0];
    }
    if (words[0] == "cmake") {
        const qsizetype option = words.indexOf("--target");
        return option < 0 || hasProgramNamed(words.value(option + 1)) ? "" : words[option + 1];
    }
    if (words[0] == "apt") {
        const std::string packager = readFile(sourceFolder() / "installer/package.sh");
        return qt(packager).contains(QString(words.back()).remove("./")) ? "" : words.back();
    }
    if (!fs::is_regular_file(script) ||
        (!line.contains("python3 ") && !QFileInfo(script).isExecutable())) {
        return words[0];
    }
    for (const auto& option : QRegularExpression("--[a-z-]+").globalMatch(line)) {
        if (!qt(readFile(script)).contains(option.captured())) {
            return option.captured();
        }
    }
    return "";
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

    ShellFolder files_;
    QTcpServer site_;

    void serveOnePage() {
        QTcpSocket* socket = site_.nextPendingConnection();
        connect(socket, &QTcpSocket::readyRead, socket, [socket] {
            socket->write(socket->readAll().startsWith("GET / ")
                              ? "HTTP/1.0 200 OK\r\nContent-Type: text/html\r\n\r\n<p>Welcome.</p>"
                              : "HTTP/1.0 404 Not Found\r\n\r\n");
            socket->disconnectFromHost();
        });
    }

    void copyFilesTo(const ShellFolder& folder) const {
        fs::copy(files_.path(), folder.path(),
                 fs::copy_options::recursive | fs::copy_options::copy_symlinks);
    }

    /// Empty if the line works.
    QString failureOf(const QString& line, const ShellFolder& folder) const {
        const QString script = scriptFor(substituted(line, standIns(site_.serverPort())));
        const CliResult result = folder.run(script.toStdString());
        return result.status == 0 ? "" : line + "\n    " + qt(result.err).trimmed() + "\n";
    }

    QString failuresOf(const QStringList& commands) const {
        const ShellFolder pageFolder;
        copyFilesTo(pageFolder);
        QString failures;
        for (const QString& command : commands) {
            if (!command.contains(QRegularExpression(R"((^|[|(] ?)\S*\bdesirepath(-cli)?( |$))"))) {
                const QString lacking = lackingFor(command);
                failures +=
                    lacking.isEmpty() ? "" : command + "\n    There is no " + lacking + "\n";
            } else if (substituted(command, placeholders()) == command &&
                       !command.contains(QRegularExpression(R"(\[|\w\|\w)"))) {
                failures += failureOf(command, pageFolder);
            } else {
                for (const QString& form : formsOfSynopsis(command)) {
                    const ShellFolder folder;
                    copyFilesTo(folder);
                    failures += failureOf(substituted(form, placeholders()), folder);
                }
            }
        }
        return failures;
    }

private slots:
    void initTestCase() {
        files_.output(R"("$SOURCE/tests/app/manual/make_files.sh" "$SOURCE")");
        QVERIFY(site_.listen(QHostAddress::LocalHost));
        connect(&site_, &QTcpServer::newConnection, this, &ManualTest::serveOnePage);
    }

    void commandsAreFoundInEveryKindOfBlock() {
        QCOMPARE(
            commandsShownIn("Run `desirepath-cli\ninfo a`, not `x y`.\n\n    b c\n      [d]\n\n"
                            "```sh\ne \\\n f  # g\n```\n```sql\nSELECT 1\n```\n"
                            "```\nsource,target\n```\n"),
            QStringList({"desirepath-cli info a", "b c [d]", "e f"}));
        QCOMPARE(formsOfSynopsis("a x|y [-b B [-c] | -d 1|2]..."),
                 QStringList({"a x", "a y", "a x -b B", "a x -b B -c", "a x -d 1", "a x -d 2"}));
    }

    void aWrongCommandIsCaught() {
        for (const char* wrong :
             {"desirepath-cli suggest PROJECT [--best K]", "desirepath-cli info absent",
              "desirepath-cli export PROJECT [--verdict all|some]", "desirepath-cli show",
              "desirepath wiki --page Bean", "desirepath-cli play docs --target /absent",
              "desirpath-cli info wiki", "installer/start.sh", "build/tests/absent_test",
              "tests/benchmarks/scale.py --absent"}) {
            QVERIFY2(!failuresOf({wrong}).isEmpty(), wrong);
        }
    }

    void theCommandsWork_data() {
        QTest::addColumn<QStringList>("commands");
        const QString pages =
            qt(files_.output(R"(cd "$SOURCE"; find README.md docs -name '*.md')"));
        for (const QString& page : pages.split('\n', Qt::SkipEmptyParts)) {
            const QStringList commands =
                commandsShownIn(qt(readFile(sourceFolder() / page.toStdString())));
            if (!commands.isEmpty() || page == "README.md") {
                QTest::newRow(qPrintable(page)) << commands;
            }
        }
        const QRegularExpression listed("\n  ([a-z]+)  ");
        for (const auto& command : listed.globalMatch(qt(cliOutput({"--help"})))) {
            const QString help = qt(cliOutput({command.captured(1).toStdString(), "--help"}));
            QTest::newRow(qPrintable(command.captured(1) + " --help")) << commandsShownIn(
                "```sh\n" + help.section("\nExample", 1).section('\n', 1) + "```");
        }
    }

    void theCommandsWork() {
        QFETCH(const QStringList, commands);
        QVERIFY(!commands.isEmpty());
        const QString failures = failuresOf(commands);
        QVERIFY2(failures.isEmpty(), qPrintable("\n" + failures));
    }
};

QTEST_GUILESS_MAIN(ManualTest)
#include "manual_test.moc"
