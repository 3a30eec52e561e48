#include "app/cli/command_line.h"
#include "app/cli/interrupt_watcher.h"
#include "core/project/project.h"

#include <QCoreApplication>

#include <csignal>

namespace desirepath {
namespace {

/// Damage deep in a large cache file shows only when that part is used.
void runRebuildingCaches(const Invocation& invocation, Console& console) {
    for (int attempt = 0;; ++attempt) {
        try {
            return invocation.command.run(invocation.arguments, console);
        } catch (const DamagedFile& damage) {
            constexpr int mostAttempts = 8;
            const Project project(invocation.arguments.text("PROJECT"));
            if (!project.discardIfCached(damage)) {
                project.reportIfImported(damage);
                throw;
            }
            if (console.hasChangedProject()) {
                throw Error(
                    "The change is saved. The cache file {} was damaged, and will be rebuilt.",
                    damage.path().string());
            }
            if (console.hasWritten() || attempt == mostAttempts) {
                throw Error(
                    "The cache file {} was damaged, and has been removed. Run the command again.",
                    damage.path().string());
            }
        }
    }
}

int run(const Invocation& invocation, Console& console) {
    const auto outcome = [&] {
        return console.hasChangedProject() ? "The change is saved." : "The project is as it was.";
    };
    try {
        runRebuildingCaches(invocation, console);
        console.flush();
        return 0;
    } catch (const UsageError& error) {
        console.remark(fmt::format("{}\nRun with --help for more information.", error.what()));
        return 2;
    } catch (const Cancelled&) {
        console.remark(fmt::format("Cancelled. {}", outcome()));
    } catch (const std::bad_alloc&) {
        console.remark(fmt::format("Error: out of memory. {}", outcome()));
    } catch (const std::exception& error) {
        console.remark(fmt::format("Error: {}", error.what()));
    }
    return 1;
}

} // namespace
} // namespace desirepath

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only a failure to start
    using namespace desirepath;
    const auto parsed = parseCommandLine(argc, argv);
    if (const int* status = std::get_if<int>(&parsed)) {
        return *status;
    }
    // A file-size limit should be an error that can be reported, like a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    const InterruptWatcher interrupts;
    const QCoreApplication application(argc, argv);
    Console console(interrupts.token());
    return run(std::get<Invocation>(parsed), console);
}
