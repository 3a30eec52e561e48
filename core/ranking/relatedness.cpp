#include "core/ranking/relatedness.h"

#include <algorithm>
#include <cmath>

namespace desirepath {

std::size_t countCommon(std::span<const PageId> a, std::span<const PageId> b) {
    std::size_t common = 0;
    forEachCommon(a, b, [&](PageId) { ++common; });
    return common;
}

double milneWitten(std::size_t common, std::size_t sizeS, std::size_t sizeT, std::size_t pages) {
    const std::size_t smaller = std::min(sizeS, sizeT);
    if (common == 0 || smaller >= pages) {
        return 0;
    }
    const double distance = std::log(double(std::max(sizeS, sizeT)) / double(common)) /
                            std::log(double(pages) / double(smaller));
    return std::clamp(1 - distance, 0.0, 1.0);
}

double milneWitten(const Site& site, PageId s, PageId t) {
    const auto intoS = site.inlinks(s);
    const auto intoT = site.inlinks(t);
    return milneWitten(countCommon(intoS, intoT), intoS.size(), intoT.size(), site.pageCount());
}

} // namespace desirepath
