#include "ui/figures/figure_kind.h"
#include "ui/shell/main_window.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QDir>
#include <QPointer>
#include <QSettings>

#include <csignal>
#include <cstdio>

namespace desirepath {
namespace {

/// Damage in a large stored file can show while a row is painted. It must not end the program.
class Application : public QApplication {
public:
    using QApplication::QApplication;

    QPointer<MainWindow> window;

    bool notify(QObject* receiver, QEvent* event) override {
        try {
            return QApplication::notify(receiver, event);
        } catch (const std::exception&) {
            if (window) {
                QMetaObject::invokeMethod(
                    window,
                    [this, failure = std::current_exception()] { window->showFailure(failure); },
                    Qt::QueuedConnection);
            }
            return true;
        }
    }
};

int fail(const QString& message, int status) {
    std::fputs((message + "\n").toUtf8().constData(), stderr);
    return status;
}

int saveFigureFor(const QCommandLineParser& parser) {
    FigureOptions options{{"target", parser.value("target").toStdString()}};
    for (const QString& option : parser.values("option")) {
        options[option.section('=', 0, 0).toStdString()] = option.section('=', 1).toStdString();
    }
    const std::vector<FigureKind> kinds = figureKinds();
    const auto kind =
        std::ranges::find(kinds, parser.value("kind").toStdString(), &FigureKind::name);
    if (kind == kinds.end() || parser.positionalArguments().isEmpty()) {
        return fail("--figure needs a project, and a --kind that exists. Run with --help for more "
                    "information.",
                    2);
    }
    try {
        applyTheme("light");
        const Project project(parser.positionalArguments().front().toStdString());
        const fs::path file = parser.value("figure").toStdString();
        project.refuseToOverwrite(file);
        kind->save(project, options, file);
        return 0;
    } catch (const std::exception& error) {
        return fail(QString("Error: ") + error.what(), 1);
    }
}

void describeOptions(QCommandLineParser& parser) {
    QStringList kinds;
    for (const FigureKind& kind : figureKinds()) {
        kinds << QString::fromStdString(kind.name);
    }
    parser.setApplicationDescription(
        "Finds the links a website is missing, and makes those you accept.\n\n"
        "Example:\n  desirepath wikispeedia --target Bean");
    parser.addPositionalArgument(
        "PROJECT", "The project's folder, or files to import. Default: the one last open",
        "[PROJECT | INPUT...]");
    parser.addOptions(
        {{{"h", "help"}, "Print this help"},
         {"version", "Print the version"},
         {"target", "The page to show", "PAGE"},
         {"figure", "Save a .png, .svg or .pdf and quit; needs no display", "FILE"},
         {"kind", "The figure: " + kinds.join(", ") + ". Default: funnel", "KIND", "funnel"},
         {"option", "A choice for the figure", "NAME=VALUE"}});
}

/// Also one that is damaged or is not there, which opening it will explain.
bool namesProject(const QString& location) {
    const fs::path path = location.toStdString();
    std::error_code unknown;
    return Project::existsAt(path) || fs::exists(Project::reviewFileIn(path), unknown) ||
           (!fs::exists(path, unknown) && !location.contains("://"));
}

int run(int argc, char** argv) {
    QCommandLineParser parser;
    describeOptions(parser);
    QStringList arguments;
    for (const char* argument : std::span(argv, std::size_t(argc))) {
        arguments << QString::fromUtf8(argument);
    }
    if (!parser.parse(arguments)) {
        return fail(parser.errorText() + "\nRun with --help for more information.", 2);
    }
    QStringList locations = parser.positionalArguments();
    if (locations.size() > 1 &&
        (parser.isSet("figure") || std::ranges::any_of(locations, namesProject))) {
        return fail(
            "Name one project, or only inputs that exist.\nRun with --help for more information.",
            2);
    }
    const bool needsDisplay =
        !parser.isSet("figure") && !parser.isSet("help") && !parser.isSet("version");
    if (!needsDisplay) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    } else if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"},
                                   qEnvironmentVariableIsEmpty)) {
        return fail("There is no display to open the window on. desirepath-cli does the same job "
                    "without one.",
                    1);
    }
    QApplication::setOrganizationName("desirepath");
    QApplication::setApplicationName("desirepath");
    QApplication::setApplicationVersion(DESIREPATH_VERSION);
    QApplication::setDesktopFileName("desirepath");
    Application application(argc, argv);
    if (parser.isSet("help")) {
        parser.showHelp();
    }
    if (parser.isSet("version")) {
        return std::puts("Desire Path " DESIREPATH_VERSION) < 0 ? 1 : 0;
    }
    if (parser.isSet("figure")) {
        return saveFigureFor(parser);
    }

    applyTheme(QSettings().value("theme").toString());
    MainWindow window;
    application.window = &window;
    if (locations.isEmpty()) {
        window.resume();
    } else if (namesProject(locations.front())) {
        window.openProject(locations.front().toStdString(), parser.value("target"));
    } else {
        for (QString& location : locations) {
            location = location.contains("://") ? location : QDir(location).absolutePath();
        }
        QMetaObject::invokeMethod(
            &window, [&] { window.openOrImport(locations); }, Qt::QueuedConnection);
    }
    window.show();
    return QApplication::exec();
}

} // namespace
} // namespace desirepath

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only a failure to start
    // A file-size limit should be an error that can be reported, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    return desirepath::run(argc, argv);
}
