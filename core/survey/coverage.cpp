#include "core/survey/coverage.h"

#include "core/import/parts/survey_columns.h"

#include <algorithm>

namespace desirepath {
namespace {

/// A click shows one link of a page, and nothing of those that no one took.
bool listsLinksOfOtherPages(const Part& part) {
    return !part.pages().empty() && part.file().extentOf("links").size > 0 &&
           (part.pages().front().flags & HasLinks) == 0;
}

bool droppedLinksOfCopies(const Part& part) {
    return part.column<StoredCoverage>(coverageColumn).empty() &&
           part.account().readCount("other addresses of a page") > 0;
}

PageId mainPageOfWiki(const Site& site) {
    for (const Part& part : site.parts()) {
        for (const StoredCoverage& stored : part.column<StoredCoverage>(coverageColumn)) {
            const auto key = site.pageKeys().keyOf(part.label(stored.frontPage), Naming::Urls);
            if (stored.frontPage != noId && key) {
                return site.pageOfKey(*key);
            }
        }
    }
    return site.pageOfKey("Main Page");
}

/// The page at "/", or else the uppermost one that most pages lie below, such as "/docs".
PageId topPageOfWebsite(const Site& site) {
    if (const PageId root = site.pageOfKey("/"); root != noPage || site.pageCount() == 0) {
        return root;
    }
    // The keys are in order, so a folder that holds most pages holds the middle one.
    const std::string middle = std::string(site.key(site.pageCount() / 2)) + "/";
    for (auto end = middle.find('/', 1); end != middle.npos; end = middle.find('/', end + 1)) {
        const PageId top = site.pageOfKey(middle.substr(0, end));
        std::size_t below = 1;
        for (PageId page = 0; top != noPage && page < site.pageCount(); ++page) {
            below +=
                site.key(page).starts_with(std::string_view(middle).substr(0, end + 1)) ? 1 : 0;
        }
        if (top != noPage && 2 * below > site.pageCount()) {
            return top;
        }
    }
    return noPage;
}

bool mostPagesLackMenus(const Site& site) {
    std::vector<bool> lacksMenus;
    for (const Part& part : site.parts()) {
        lacksMenus.push_back(part.format() == "markdown" || part.format() == "wordpress");
    }
    std::size_t pages = 0;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        const std::uint32_t part = site.stored(page).part;
        pages += part != noId && lacksMenus[part] ? 1 : 0;
    }
    return 2 * pages > site.pageCount();
}

std::string whyNoDepth(const Site& site, PageId front) {
    if (mostPagesLackMenus(site) && std::ranges::none_of(site.parts(), listsLinksOfOtherPages)) {
        return "Depth is unknown, because the theme makes the site's menus and lists. Import the "
               "built site, or crawl it, to measure it.";
    }
    if (front == noPage) {
        return "Depth is unknown, because no front page is among the pages.";
    }
    if (site.pageCount() > 1 && site.outlinks(front).empty() &&
        site.navigationLinks(front).empty()) {
        return "Depth is unknown, because the front page has no link to another page. Scripts or "
               "templates may make its links.";
    }
    return {};
}

} // namespace

std::vector<bool> partsInUse(const Site& site) {
    std::vector<bool> used;
    std::ranges::transform(site.parts(), std::back_inserter(used), listsLinksOfOtherPages);
    for (PageId page = 0; page < site.pageCount(); ++page) {
        if (const SitePage& stored = site.stored(page); (stored.flags & HasLinks) != 0) {
            used[stored.part] = true;
        }
    }
    return used;
}

PageId frontPageOf(const Site& site) {
    return site.pageKeys().isWiki() ? mainPageOfWiki(site) : topPageOfWebsite(site);
}

Coverage coverageOf(const Site& site) {
    const std::vector<bool> used = partsInUse(site);
    if (std::ranges::count(used, true) == 0) {
        const std::string why = "Links and depth are unknown, because no input has the pages' "
                                "links. Import the site's pages to count them.";
        return {why, why};
    }
    Coverage coverage{.hasLinkTable = std::ranges::any_of(site.parts(), listsLinksOfOtherPages)};
    const PageId front = frontPageOf(site);
    coverage.whyDepthIsUnknown = whyNoDepth(site, front);
    coverage.frontPage = front;
    const auto uses = [&](const auto& fits) {
        for (std::size_t index = 0; index < used.size(); ++index) {
            if (used[index] && fits(site.parts()[index])) {
                return true;
            }
        }
        return false;
    };
    if (uses([](const Part& part) { return part.format() == "mediawiki"; })) {
        coverage.caveats.emplace_back(
            "A dump lacks the links that templates, categories and the sidebar make.");
    }
    if (uses([](const Part& part) {
            return part.account().skippedCount("addresses past the limit on pages") > 0;
        })) {
        coverage.caveats.emplace_back("The crawl stopped at its limit, so links from and to the "
                                      "other pages are not counted.");
    }
    if (coverage.whyDepthIsUnknown.empty() && uses(droppedLinksOfCopies)) {
        coverage.caveats.emplace_back("An earlier release imported these pages, and kept no links "
                                      "of those that name another as canonical, such as a list's "
                                      "later pages. Import them again if depths seem too great.");
    }
    return coverage;
}

} // namespace desirepath
