#include "core/ranking/best/editions.h"

#include "core/base/hash.h"
#include "core/mentions/names/address_name.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace desirepath {
namespace {

/// The first folder on each page's way that is not on the other's, or empty where there is none.
struct Parting {
    std::string_view first;
    std::string_view second;

    auto operator<=>(const Parting&) const = default;
    std::uint64_t hash() const { return hashCombine(hashBytes(first), hashBytes(second)); }
};

Parting partingOf(std::string_view a, std::string_view b) {
    if (b < a) {
        std::swap(a, b);
    }
    const auto common = std::size_t(std::ranges::mismatch(a, b).in1 - a.begin());
    return {a.substr(0, a.find('/', common) + 1), b.substr(0, b.find('/', common) + 1)};
}

} // namespace

Editions::Editions(const Site& site) {
    constexpr std::size_t mostNamesakes = 40;
    constexpr std::size_t fewestShared = 3;
    std::unordered_map<std::string, std::vector<std::string_view>> keysNamed;
    std::unordered_map<std::string_view, std::size_t> pagesBelow;
    for (PageId page = 0; page < site.pageCount(); ++page) {
        const std::string_view key = site.key(page);
        if (const std::string name = nameInAddress(key);
            !name.empty() && site.role(page) == PageRole::Article) {
            keysNamed[name].push_back(key);
            for (std::size_t at = key.find('/'); at != key.npos; at = key.find('/', at + 1)) {
                ++pagesBelow[key.substr(0, at + 1)];
            }
        }
    }
    std::map<Parting, std::size_t> namesShared;
    for (const auto& [name, keys] : keysNamed) {
        std::vector<Parting> partings;
        for (std::size_t i = 1; i < keys.size() && keys.size() <= mostNamesakes; ++i) {
            for (const std::string_view other : std::span(keys).first(i)) {
                partings.push_back(partingOf(keys[i], other));
            }
        }
        std::ranges::sort(partings);
        for (const Parting& parting :
             std::span(partings.begin(), std::unique(partings.begin(), partings.end()))) {
            ++namesShared[parting];
        }
    }
    for (const auto& [parting, shared] : namesShared) {
        const std::size_t smaller = std::min(pagesBelow[parting.first], pagesBelow[parting.second]);
        if (smaller > 0 && shared >= fewestShared && 10 * shared >= 3 * smaller) {
            parallel_.insert(parting.hash());
        }
    }
}

bool Editions::areApart(std::string_view a, std::string_view b) const {
    const std::string name = nameInAddress(a);
    return parallel_.contains(partingOf(a, b).hash()) ||
           (!name.empty() && name == nameInAddress(b));
}

} // namespace desirepath
