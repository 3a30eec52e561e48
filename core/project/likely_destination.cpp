#include "core/project/likely_destination.h"

#include "core/review/made_links.h"

#include <algorithm>

namespace desirepath {

DestinationChoice likelyDestination(const Project& project, const Site& site) {
    const bool isWiki = site.pageKeys().isWiki();
    const std::vector<MadeLink> made = madeLinksIn(project.openReview().database());
    if (!made.empty()) {
        const std::string& last = made.back().destination;
        return {last.starts_with('/') ? DestinationKind::Folder
                : isWiki              ? DestinationKind::MediaWiki
                                      : DestinationKind::WordPress,
                last};
    }
    DestinationChoice likely;
    for (const InputEntry& input : Manifest::load(project.folder()).inputs) {
        const Part part = openPart(project.folder(), input);
        std::error_code unknown;
        // WordPress writes a post's id into the page that a crawl or an archive holds.
        const auto isPost = [&](const StoredOrigin& origin) {
            return !part.label(origin.postId).empty();
        };
        if (part.format() == "mediawiki") {
            likely = {DestinationKind::MediaWiki, site.facts().address};
        } else if (part.format() != "wordpress" && !part.origins().empty() &&
                   fs::is_directory(input.location, unknown)) {
            likely = {DestinationKind::Folder, input.location};
        } else if (part.format() == "wordpress" || std::ranges::any_of(part.origins(), isPost)) {
            likely = {DestinationKind::WordPress, site.facts().address};
        }
    }
    return likely;
}

} // namespace desirepath
