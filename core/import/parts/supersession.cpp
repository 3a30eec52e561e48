#include "core/import/parts/supersession.h"

#include "core/base/hash.h"
#include "core/base/word_list.h"
#include "core/import/views/view_layout.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

namespace desirepath {
namespace {

using Hashes = std::vector<std::uint64_t>;

template <class Record>
Hashes distinctNames(const Part& part, std::span<const Record> records, NameId Record::*field) {
    std::vector<bool> seen(part.names().size());
    Hashes hashes;
    for (const Record& record : records) {
        if (!seen[record.*field]) {
            seen[record.*field] = true;
            hashes.push_back(hashBytes(part.names()[record.*field]));
        }
    }
    std::ranges::sort(hashes);
    return hashes;
}

Hashes distinctTexts(const Part& part) {
    Hashes hashes;
    std::uint32_t unpacked = noId;
    std::string block;
    for (const StoredPage& page : part.pages()) {
        if ((page.flags & HasText) != 0) {
            if (std::exchange(unpacked, page.text.block) != page.text.block) {
                block = part.textBlock(unpacked);
            }
            hashes.push_back(hashBytes(Part::documentAt(block, page.text.offset).text));
        }
    }
    std::ranges::sort(hashes);
    hashes.erase(std::unique(hashes.begin(), hashes.end()), hashes.end());
    return hashes;
}

bool holdsMostOf(const Hashes& held, const Hashes& wanted) {
    const auto covered = std::ranges::count_if(
        wanted, [&](std::uint64_t hash) { return std::ranges::binary_search(held, hash); });
    return 2 * std::size_t(covered) > wanted.size();
}

template <class Record>
bool coversMost(const Part& newer, const Part& older,
                std::span<const Record> (Part::*records)() const, NameId Record::*field) {
    const Hashes wanted = distinctNames(older, (older.*records)(), field);
    return wanted.empty() || holdsMostOf(distinctNames(newer, (newer.*records)(), field), wanted);
}

/// Whether the paths were games or visits is left out, so that importing again can correct it.
std::uint64_t hashOfPath(const Part& part, std::size_t index, const StoredPath& path) {
    std::uint64_t hash = hashBytes(part.names()[path.target]);
    for (const StoredStep& step : part.steps(index)) {
        hash = hashCombine(hashBytes(part.names()[step.page], hash), step.from);
    }
    return hash;
}

bool holdsEveryPath(const Part& newer, const Part& older) {
    std::unordered_map<std::uint64_t, std::int64_t> missing;
    const auto olderPaths = older.paths();
    for (std::size_t i = 0; i < olderPaths.size(); ++i) {
        missing[hashOfPath(older, i, olderPaths[i])] += olderPaths[i].weight;
    }
    const auto newerPaths = newer.paths();
    for (std::size_t i = 0; i < newerPaths.size() && !missing.empty(); ++i) {
        const auto found = missing.find(hashOfPath(newer, i, newerPaths[i]));
        if (found == missing.end()) {
            continue;
        }
        found->second -= newerPaths[i].weight;
        if (found->second <= 0) {
            missing.erase(found);
        }
    }
    return missing.empty();
}

bool isWebsite(const Part& part) {
    return isListed(part.format(), "crawl html markdown warc wordpress");
}

} // namespace

bool repeatsTextsOf(const Part& newer, const Part& older) {
    // A table of counts that is read again, with other columns or more rows, is a correction.
    if (const auto pairs = older.column<StoredPair>(pairsColumn); !pairs.empty()) {
        return !newer.column<StoredPair>(pairsColumn).empty() &&
               periodOf({&newer, 1}).holds(periodOf({&older, 1}));
    }
    return isWebsite(newer) && isWebsite(older) &&
           holdsMostOf(distinctTexts(newer), distinctTexts(older));
}

bool supersedes(const Part& newer, const Part& older) {
    if (newer.file().fingerprint() == older.file().fingerprint()) {
        return true;
    }
    // A site's links and folders come with its pages, whether those were fetched or read.
    if (isWebsite(newer) && isWebsite(older)) {
        return !older.pages().empty() && coversMost(newer, older, &Part::pages, &StoredPage::name);
    }
    const bool comparable = !older.pages().empty() || !older.links().empty() ||
                            !older.categories().empty() || !older.paths().empty();
    return comparable && newer.format() == older.format() &&
           coversMost(newer, older, &Part::pages, &StoredPage::name) &&
           coversMost(newer, older, &Part::links, &StoredLink::source) &&
           coversMost(newer, older, &Part::categories, &StoredCategory::page) &&
           holdsEveryPath(newer, older);
}

} // namespace desirepath
