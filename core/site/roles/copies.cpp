#include "core/site/roles/copies.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/base/text.h"
#include "core/base/word_list.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace desirepath {
namespace {

/// "1.2", "v3" and "4.x" as numbers; empty for any other step of an address.
std::vector<std::int64_t> versionIn(std::string_view step) {
    const bool isMarked = step.starts_with('v');
    step.remove_prefix(step.starts_with("version-") ? 8 : isMarked ? 1 : 0);
    std::vector<std::int64_t> numbers;
    for (const std::string_view part : split(step, '.')) {
        const auto number = parseInteger(part == "x" ? "0" : part.substr(0, part.find('-')));
        if (!number) {
            return {};
        }
        numbers.push_back(*number);
    }
    return isMarked || numbers.size() > 1 ? numbers : std::vector<std::int64_t>();
}

bool isUnreleased(std::string_view step) {
    return isListed(step, " next dev devel master main nightly snapshot unstable beta old print "
                          "_print amp ");
}

/// Among pages that are alike, the least is the one that readers are meant to find.
struct Standing {
    bool isMarkedAsCopy = false;
    bool isUnreleased = false;
    bool isNumbered = false;
    /// Negated, so that the newest comes first.
    std::vector<std::int64_t> version;
    std::size_t depth = 0;
    bool isNotCalledCurrent = true;
    std::int64_t obscurity = 0;
    PageId page = noPage;

    auto operator<=>(const Standing&) const = default;
};

Standing standingOf(const Site& site, PageId page) {
    Standing standing{.isMarkedAsCopy = site.hasFlag(page, MarkedAsCopy),
                      .obscurity = -std::int64_t(site.inlinkCount(page)),
                      .page = page};
    for (const std::string_view step : split(site.key(page), '/')) {
        standing.depth += step.empty() ? 0 : step.find('?') == step.npos ? 1 : 2;
        standing.isUnreleased |= isUnreleased(step);
        standing.isNotCalledCurrent &= !isListed(step, " latest stable current en ");
        for (const std::int64_t number : versionIn(step)) {
            standing.isNumbered = true;
            standing.version.push_back(-number);
        }
    }
    return standing;
}

/// The share of a page's text that the other has too.
double shareIn(std::span<const Passage> page, std::span<const Passage> other) {
    const OpeningSet openings(other);
    double shared = 0;
    double all = 0;
    for (const Passage& passage : page) {
        const double size = passage.kind == Passage::Kind::Heading ? 0 : passage.size();
        all += size;
        shared += openings.has(passage) ? size : 0;
    }
    return all == 0 ? 0 : shared / all;
}

/// The folder that stands in `key` where `original` has another or none: "/docs/1.0/" of
/// "/docs/1.0/install" beside "/docs/install". Empty if the two differ in their last step.
std::string_view treeOf(std::string_view key, std::string_view original) {
    const auto differing =
        std::mismatch(key.rbegin(), key.rend(), original.rbegin(), original.rend());
    const std::size_t end = key.find('/', std::size_t(key.rend() - differing.first));
    const std::string_view tree = key.substr(0, end + 1);
    return end == key.npos || end + 1 == key.size() || original.starts_with(tree) ? "" : tree;
}

std::string_view lastStepOf(std::string_view key) {
    return key.substr(key.rfind('/') + 1);
}

bool isVersionTree(std::string_view tree) {
    return std::ranges::any_of(split(tree, '/'), [](std::string_view step) {
        return isUnreleased(step) || !versionIn(step).empty();
    });
}

/// "/docs/" of "/docs/a/b"; "/" for a page in no folder.
std::string_view topFolderOf(std::string_view key) {
    const std::size_t end = key.find('/', 1);
    return key.substr(0, end == key.npos ? 1 : end + 1);
}

class CopyFinder {
public:
    CopyFinder(const Site& site, const Passages& passages, const Job& job)
        : site_(site), passages_(passages), job_(job), copies_(site.pageCount()) {}

    std::vector<bool> find() {
        std::map<std::string_view, std::vector<PageId>> namesakes;
        for (PageId page = 0; page < site_.pageCount(); ++page) {
            namesakes[site_.title(page)].push_back(page);
        }
        for (const auto& [title, pages] : namesakes) {
            if (pages.size() > 1) {
                compare(pages);
            }
        }
        markTrees();
        markCompilations();
        return std::move(copies_);
    }

private:
    void compare(std::span<const PageId> namesakes) {
        constexpr std::size_t mostCompared = 6;
        std::vector<Standing> ranked;
        for (const PageId page : namesakes) {
            ranked.push_back(standingOf(site_, page));
        }
        std::ranges::sort(ranked);
        for (std::size_t i = 1; i < ranked.size(); ++i) {
            job_.checkpoint();
            const PageId page = ranked[i].page;
            copies_[page] = ranked[i].isMarkedAsCopy && !ranked[0].isMarkedAsCopy;
            // The first, and then the nearest in standing: versions drift apart.
            for (std::size_t back = 0; back < std::min(i, mostCompared); ++back) {
                if (isTwin(page, ranked[back == 0 ? 0 : i - back].page)) {
                    break;
                }
            }
        }
        // The same page under many unrelated addresses is a server's notice, and has no original.
        constexpr std::ptrdiff_t manyAddresses = 4;
        const PageId first = ranked[0].page;
        const auto isUnrelatedTwin = [&](PageId page) {
            return copies_[page] && !site_.key(page).starts_with(site_.key(first)) &&
                   lastStepOf(site_.key(page)).find(lastStepOf(site_.key(first))) ==
                       std::string_view::npos;
        };
        if (site_.inlinkCount(first) == 0 &&
            std::ranges::count_if(namesakes, isUnrelatedTwin) >= manyAddresses) {
            copies_[first] = true;
        }
    }

