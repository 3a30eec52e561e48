#include "core/base/job.h"

#include "core/base/error.h"

#include <algorithm>

namespace desirepath {

void Job::checkpoint() const {
    if (stop_.stop_requested()) {
        throw Cancelled();
    }
}

void Job::report(std::string_view stage, std::uint64_t done, std::uint64_t total) const {
    checkpoint();
    if (sink_) {
        const double fraction = total == 0 ? -1 : std::min(1.0, double(done) / double(total));
        sink_({std::string(stage), fraction});
    }
}

} // namespace desirepath
