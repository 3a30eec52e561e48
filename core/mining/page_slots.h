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
        std::uint32_t slot = find(page);
        if (slot != absent) {
            return slot;
        }
        slot = count_++;
        if (slot < mostHashed) {
            hashed_.insert(hashCombine(0, page), slot);
            firstPages_.push_back(page);
            return slot;
        }
        for (std::uint32_t earlier = 0; slot == mostHashed && earlier < slot; ++earlier) {
            list(firstPages_[earlier], earlier);
        }
        list(page, slot);
        return slot;
    }

    std::uint32_t find(PageId page) const {
        return byPage_.empty()         ? hashed_.find(hashCombine(0, page))
               : page < byPage_.size() ? byPage_[page]
                                       : absent;
    }

    /// Call it before each path is read. Once the items outgrow the processor's cache, it fetches
    /// those of the paths ahead, which would otherwise take most of the time.
    /// GCC drops a call that only prefetches, unless it is inlined.
    template <class Item>
    [[gnu::always_inline]] void lookAhead(std::span<const Path> paths, const Path& current,
                                          const std::vector<Item>& items) const {
        constexpr std::size_t ahead = 6;
        const auto at = std::size_t(&current - paths.data());
        if (byPage_.empty() || at + ahead >= paths.size()) {
            return;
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
    /// For more pages, a list with a place for every page is the smaller and the quicker.
    static constexpr std::uint32_t mostHashed = 16'384;

    void list(PageId page, std::uint32_t slot) {
        byPage_.resize(std::max<std::size_t>(byPage_.size(), page + 1), absent);
        byPage_[page] = slot;
    }

    std::uint32_t count_ = 0;
    HashIndex hashed_;
    std::vector<PageId> firstPages_;
    std::vector<std::uint32_t> byPage_;
};

} // namespace desirepath
