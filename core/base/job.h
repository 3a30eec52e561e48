#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>
#include <string_view>

namespace desirepath {

struct Progress {
    std::string stage;
    /// From 0 to 1, or negative when the length of the stage is unknown.
    double fraction = -1;
};

/// What long work needs from its caller: somewhere to report progress, and a way to be stopped.
class Job {
public:
    using ProgressSink = std::function<void(const Progress&)>;

    Job() = default;
    Job(std::stop_token stop, ProgressSink sink) : stop_(std::move(stop)), sink_(std::move(sink)) {}

    /// Throws Cancelled once a stop was requested. Cheap, and safe from any thread.
    void checkpoint() const;
    /// A checkpoint that also reports. Call it from the thread that owns the job.
    void report(std::string_view stage, std::uint64_t done = 0, std::uint64_t total = 0) const;
    const std::stop_token& stopToken() const { return stop_; }

private:
    std::stop_token stop_;
    ProgressSink sink_;
};

} // namespace desirepath
