#include "core/survey/broken_links.h"

#include <algorithm>

namespace desirepath {

BrokenLinks brokenLinksOf(const Site& site, const Job& job) {
    BrokenLinks broken;
    for (std::size_t index = 0; index < site.parts().size(); ++index) {
        const Part& part = site.parts()[index];
        for (const StoredLink& link : part.links()) {
            job.checkpoint();
            const PageId source = site.pageOfName(index, link.source);
            if (source != noPage && site.stored(source).part == index &&
                site.pageOfName(index, link.target) == noPage) {
                broken.links.push_back({source, std::string(part.names()[link.target]),
                                        std::string(part.label(link.anchor))});
            }
        }
    }
    std::ranges::sort(broken.links);
    broken.links.erase(std::unique(broken.links.begin(), broken.links.end()), broken.links.end());
    return broken;
}

} // namespace desirepath
