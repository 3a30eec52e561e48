#pragma once

#include <stop_token>
#include <thread>

namespace desirepath {

/// Turns Ctrl+C or SIGTERM into a stop request, so that work can end tidily. If it has not ended
/// a few seconds later, or a second signal comes, the program ends at once. Make only one.
class InterruptWatcher {
public:
    InterruptWatcher();
    InterruptWatcher(const InterruptWatcher&) = delete;
    InterruptWatcher& operator=(const InterruptWatcher&) = delete;
    ~InterruptWatcher();

    std::stop_token token() const { return source_.get_token(); }

private:
    std::stop_source source_;
    std::jthread thread_;
};

} // namespace desirepath
