#pragma once

#include "core/site/roles/passages.h"

namespace desirepath {

enum class ListKind : std::uint8_t {
    NoList,
    Bare,
    /// It has text of its own, as a shop's category may, and so can be worth a link.
    WithText,
};

/// A list is made of other pages' titles and openings. Markup and addresses only lower the bar.
std::vector<ListKind> findLists(const Site& site, const Passages& passages, const Job& job);

} // namespace desirepath
