#pragma once

#include "core/site/site.h"

#include <unordered_set>

namespace desirepath {

/// Finds folders that hold the same pages for different readers, as a manual's halves for two
/// products or its translations do. Links belong within each. Immutable.
class Editions {
public:
    explicit Editions(const Site& site);

    /// Whether two pages, given by key, lie in such folders or have one name in two places.
    bool areApart(std::string_view a, std::string_view b) const;

private:
    std::unordered_set<std::uint64_t> parallel_;
};

} // namespace desirepath
