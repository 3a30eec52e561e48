#include "core/ranking/best/arrivals.h"

namespace desirepath {

Arrivals::Arrivals(const PathIndex& paths, PageId target) {
    if (paths.totals().finished > paths.totals().observed || paths.totals().unfinished > 0) {
        add(paths.finishedTo(target));
        add(paths.unfinishedTo(target));
    }
}

std::uint64_t Arrivals::at(PageId page) const {
    const std::uint32_t slot = slots_.find(page);
    return slot == PageSlots::absent ? 0 : counts_[slot].games;
}

void Arrivals::add(const std::vector<Path>& paths) {
    for (const Path& path : paths) {
        if (path.has(Observed)) {
            continue;
        }
        slots_.lookAhead(paths, path, counts_);
        games_ += path.weight;
        for (const Step& step : path.steps.subspan(1)) {
            const std::uint32_t slot = slots_.add(step.page);
            Count& count = slot < counts_.size() ? counts_[slot] : counts_.emplace_back();
            count.games += std::exchange(count.stamp, games_) != games_ ? path.weight : 0;
        }
    }
}

} // namespace desirepath
