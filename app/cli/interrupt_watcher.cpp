#include "app/cli/interrupt_watcher.h"

#include <pthread.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>

namespace desirepath {
namespace {

sigset_t interruptSignals() {
    sigset_t interrupts;
    sigemptyset(&interrupts);
    sigaddset(&interrupts, SIGINT);
    sigaddset(&interrupts, SIGTERM);
    return interrupts;
}

/// OpenBLAS starts threads before main(), and they do not block these signals. One that receives
/// a signal blocks it from then on, and passes it to the process again.
void passOn(int signal, siginfo_t* /*info*/, void* context) {
    sigaddset(&static_cast<ucontext_t*>(context)->uc_sigmask, signal);
    kill(getpid(), signal);
}

} // namespace

InterruptWatcher::InterruptWatcher() {
    const sigset_t watched = interruptSignals();
    pthread_sigmask(SIG_BLOCK, &watched, nullptr);
    struct sigaction action {};
    action.sa_sigaction = passOn;
    action.sa_flags = SA_SIGINFO | SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);

    thread_ = std::jthread([this, watched](const std::stop_token& done) {
        int signal = 0;
        sigwait(&watched, &signal);
        if (done.stop_requested()) {
            return;
        }
        source_.request_stop();
        const timespec patience{5, 0};
        sigtimedwait(&watched, nullptr, &patience);
        if (!done.stop_requested()) {
            std::_Exit(128 + signal);
        }
    });
}

InterruptWatcher::~InterruptWatcher() {
    thread_.request_stop();
    pthread_kill(thread_.native_handle(), SIGINT);
}

} // namespace desirepath
