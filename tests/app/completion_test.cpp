#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/shell_folder.h"

using namespace desirepath;

namespace {

struct Keystrokes {
    std::string typed;
    std::string completed;
};

std::vector<Keystrokes> completionCases() {
    return {
        {"sug\t", "suggest"},
        {"--vers\t", "--version"},
        {"--generate z\t", "--generate zsh"},
        {"suggest gar\t", "suggest garden"},
        {"suggest garden --ra\t cl\t", "suggest garden --rank clicks-saved"},
        {"suggest garden --format=j\t", "suggest garden --format=json"},
        {"suggest garden --target gar\t", "suggest garden --target gar"},
        {"export garden --output garb\t", "export garden --output garbage.log"},
        {"import garden a.log acc\t", "import garden a.log access log.gz"},
        {"import garden --site https://example.org --as medi\t",
         "import garden --site https://example.org --as mediawiki"},
        {"review garden rej\t", "review garden reject"},
        {"review --source https://example.org/a --overwrite garden rej\t",
         "review --source https://example.org/a --overwrite garden reject"},
        {"study garden read garb\t", "study garden read garbage.log"},
    };
}

} // namespace

class CompletionTest : public QObject {
    Q_OBJECT

private slots:
    void tabCompletesInARealShell_data() {
        QTest::addColumn<QString>("setup");
        QTest::addColumn<QString>("shell");
        QTest::newRow("bash") << R"(
            desirepath-cli --generate bash > .bashrc
            echo 'desirepath-cli() { echo "$*" >> lines; }' >> .bashrc)"
                              << "bash --rcfile .bashrc";
        QTest::newRow("zsh") << R"(
            desirepath-cli --generate zsh > _desirepath-cli
            echo 'fpath=(~ $fpath); autoload compinit; compinit -u
                  desirepath-cli() { echo "$*" >> lines; }' > .zshrc)"
                             << "zsh --no-globalrcs";
        QTest::newRow("fish") << R"(
            mkdir -p .config/fish .local/share/fish/generated_completions
            desirepath-cli --generate fish > .config/fish/config.fish
            echo 'function desirepath-cli; echo "$argv" >> lines; end' >> .config/fish/config.fish)"
                              << "fish";
    }

    void tabCompletesInARealShell() {
        QFETCH(const QString, setup);
        QFETCH(const QString, shell);
        const ShellFolder home;
        if (!home.hasProgram(QTest::currentDataTag())) {
            QSKIP(qPrintable(QString("Install %1 to run this test").arg(QTest::currentDataTag())));
        }
        home.write("garden/project.json", "");
        home.write("garbage.log", "");
        home.write("access log.gz", "");
        home.output(setup.toStdString());
        std::string keys;
        std::string expected;
        for (const Keystrokes& line : completionCases()) {
            keys += "desirepath-cli " + line.typed + "\n";
            expected += line.completed + "\n";
        }
        home.write("keys", keys + "touch finished; exit\n");

        // `script` gives the shell a terminal.
        home.output(fmt::format("{{ cat keys; until [ -e finished ]; do sleep 0.05; done; }} | "
                                "TERM=xterm SHELL=/bin/sh script --quiet --command '{}' /dev/null",
                                shell.toStdString()));
        // The shells differ in these two habits.
        const std::string lines = replaced(readFile(home / "lines"), "garden/", "garden");
        COMPARE_TEXT(replaced(lines, "--rank= ", "--rank "), expected);
    }
};

QTEST_GUILESS_MAIN(CompletionTest)
#include "completion_test.moc"
