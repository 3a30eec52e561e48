#include "core/survey/coverage.h"

#include <algorithm>

namespace desirepath {

Coverage coverageOf(const Site& site) {
    if (std::ranges::none_of(site.parts(), [](const Part& part) {
            return !part.links().empty() && (!part.pages().empty() || part.paths().empty());
        })) {
        const std::string why = "The site's links are unknown. Import its pages to count them.";
        return {why, why};
    }
    const PageId front = site.pageOfKey("/");
    return {"", front == noPage ? "No front page was imported." : "", front};
}

} // namespace desirepath
