#pragma once

#include "core/base/file.h"

#include <QJsonDocument>
#include <QProcess>

#include <optional>
#include <vector>

namespace desirepath {

using CliArguments = std::vector<std::string>;

struct CliConditions {
    std::string input;
    /// File permissions hold even if the test runs as root.
    bool unprivileged = false;
    /// No file can grow past this many bytes, as on a full disk.
    std::optional<std::uint64_t> fileSizeLimit;
};

struct CliResult {
    /// -1 after a signal.
    int status = -1;
    std::string out;
    std::string err;

    QJsonDocument json() const { return QJsonDocument::fromJson(QByteArray::fromStdString(out)); }
};

/// A run of desirepath-cli.
class CliProcess {
public:
    explicit CliProcess(const CliArguments& arguments, const CliConditions& conditions = {});

    void send(int signal);
    CliResult finish();

private:
    QProcess process_;
};

CliResult runCli(const CliArguments& arguments, const CliConditions& conditions = {});
/// Standard output, without carriage returns. Throws unless the status is 0.
std::string cliOutput(const CliArguments& arguments);

} // namespace desirepath

/// The run ended with status 1, no result, and a message that contains `part`.
#define VERIFY_REFUSED(run, part)                                                                  \
    do {                                                                                           \
        const desirepath::CliResult refused = (run);                                               \
        QVERIFY2(refused.status == 1, (refused.out + refused.err).c_str());                        \
        VERIFY_CONTAINS(refused.err, part);                                                        \
        COMPARE_TEXT(refused.out, "");                                                             \
    } while (false)
