#include "core/paths/path.h"

namespace desirepath {

void appendKnownSteps(std::span<const Step> steps, std::vector<Step>& known) {
    const std::size_t start = known.size();
    std::vector<std::uint32_t> newIndex(steps.size(), noId);
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const std::uint32_t from = steps[i].from < i ? newIndex[steps[i].from] : noId;
        if (from != noId && start + from + 1 == known.size() &&
            known.back().page == steps[i].page) {
            newIndex[i] = from;
        } else if (steps[i].page != noPage) {
            newIndex[i] = std::uint32_t(known.size() - start);
            known.push_back({steps[i].page, from});
        }
    }
}

} // namespace desirepath