    /// The parts of a manual for two models may each have a page that says nearly the same.
    bool isCounterpart(PageId page, PageId other) const {
        const std::string_view folder = topFolderOf(site_.key(page));
        const std::string_view otherFolder = topFolderOf(site_.key(other));
        return folder != otherFolder && folder != "/" && otherFolder != "/" &&
               !isVersionTree(site_.key(page)) && site_.inlinkCount(page) > 0 &&
               !std::ranges::equal(passages_[page], passages_[other], {}, &Passage::whole,
                                   &Passage::whole);
    }

    bool isTwin(PageId page, PageId original) {
        const std::string_view tree = treeOf(site_.key(page), site_.key(original));
        const double share = std::min(shareIn(passages_[page], passages_[original]),
                                      shareIn(passages_[original], passages_[page]));
        copies_[page] = copies_[page] || (share >= 0.85 && !isCounterpart(page, original));
        const bool isAlike = copies_[page] || share >= (isVersionTree(tree) ? 0.3 : 0.7);
        if (isAlike && !tree.empty()) {
            ++twinsInTree_[tree];
        }
        return isAlike;
    }

    /// An old version also has pages that have since changed or gone.
    void markTrees() {
        for (const auto& [tree, twins] : twinsInTree_) {
            // Pages are in the order of their keys, and the tree's own page has no last slash.
            const std::string_view root = tree.substr(0, tree.size() - 1);
            const PageId first = firstPageFrom(tree);
            const PageId end = firstPageFrom(std::string(root) + char('/' + 1));
            const bool isVersion = isVersionTree(tree);
            if (twins >= (isVersion ? 2 : 3) && (isVersion ? 5 : 2) * twins >= end - first) {
                std::fill(copies_.begin() + first, copies_.begin() + end, true);
                if (const PageId page = firstPageFrom(root); site_.key(page) == root) {
                    copies_[page] = true;
                }
            }
        }
    }

    PageId firstPageFrom(std::string_view key) const {
        PageId low = 0;
        for (PageId high = site_.pageCount(); low < high;) {
            const PageId middle = std::midpoint(low, high);
            site_.key(middle) < key ? low = middle + 1 : high = middle;
        }
        return low;
    }

    /// A page that is mostly the paragraphs of several much shorter ones.
    void markCompilations() {
        constexpr std::size_t shortestParagraph = 80;
        const auto sizeOf = [&](PageId page) {
            return passages_[page].empty() ? 0 : passages_[page].back().bytes.end;
        };
        HashIndex shortestWith;
        for (PageId page = 0; page < site_.pageCount(); ++page) {
            for (const Passage& passage : passages_[page]) {
                if (passage.size() >= shortestParagraph && !copies_[page]) {
                    PageId& owner = shortestWith.insert(hashCombine(0, passage.whole), page);
                    owner = sizeOf(page) < sizeOf(owner) ? page : owner;
                }
            }
        }
        for (PageId page = 0; page < site_.pageCount(); ++page) {
            job_.checkpoint();
            std::size_t own = 0;
            std::map<PageId, std::size_t> takenFrom;
            for (const Passage& passage : passages_[page]) {
                if (passage.size() >= shortestParagraph && !copies_[page]) {
                    const PageId owner = shortestWith.find(hashCombine(0, passage.whole));
                    (owner == page ? own : takenFrom[owner]) += passage.size();
                }
            }
            std::erase_if(takenFrom, [&](const auto& entry) {
                return 3 * entry.second < sizeOf(entry.first);
            });
            std::size_t taken = 0;
            for (const auto& [owner, bytes] : takenFrom) {
                taken += bytes;
            }
            copies_[page] = copies_[page] || (takenFrom.size() >= 3 && taken >= 4 * own);
        }
    }

    const Site& site_;
    const Passages& passages_;
    const Job& job_;
    std::vector<bool> copies_;
    std::map<std::string_view, std::size_t> twinsInTree_;
};

} // namespace

std::vector<bool> findCopies(const Site& site, const Passages& passages, const Job& job) {
    return CopyFinder(site, passages, job).find();
}

} // namespace desirepath
