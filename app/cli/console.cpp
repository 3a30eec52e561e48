#include "app/cli/console.h"

#include "core/base/file.h"
#include "core/base/text.h"
#include "core/base/unicode.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

namespace desirepath {
namespace {

std::string disarmed(std::string_view text) {
    std::string safe;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t c = nextCharacter(text, at);
        const bool control = (c < 0x20 && c != '\n') || (c >= 0x7F && c < 0xA0);
        appendCharacter(safe, control ? U' ' : c);
    }
    return safe;
}

} // namespace

Console::Console(const std::stop_token& stop)
    : job_(stop, [this](const Progress& progress) { show(progress); }),
      showsProgress_(isatty(STDERR_FILENO) != 0) {}

void Console::show(const Progress& progress) {
    const auto now = std::chrono::steady_clock::now();
    if (!showsProgress_ || now - lastShown_ < std::chrono::milliseconds(80)) {
        return;
    }
    lastShown_ = now;
    std::string line = disarmed(shortened(progress.stage, 48));
    if (progress.fraction >= 0) {
        constexpr std::size_t barWidth = 20;
        const std::string filled(std::size_t(progress.fraction * barWidth), '#');
        line =
            fmt::format("[{:-<{}}] {:3.0f}% {}", filled, barWidth, 100 * progress.fraction, line);
    }
    std::fputs(("\r\x1B[K" + line).c_str(), stderr);
    progressIsShown_ = true;
}

void Console::clearProgress() {
    if (std::exchange(progressIsShown_, false)) {
        std::fputs("\r\x1B[K", stderr);
    }
}

void Console::write(std::string_view text) {
    clearProgress();
    hasWritten_ = true;
    if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size()) {
        throwFileError("write to", "standard output", errno);
    }
}

void Console::print(std::string_view line) {
    write(disarmed(line) + "\n");
}

void Console::remark(std::string_view line) {
    clearProgress();
    std::fflush(stdout);
    std::fputs((disarmed(line) + "\n").c_str(), stderr);
}

void Console::flush() {
    clearProgress();
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throwFileError("write to", "standard output", errno);
    }
}

std::size_t Console::width() {
    winsize size{};
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

} // namespace desirepath
