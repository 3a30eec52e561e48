#pragma once

#include "tests/support/temp_folder.h"

#include <QProcess>

namespace desirepath {

/// A Caddy or HAProxy of the test's own, on a free loopback port, that runs while this object
/// lives.
class ProxyServer {
public:
    static bool isInstalled(const QString& program);

    /// `config` is written to a file, whose name follows `arguments`. In it, "@PORT@" stands for
    /// the port. Throws Error if the server does not start.
    ProxyServer(const QString& program, const QStringList& arguments, const std::string& config);
    ~ProxyServer();

    std::uint16_t port() const { return port_; }
    /// Stops the server once its standard output has that many lines, and returns their file.
    fs::path finishLog(std::size_t lines);

private:
    TempFolder folder_;
    std::uint16_t port_ = 0;
    QProcess process_;
};

} // namespace desirepath
