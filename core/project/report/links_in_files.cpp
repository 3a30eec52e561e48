#include "core/project/report/links_in_files.h"

#include "core/edits/folder_destination.h"
#include "core/edits/link_making.h"
#include "core/project/likely_destination.h"
#include "core/review/decision_book.h"

namespace desirepath {

std::map<PairKeys, LinkEdit> linksInFiles(const Project& project, const Site& site,
                                          std::span<const Decision> accepted, const Job& job) {
    const DestinationChoice likely = likelyDestination(project, site);
    if (std::error_code unknown;
        likely.kind != DestinationKind::Folder || !fs::is_directory(likely.place, unknown)) {
        return {};
    }
    std::map<PairKeys, LinkEdit> links;
    const auto folder = folderDestination(site, likely.place);
    for (LinkEdit& link : previewLinks(site, accepted, *folder, job).links) {
        const PairKeys keys = presentKeys(site, {link.decision.source, link.decision.target});
        const PageId source = site.pageOfKey(keys.source);
        try {
            if (link.state != LinkState::Ready && source != noPage) {
                job.checkpoint();
                link.markup = markupToPaste(site, link.decision, *folder->open(source, job).syntax);
            }
            links[keys] = std::move(link);
        } catch (const Error&) {
            // The folder lacks the page, and so has nothing to tell of this link.
        }
    }
    return links;
}

} // namespace desirepath
