#include "tests/support/nginx_server.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QStandardPaths>
#include <QTcpServer>

#include <csignal>
#include <sys/prctl.h>

namespace desirepath {
namespace {

constexpr std::string_view nginxConfig = R"(
daemon off;
master_process off;
pid nginx.pid;
events {{ }}
http {{
    types {{
        text/html html htm; text/css css; text/plain txt; text/xml xml; image/png png;
        application/javascript js; application/gzip gz;
    }}
    default_type application/octet-stream;
    access_log access.log;
    client_body_temp_path body; proxy_temp_path proxy; fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi; scgi_temp_path scgi;
    {}
    server {{
        listen 127.0.0.1:{};
        root "{}";
        {}
    }}
}}
)";

QString nginxProgram() {
    const QString onPath = QStandardPaths::findExecutable("nginx");
    return onPath.isEmpty() ? QStandardPaths::findExecutable("nginx", {"/usr/sbin"}) : onPath;
}

std::uint16_t freeLoopbackPort() {
    QTcpServer probe;
    probe.listen(QHostAddress::LocalHost);
    return probe.serverPort();
}

} // namespace

bool NginxServer::isInstalled() {
    return !nginxProgram().isEmpty();
}

NginxServer::NginxServer(const fs::path& root, const std::string& serverConfig,
                         const std::string& httpConfig) {
    process_.setProcessChannelMode(QProcess::MergedChannels);
    process_.setStandardOutputFile((folder_ / "error.log").c_str());
    // A test that crashes leaves no server behind.
    process_.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    // Another program may take the port between the probe and the start.
    for (int attempt = 0; attempt < 3; ++attempt) {
        if (start(root, serverConfig, httpConfig)) {
            return;
        }
    }
    throw Error("nginx did not start: {}", readFile(folder_ / "error.log"));
}

NginxServer::~NginxServer() {
    stop();
}

bool NginxServer::start(const fs::path& root, const std::string& serverConfig,
                        const std::string& httpConfig) {
    port_ = freeLoopbackPort();
    const std::string config =
        fmt::format(nginxConfig, httpConfig, port_, fs::absolute(root).native(), serverConfig);
    const std::string file =
        folder_.write("nginx.conf", replaced(config, "@FOLDER@", folder().native()));
    process_.start(nginxProgram(), {"-p", folder().c_str(), "-c", file.c_str(), "-e", "stderr"});
    // nginx writes this file once it listens.
    for (int waited = 0; waited < 2000 && process_.state() != QProcess::NotRunning; ++waited) {
        if (fs::exists(folder_ / "nginx.pid")) {
            return true;
        }
        process_.waitForFinished(10);
    }
    stop();
    return false;
}

std::string NginxServer::url(std::string_view path) const {
    return fmt::format("http://127.0.0.1:{}{}", port_, path);
}

void NginxServer::stop() {
    if (process_.state() != QProcess::NotRunning) {
        process_.terminate();
        if (!process_.waitForFinished(5000)) {
            process_.kill();
            process_.waitForFinished();
        }
    }
}

} // namespace desirepath
