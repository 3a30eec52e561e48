#pragma once

#include "core/base/csv_writer.h"
#include "core/base/error.h"
#include "core/base/job.h"

#include <chrono>

namespace desirepath {

/// Results go to standard output; progress and remarks go to standard error.
class Console {
public:
    explicit Console(const std::stop_token& stop);
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    /// Shows progress where standard error is a terminal, and is stopped by Ctrl+C.
    const Job& job() const { return job_; }

    /// Data, exactly as it is. Throws Error if it cannot be written.
    void write(std::string_view text);
    TextSink sink() {
        return [this](std::string_view text) { write(text); };
    }
    /// A line for people. Control characters in it, which a page's title may hold, are disarmed.
    void print(std::string_view line);
    void remark(std::string_view line);
    void flush();

    bool hasWritten() const { return hasWritten_; }
    /// The columns of the terminal on standard output; 0 if it is none.
    static std::size_t width();

    /// After this the command must not be run again, nor said to have left the project alone.
    void noteProjectChanged() { hasChangedProject_ = true; }
    bool hasChangedProject() const { return hasChangedProject_; }

private:
    void show(const Progress& progress);
    void clearProgress();

    Job job_;
    bool showsProgress_;
    bool progressIsShown_ = false;
    bool hasWritten_ = false;
    bool hasChangedProject_ = false;
    std::chrono::steady_clock::time_point lastShown_;
};

} // namespace desirepath
