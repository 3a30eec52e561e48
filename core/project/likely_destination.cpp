#include "core/project/likely_destination.h"

#include "core/base/text.h"
#include "core/base/url.h"
#include "core/import/markdown/source_paths.h"
#include "core/review/made_links.h"

#include <algorithm>

namespace desirepath {
namespace {

/// The posts' paths, each with a slash and its query at the end. WordPress writes a post's id into
/// the page, so a crawl or an archive tells them as well as an export.
std::vector<std::string> postsIn(const Site& site, std::size_t index) {
    const Part& part = site.parts()[index];
    std::vector<std::string> paths;
    for (const StoredOrigin& origin : part.origins()) {
        const PageId page =
            part.label(origin.postId).empty() ? noPage : site.pageOfName(index, origin.page);
        if (page != noPage) {
            const Url url = parseUrl(site.url(page)).value_or(Url());
            paths.push_back(url.path + (url.path.ends_with('/') ? "" : "/") + url.query);
        }
    }
    return paths;
}

/// The folder that holds all posts, less the year and month that they may share.
std::string wordPressAddress(const Site& site) {
    std::vector<std::string> paths;
    for (std::size_t index = 0; index < site.parts().size(); ++index) {
        std::ranges::move(postsIn(site, index), std::back_inserter(paths));
    }
    const auto address = parseUrl(site.facts().address);
    if (paths.empty() || !address || address->host.empty()) {
        return site.facts().address;
    }
    const auto [first, last] = std::ranges::minmax(paths);
    const auto shared = std::size_t(std::ranges::mismatch(first, last).in1 - first.begin());
    // A single post is no folder.
    std::string_view folder = std::string_view(first).substr(0, shared - (first == last ? 1 : 0));
    do {
        folder = parentOf(folder);
    } while (parseInteger(lastPartOf(folder)));
    return folder.empty() ? site.facts().address
                          : toString({address->scheme, address->host, address->port,
                                      std::string(folder) + "/"});
}

DestinationChoice destinationOf(const MadeLink& link, const Site& site) {
    // A crawled wiki is a website to the project.
    const bool isWiki =
        site.pageKeys().isWiki() || link.location.find(", revision ") != std::string::npos;
    return {link.destination.starts_with('/') ? DestinationKind::Folder
            : isWiki                          ? DestinationKind::MediaWiki
                                              : DestinationKind::WordPress,
            link.destination};
}

} // namespace

DestinationChoice likelyDestination(const Project& project, const Site& site) {
    const std::vector<MadeLink> made = madeLinksIn(project.openReview().database());
    if (!made.empty()) {
        return destinationOf(made.back(), site);
    }
    DestinationChoice likely;
    for (const InputEntry& input : Manifest::load(project.folder()).inputs) {
        const Part part = openPart(project.folder(), input);
        std::error_code unknown;
        const auto isPost = [&](const StoredOrigin& origin) {
            return !part.label(origin.postId).empty();
        };
        if (part.format() == "mediawiki") {
            likely = {DestinationKind::MediaWiki, site.facts().address};
        } else if (part.format() != "wordpress" && !part.origins().empty() &&
                   fs::is_directory(input.location, unknown)) {
            likely = {DestinationKind::Folder, input.location};
        } else if (part.format() == "wordpress" || std::ranges::any_of(part.origins(), isPost)) {
            likely = {DestinationKind::WordPress, wordPressAddress(site)};
        }
    }
    return likely;
}

bool hasPagesToEdit(const Site& site) {
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (site.hasFlag(page, HasText) && site.hasFlag(page, HasLinks)) {
            return true;
        }
    }
    return false;
}

} // namespace desirepath
