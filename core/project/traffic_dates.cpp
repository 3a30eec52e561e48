#include "core/project/traffic_dates.h"

#include "core/base/text.h"

namespace desirepath {

Period periodOf(const std::vector<InputSummary>& inputs) {
    Period all;
    for (const InputSummary& input : inputs) {
        all.add(input.period);
    }
    return all;
}

std::string datesSummary(const std::vector<InputSummary>& inputs) {
    std::vector<std::string> undated;
    for (const InputSummary& input : inputs) {
        if (input.hasTraffic && input.period.isEmpty()) {
            const fs::path location = input.entry.location;
            undated.push_back(location.has_filename() ? location.filename() : location);
        }
    }
    const Period period = periodOf(inputs);
    std::string summary = period.isEmpty()
                              ? "No imported traffic has dates."
                              : fmt::format("The imported traffic is {}.", periodText(period));
    if (!undated.empty()) {
        summary += fmt::format(" With no dates, and so counted whichever days are chosen: {}.",
                               joined(undated, ", "));
    }
    return summary;
}

} // namespace desirepath
