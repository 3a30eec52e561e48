#include "app/cli/terminal_prompt.h"

#include "core/base/text.h"

#include <QScopeGuard>
#include <fmt/format.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

namespace desirepath {

std::string askAtTerminal(std::string_view question, Echo echo, const Job& job) {
    termios usual{};
    if (tcgetattr(STDIN_FILENO, &usual) != 0) {
        return {};
    }
    const auto restore = qScopeGuard([&] { tcsetattr(STDIN_FILENO, TCSANOW, &usual); });
    if (echo == Echo::Off) {
        termios silent = usual;
        silent.c_lflag = (silent.c_lflag & ~tcflag_t(ECHO)) | ECHONL;
        tcsetattr(STDIN_FILENO, TCSANOW, &silent);
    }
    // Over any progress that is shown.
    fmt::print(stderr, "\r\033[K{}", question);
    std::string line;
    for (char typed = 0; typed != '\n';) {
        // Ctrl+C only stops the job, so a read must not wait for ever.
        job.checkpoint();
        pollfd input{.fd = STDIN_FILENO, .events = POLLIN};
        if (poll(&input, 1, 100) <= 0) {
            continue;
        }
        if (read(STDIN_FILENO, &typed, 1) != 1) {
            break;
        }
        line += typed;
    }
    return std::string(trimmed(line));
}

} // namespace desirepath
