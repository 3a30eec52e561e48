#pragma once

#include "tests/support/temp_folder.h"

#include <QProcess>

namespace desirepath {

/// An nginx of the test's own, on a free loopback port, that runs while this object lives.
class NginxServer {
public:
    static bool isInstalled();

    /// Serves the folder `root`. `serverConfig` goes into the server block and `httpConfig` (such
    /// as a log_format) before it. In both, "@FOLDER@" stands for folder(). Throws Error, with
    /// nginx's own words, if it does not start.
    explicit NginxServer(const fs::path& root, const std::string& serverConfig = {},
                         const std::string& httpConfig = {});
    ~NginxServer();

    std::uint16_t port() const { return port_; }
    /// "http://127.0.0.1:PORT" and then `path`.
    std::string url(std::string_view path = "/") const;
    /// A temporary folder, for more logs.
    fs::path folder() const { return folder_.path(); }
    /// In the combined format. An access_log directive in `serverConfig` takes its place.
    fs::path accessLog() const { return folder_ / "access.log"; }
    /// Waits until nginx has ended, and so has written every line of its logs.
    void stop();

private:
    bool start(const fs::path& root, const std::string& serverConfig,
               const std::string& httpConfig);

    TempFolder folder_;
    std::uint16_t port_ = 0;
    QProcess process_;
};

} // namespace desirepath

#define SKIP_WITHOUT_NGINX()                                                                       \
    do {                                                                                           \
        if (!desirepath::NginxServer::isInstalled()) {                                             \
            QSKIP("Install nginx-light to run this test");                                         \
        }                                                                                          \
    } while (false)
