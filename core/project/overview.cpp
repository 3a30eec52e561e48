#include "core/project/overview.h"

#include "core/base/text.h"

namespace desirepath {
namespace {

bool hasPagesFromEarlierReaders(const Site& site) {
    for (std::uint32_t index = 0; index < site.parts().size(); ++index) {
        const Part& part = site.parts()[index];
        const auto edition = part.column<std::uint32_t>("edition");
        const bool isOld = (part.format() == "html" || part.format() == "crawl") &&
                           (edition.empty() || edition[0] < readersEdition);
        for (PageId page = 0; isOld && page < site.pageCount(); ++page) {
            if (site.stored(page).part == index) {
                return true;
            }
        }
    }
    return false;
}

std::string adviceOnInputs(const Miner& miner) {
    const bool hasPaths = miner.paths().totals().finished > 0;
    if (!miner.site().hasText()) {
        return hasPaths
                   ? "There is no page text, so it is not checked whether a source mentions its "
                     "target. Import the site's pages to get mentions and snippets."
                   : "There is neither page text nor a path, so nothing can be suggested yet. "
                     "Import the site's pages, its logs, or both.";
    }
    if (!hasPaths && miner.paths().account().skippedCount("paths to no known page") > 0) {
        return "No imported path ends at one of the site's pages, so suggestions come from "
               "the pages alone. Check the address under which the pages were imported.";
    }
    return hasPaths
               ? ""
               : "There are no paths yet, so suggestions come from the pages alone. Server logs, "
                 "an analytics export or a round of the game would add funnels, and show which "
                 "missing links people really need.";
}

} // namespace

std::string sizeSummary(const Miner& miner) {
    const PathTotals& totals = miner.paths().totals();
    const std::string_view kind = miner.site().facts().simulated ? "simulated path"
                                  : totals.estimated > 0 && totals.estimated == totals.finished
                                      ? "estimated path"
                                      : "path";
    return fmt::format("{} · {} · {}", counted(miner.site().pageCount(), "page"),
                       counted(miner.site().linkCount(), "link"), counted(totals.finished, kind));
}

std::string adviceOnOldImport(const Site& site) {
    return hasPagesFromEarlierReaders(site)
               ? "These pages were imported by an earlier release. Importing them again would "
                 "leave out bylines, tag rows and hidden text, tell lists and copies more surely, "
                 "and add each page's file. Your decisions and rules would stay."
               : "";
}

std::string adviceFor(const Miner& miner) {
    const std::string old = adviceOnOldImport(miner.site());
    const std::string inputs = adviceOnInputs(miner);
    return old + (old.empty() || inputs.empty() ? "" : " ") + inputs;
}

Selection defaultSelection(const Miner& miner) {
    return miner.paths().totals().finished > 0 ? Selection::Paths : Selection::All;
}

} // namespace desirepath
