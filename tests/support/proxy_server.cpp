#include "tests/support/proxy_server.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QStandardPaths>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTest>

#include <csignal>
#include <sys/prctl.h>

namespace desirepath {
namespace {

QString serverProgram(const QString& name) {
    const QString onPath = QStandardPaths::findExecutable(name);
    return onPath.isEmpty() ? QStandardPaths::findExecutable(name, {"/usr/sbin"}) : onPath;
}

} // namespace

bool ProxyServer::isInstalled(const QString& program) {
    return !serverProgram(program).isEmpty();
}

ProxyServer::ProxyServer(const QString& program, const QStringList& arguments,
                         const std::string& config) {
    {
        QTcpServer probe;
        probe.listen(QHostAddress::LocalHost);
        port_ = probe.serverPort();
    }
    const std::string file =
        folder_.write("config", replaced(config, "@PORT@", std::to_string(port_)));
    QProcessEnvironment environment;
    environment.insert("HOME", folder_.path().c_str());
    process_.setProcessEnvironment(environment);
    process_.setStandardOutputFile((folder_ / "access.log").c_str());
    process_.setStandardErrorFile((folder_ / "errors").c_str());
    process_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    process_.start(serverProgram(program), arguments + QStringList{file.c_str()});
    const auto listens = [&] {
        QTcpSocket socket;
        socket.connectToHost(QHostAddress::LocalHost, port_);
        return socket.waitForConnected(1000);
    };
    if (!QTest::qWaitFor(listens, 20'000)) {
        throw Error("{} did not start: {}", program.toStdString(), readFile(folder_ / "errors"));
    }
}

ProxyServer::~ProxyServer() {
    process_.kill();
    process_.waitForFinished();
}

fs::path ProxyServer::finishLog(std::size_t lines) {
    fs::path log = folder_ / "access.log";
    if (!QTest::qWaitFor(
            [&] { return std::size_t(std::ranges::count(readFile(log), '\n')) >= lines; },
            20'000)) {
        throw Error("The server logged fewer than {} lines: {}", lines, readFile(log));
    }
    process_.kill();
    process_.waitForFinished();
    return log;
}

} // namespace desirepath
