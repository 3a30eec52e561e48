#include "core/evaluation/pair_labels.h"

namespace desirepath {

std::optional<double> PairLabels::rateOf(PageId source, PageId target) const {
    const auto row = rates[source];
    const auto found = std::ranges::lower_bound(row, target, {}, &TargetRate::target);
    if (found != row.end() && found->target == target) {
        return found->rate;
    }
    return isComplete[source] ? std::optional(0.0) : std::nullopt;
}

PairLabels labelsFromDecisions(const Site& site, std::span<const Label> decisions) {
    const auto produce = [&](const auto& add) {
        for (const Label& decision : decisions) {
            add(decision.source, TargetRate{decision.target, decision.accepted ? 1.0 : 0.0});
        }
    };
    return {RowTable<TargetRate>::collect(site.pageCount(), produce),
            std::vector<bool>(site.pageCount())};
}

} // namespace desirepath
