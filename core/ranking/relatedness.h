#pragma once

#include "core/site/site.h"

#include <algorithm>

namespace desirepath {

/// Calls `visit(page)` for each page in both ascending lists. Quick where one is far the longer.
template <class Visit>
void forEachCommon(std::span<const PageId> a, std::span<const PageId> b, const Visit& visit) {
    if (a.size() > b.size()) {
        std::swap(a, b);
    }
    if (a.size() * 256 < b.size()) {
        // Halving both lists pays most where the short one's pages lie together, as a group's do.
        if (!a.empty()) {
            const std::size_t middle = a.size() / 2;
            const auto below = std::size_t(std::ranges::lower_bound(b, a[middle]) - b.begin());
            forEachCommon(a.first(middle), b.first(below), visit);
            if (below < b.size() && b[below] == a[middle]) {
                visit(a[middle]);
            }
            forEachCommon(a.subspan(middle + 1), b.subspan(below), visit);
        }
        return;
    }
    // The compiler compares a page with a whole block in a few steps.
    constexpr std::size_t blockLength = 16;
    while (!a.empty() && b.size() >= blockLength) {
        const auto block = b.first<blockLength>();
        if (block.back() < a.front()) {
            b = b.subspan(blockLength);
            continue;
        }
        unsigned matches = 0;
        for (const PageId page : block) {
            matches += page == a.front() ? 1 : 0;
        }
        if (matches > 0) {
            visit(a.front());
        }
        a = a.subspan(1);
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
