#include "core/base/text.h"
#include "tests/support/checks.h"
#include "tests/support/shell_folder.h"

#include <QRegularExpression>

using namespace desirepath;

class InstallTest : public QObject {
    Q_OBJECT

    ShellFolder home_;

    fs::path share() const { return home_ / "moved here/share"; }
    std::string installed(const std::string& script) const {
        return home_.output("PATH=\"$HOME/moved here/bin:/usr/bin:/bin\"\n" + script);
    }
    QStringList found(const std::string& text, const char* pattern) const {
        QStringList captures;
        for (const auto& match : QRegularExpression(pattern).globalMatch(qt(text))) {
            captures << match.captured(1);
        }
        return captures;
    }

private slots:
    void initTestCase() {
        // Naming the component spares the install_manifest.txt of a real installation.
        home_.output(R"(cmake --install "$PROGRAMS/.." --prefix "$HOME/prefix" \
                              --component Unspecified
                        mv prefix "moved here")");
    }

    void theInstalledProgramsDoTheMainJob() {
        const std::string exported = installed(R"(
            cp "$SOURCE"/resources/sample/{pages.xml,paths.tsv} .
            desirepath-cli import garden pages.xml paths.tsv >&2
            desirepath-cli funnel garden --target Compost --figure compost.svg
            desirepath-cli review garden accept --source Humus --target Compost >&2
            desirepath-cli export garden)");
        VERIFY_CONTAINS(exported, "\nHumus,Compost,Compost,\"Compost, leaf mould");
        VERIFY_CONTAINS(readFile(home_ / "compost.svg"), ">Compost<");
    }

    void aFigureNeedsTheWindowProgramBesideTheOther() {
        VERIFY_REFUSED(home_.run(R"(mkdir alone; cp "moved here/bin/desirepath-cli" alone
                                    alone/desirepath-cli funnel garden --target Bean --figure b.png)"),
                       "Install it beside this program");
    }

    void theManualPagesNameEveryOption() {
        const auto manualOf = [&](const std::string& program) {
            return replaced(readFile(share() / "man/man1" / (program + ".1")), "\\-", "-");
        };
        std::string help = installed("desirepath-cli --help");
        const QStringList commands = found(help, "\n  ([a-z]+)  ");
        QVERIFY(commands.contains("suggest"));
        for (const QString& command : commands) {
            help += installed("desirepath-cli " + command.toStdString() + " --help");
            VERIFY_CONTAINS(manualOf("desirepath-cli"), ".SS \\&" + command.toStdString() + "\n");
        }
        for (const std::string program : {"desirepath-cli", "desirepath"}) {
            const QStringList options = found(
                program == "desirepath" ? installed("desirepath --help") : help, " (--[a-z-]+)");
            QVERIFY(options.contains("--target"));
            for (const QString& option : options) {
                VERIFY_CONTAINS(manualOf(program), option.toStdString());
            }
        }
    }

    void everyLinkInTheInstalledManualLeadsToAFile() {
        int links = 0;
        for (const auto& page : fs::recursive_directory_iterator(share() / "doc/desirepath")) {
            const std::string text = page.path().extension() == ".md" ? readFile(page) : "";
            for (const QString& link : found(text, R"(\]\((?!https?:)([^)#]+)[)#])")) {
                const fs::path file = page.path().parent_path() / link.toStdString();
                QVERIFY2(fs::exists(file), file.c_str());
                ++links;
            }
        }
        QVERIFY(links > 20);
    }

    void theOtherFilesAreWhereTheyAreLookedFor() {
        VERIFY_CONTAINS(readFile(share() / "doc/desirepath/copyright"), "General Public License");
        for (const char* file :
             {"desirepath/clickhouse/paths.sql", "icons/hicolor/scalable/apps/desirepath.svg",
              "bash-completion/completions/desirepath-cli", "zsh/site-functions/_desirepath-cli",
              "fish/vendor_completions.d/desirepath-cli.fish"}) {
            QVERIFY2(!readFile(share() / file).empty(), file);
        }
    }

    void theDesktopFilesAreValid() {
        COMPARE_TEXT(home_.output("desktop-file-validate moved*/share/applications/*"), "");

        const std::string report =
            home_.run("appstreamcli validate --no-net --no-color moved*/share/metainfo/*").out;
        VERIFY_CONTAINS(report, "Validation ");
        QStringList faults = found(report, R"(\b[EW]: \S+ (\S+))");
        // Debian 13's AppStream warns of this, and the project has no home page to name.
        faults.removeAll("url-homepage-missing");
        QCOMPARE(faults, QStringList());
    }
};

QTEST_GUILESS_MAIN(InstallTest)
#include "install_test.moc"
