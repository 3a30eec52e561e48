#pragma once

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/paths/path.h"

namespace desirepath {

/// Numbers the pages on a target's paths from 0, in the order in which they are met.
class PageSlots {
public:
    static constexpr std::uint32_t absent = HashIndex::absent;

    std::uint32_t add(PageId page) {
        return index_.insert(hashCombine(0, page), std::uint32_t(index_.size()));
    }
    std::uint32_t find(PageId page) const { return index_.find(hashCombine(0, page)); }

    /// Call it before each path is read. Once the pages outgrow the processor's cache, it fetches
    /// the slots of the paths ahead, and their items, which would otherwise take most of the time.
    /// GCC drops a call that only prefetches, unless it is inlined.
    template <class Item>
    [[gnu::always_inline]] void lookAhead(std::span<const Path> paths, const Path& current,
                                          const std::vector<Item>& items) const {
        constexpr std::size_t mostCached = 32'768;
        constexpr std::size_t ahead = 4;
        const auto at = std::size_t(&current - paths.data());
        if (items.size() < mostCached || at + 2 * ahead >= paths.size()) {
            return;
        }
        for (const Step& step : paths[at + 2 * ahead].steps) {
            index_.prefetch(hashCombine(0, step.page));
        }
        for (const Step& step : paths[at + ahead].steps) {
            if (const std::uint32_t slot = find(step.page); slot != absent) {
                const auto* item = reinterpret_cast<const char*>(&items[slot]);
                __builtin_prefetch(item);
                __builtin_prefetch(item + sizeof(Item) - 1);
            }
        }
    }

private:
    HashIndex index_;
};

} // namespace desirepath
