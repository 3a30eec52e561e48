#pragma once

#include "core/mining/page_slots.h"
#include "core/paths/path_index.h"

namespace desirepath {

/// The games for one target, finished or not, by the pages they came by after their random start.
class Arrivals {
public:
    Arrivals(const PathIndex& paths, PageId target);

    std::uint64_t games() const { return games_; }
    std::uint64_t at(PageId page) const;

private:
    struct Count {
        std::uint64_t games = 0;
        /// The running total when it was last counted, which tells one path from the next.
        std::uint64_t stamp = 0;
    };

    void add(const std::vector<Path>& paths);

    PageSlots slots_;
    std::vector<Count> counts_;
    std::uint64_t games_ = 0;
};

} // namespace desirepath
