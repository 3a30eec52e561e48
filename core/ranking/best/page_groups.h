#pragma once

#include "core/site/site.h"
#include "core/storage/cache.h"

namespace desirepath {

/// Pages that belong together: a category or, on a website without any, a folder. Each page keeps
/// its few smallest groups, which say most. Immutable, cheap to copy, safe from any thread.
class PageGroups {
public:
    static PageGroups fetch(const Site& site, const Cache& cache);

    /// The smallest first.
    std::span<const std::uint32_t> groupsOf(PageId page) const { return groups_[page]; }
    /// Ascending.
    std::span<const PageId> members(std::uint32_t group) const { return members_[group]; }
    std::string_view name(std::uint32_t group) const { return names_[group]; }

private:
    explicit PageGroups(const SharedColumnFile& file)
        : groups_(file, "groups"), members_(file, "members"), names_(file, "names") {}

    Rows<std::uint32_t> groups_;
    Rows<PageId> members_;
    Strings names_;
};

} // namespace desirepath
