#include "tests/support/part_listing.h"

#include "core/base/text.h"

namespace desirepath {

std::string listedPages(const Part& part, std::uint32_t flags) {
    std::vector<std::string> items;
    for (const StoredPage& page : part.pages()) {
        if ((page.flags & flags) == flags) {
            items.emplace_back(part.names()[page.name]);
        }
    }
    return joined(items, ", ");
}

std::string listedLinks(const Part& part) {
    std::vector<std::string> items;
    for (const StoredLink& link : part.links()) {
        items.push_back(
            fmt::format("{}>{}{}{}", part.names()[link.source], part.names()[link.target],
                        link.anchor == noId ? "" : fmt::format(" ({})", part.label(link.anchor)),
                        (link.flags & InNavigation) != 0 ? " [menu]" : ""));
    }
    return joined(items, ", ");
}

std::string listedRedirects(const Part& part) {
    std::vector<std::string> items;
    for (const StoredRedirect& each : part.redirects()) {
        items.push_back(fmt::format("{}>{}", part.names()[each.from], part.names()[each.to]));
    }
    return joined(items, ", ");
}

std::string listedPaths(const Part& part) {
    std::vector<std::string> items;
    for (const StoredPath& path : part.paths()) {
        std::vector<std::string> pages;
        for (const StoredStep& step : part.steps(items.size())) {
            pages.emplace_back(part.names()[step.page]);
        }
        const bool unfinished = (path.flags & Unfinished) != 0;
        items.push_back(joined(pages, ">") +
                        (path.weight == 1 ? "" : fmt::format(" x{}", path.weight)) +
                        (unfinished ? fmt::format(" for {}", part.names()[path.target]) : ""));
    }
    return joined(items, ", ");
}

} // namespace desirepath
