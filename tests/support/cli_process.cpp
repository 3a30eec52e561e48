#include "tests/support/cli_process.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "tests/support/places.h"

#include <linux/capability.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

namespace desirepath {

CliProcess::CliProcess(const CliArguments& arguments, const CliConditions& conditions) {
    QStringList words;
    for (const std::string& argument : arguments) {
        words << QString::fromStdString(argument);
    }
    process_.setChildProcessModifier([conditions] {
        // Another user might not reach the build folder, so root stays root, without its power.
        if (conditions.unprivileged && geteuid() == 0) {
            prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE, 0, 0, 0);
        }
        if (conditions.fileSizeLimit) {
            const rlimit limit{*conditions.fileSizeLimit, *conditions.fileSizeLimit};
            setrlimit(RLIMIT_FSIZE, &limit);
        }
    });
    process_.start(QString::fromStdString(programFolder() / "desirepath-cli"), words);
    if (!process_.waitForStarted()) {
        throw Error("desirepath-cli did not start: {}", process_.errorString().toStdString());
    }
    process_.write(QByteArray::fromStdString(conditions.input));
    process_.closeWriteChannel();
}

void CliProcess::send(int signal) {
    if (const auto id = pid_t(process_.processId()); id > 0) {
        kill(id, signal);
    }
}

CliResult CliProcess::finish() {
    constexpr int patienceMilliseconds = 120'000;
    process_.waitForFinished(patienceMilliseconds);
    const bool exited =
        process_.state() == QProcess::NotRunning && process_.exitStatus() == QProcess::NormalExit;
    return {exited ? process_.exitCode() : -1, process_.readAllStandardOutput().toStdString(),
            process_.readAllStandardError().toStdString()};
}

CliResult runCli(const CliArguments& arguments, const CliConditions& conditions) {
    return CliProcess(arguments, conditions).finish();
}

std::string cliOutput(const CliArguments& arguments) {
    const CliResult result = runCli(arguments);
    if (result.status != 0) {
        throw Error("{} ended with {}: {}", joined(arguments, " "), result.status, result.err);
    }
    return replaced(result.out, "\r", "");
}

} // namespace desirepath
