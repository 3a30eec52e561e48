#pragma once

#include "core/evaluation/study/study_store.h"
#include "core/project/project.h"

#include <mutex>

namespace desirepath {

/// Answers on their way to disk. They are written in order, from any thread, and kept for the next
/// attempt if that fails.
class RatingOutbox {
public:
    RatingOutbox(Project project, Study study)
        : project_(std::move(project)), study_(std::move(study)) {}

    /// Never waits for the disk.
    void add(Rating rating);
    /// Returns how many it wrote.
    std::size_t flush();

private:
    Project project_;
    Study study_;
    std::mutex writing_;
    std::mutex waitingLock_;
    std::vector<Rating> waiting_;
};

} // namespace desirepath
