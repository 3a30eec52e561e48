#include "core/ranking/relatedness.h"

#include <algorithm>
#include <cmath>

namespace desirepath {

std::size_t countCommon(std::span<const PageId> a, std::span<const PageId> b) {
    if (a.size() > b.size()) {
        std::swap(a, b);
    }
    std::size_t common = 0;
    if (a.size() * 8 < b.size()) {
        auto from = b.begin();
        for (const PageId page : a) {
            from = std::lower_bound(from, b.end(), page);
            common += from != b.end() && *from == page ? 1 : 0;
        }
        return common;
    }
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        const PageId left = a[i];
        const PageId right = b[j];
        common += std::size_t(left == right);
        i += std::size_t(left <= right);
        j += std::size_t(right <= left);
    }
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
