#include "core/survey/broken_links.h"

#include "core/base/text.h"
#include "core/base/word_list.h"
#include "core/import/parts/survey_columns.h"
#include "core/survey/coverage.h"

#include <algorithm>
#include <unordered_set>

namespace desirepath {
namespace {

/// A dump holds every article, so each link to another is red.
bool isDump(const Part& part) {
    return part.format() == "mediawiki";
}

bool tellsBrokenLinks(const Part& part) {
    const auto coverage = part.column<StoredCoverage>(coverageColumn);
    return isDump(part) || (!coverage.empty() && coverage.front().tellsBrokenLinks != 0);
}

std::string whyUnchecked(const Part& part) {
    if (part.facts().naming == Naming::Titles) {
        return "only links between known pages were imported.";
    }
    if (part.format() == "link-table") {
        return "the link table has no column of status codes, or an earlier release imported it.";
    }
    if (part.format() == "markdown" && !part.column<StoredCoverage>(coverageColumn).empty()) {
        return "the pages' addresses may be wrong. Import the built site to find them.";
    }
    return "an earlier release imported the pages. Import them again to find them.";
}

void addBrokenLinks(const Site& site, std::size_t index, std::vector<BrokenLink>& found,
                    const Job& job) {
    const Part& part = site.parts()[index];
    const Naming naming = part.facts().naming;
    for (const StoredLink& link :
         isDump(part) ? part.links() : part.column<StoredLink>(brokenLinksColumn)) {
        // Another input may have the page, or know where it went.
        if (site.pageOfName(index, link.target) != noPage) {
            continue;
        }
        job.checkpoint();
        const PageId source = site.pageOfName(index, link.source);
        const auto key = site.pageKeys().keyOf(part.names()[link.target], naming);
        if (source != noPage && key &&
            ((link.flags & Loose) != 0 || site.stored(source).part == index)) {
            found.push_back({source, *key, simplified(part.label(link.anchor))});
        }
    }
}

} // namespace

BrokenLinks brokenLinksOf(const Site& site, const Job& job) {
    BrokenLinks broken{.areKnown = false};
    std::string whyNot;
    bool isFromFiles = false;
    const std::vector<bool> used = partsInUse(site);
    for (std::size_t index = 0; index < used.size(); ++index) {
        const Part& part = site.parts()[index];
        if (used[index] && tellsBrokenLinks(part)) {
            broken.areKnown = true;
            isFromFiles = isFromFiles || isListed(part.format(), "html markdown");
            addBrokenLinks(site, index, broken.links, job);
            if (part.format() == "wordpress") {
                whyNot = "an export lacks category pages and what plugins add. A crawl finds all.";
            }
        } else if (used[index]) {
            whyNot = whyUnchecked(part);
        }
    }
    if (!broken.areKnown) {
        broken.caveat = "Broken links are unknown, because " +
                        (whyNot.empty() ? "no input has the pages' links." : whyNot);
    } else if (!whyNot.empty()) {
        broken.caveat = "Some broken links may be unknown, because " + whyNot;
    }
    std::ranges::sort(broken.links);
    broken.links.erase(std::unique(broken.links.begin(), broken.links.end()), broken.links.end());
    if (isFromFiles && broken.caveat.empty() && !broken.links.empty()) {
        broken.caveat =
            "Files do not show what the server or a plugin redirects or adds. A crawl does.";
    }
    std::unordered_set<std::string_view> addresses;
    for (const BrokenLink& link : broken.links) {
        addresses.insert(link.address);
    }
    broken.addressCount = addresses.size();
    return broken;
}

} // namespace desirepath
