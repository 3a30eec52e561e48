#pragma once

#include "core/site/site.h"

#include <algorithm>

namespace desirepath {

/// Calls `visit(page)` for each page in both ascending lists. Quick where one is far the longer.
template <class Visit>
void forEachCommon(std::span<const PageId> a, std::span<const PageId> b, Visit visit) {
    if (a.size() > b.size()) {
        std::swap(a, b);
    }
    if (a.size() * 8 < b.size()) {
        auto from = b.begin();
        for (const PageId page : a) {
            from = std::lower_bound(from, b.end(), page);
            if (from != b.end() && *from == page) {
                visit(page);
            }
        }
        return;
    }
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        const PageId left = a[i];
        const PageId right = b[j];
        if (left == right) {
            visit(left);
        }
        i += std::size_t(left <= right);
        j += std::size_t(right <= left);
    }
}

std::size_t countCommon(std::span<const PageId> a, std::span<const PageId> b);

/// Milne and Witten's relatedness of two pages with inlink sets S and T, among N pages:
/// 1 − (log max(|S|,|T|) − log |S∩T|) / (log N − log min(|S|,|T|)), clamped to [0, 1].
double milneWitten(std::size_t common, std::size_t sizeS, std::size_t sizeT, std::size_t pages);
double milneWitten(const Site& site, PageId s, PageId t);

} // namespace desirepath
