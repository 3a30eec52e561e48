#pragma once

#include "core/mining/miner.h"

namespace desirepath {

/// A way to suggest links: a selection of candidates, and the name of a ranking.
struct Method {
    Selection selection = Selection::Paths;
    std::string ranking;

    /// "paths mw".
    std::string name() const;
    bool operator==(const Method&) const = default;
};

/// Takes "paths mw", "paths-mw" or "paths:mw". Throws Error for anything else.
Method methodNamed(std::string_view name);

/// Every method that works on this site, those on paths first.
std::vector<Method> methodsFor(const Miner& miner);

} // namespace desirepath
