#pragma once

#include "core/review/decision.h"
#include "core/site/site.h"

namespace desirepath {

/// Follows the pages through renames. The key of a page that is gone stays.
inline PairKeys presentKeys(const Site& site, PairKeys keys) {
    for (std::string* key : {&keys.source, &keys.target}) {
        if (const PageId page = site.pageOfKey(*key); page != noPage) {
            *key = site.key(page);
        }
    }
    return keys;
}

} // namespace desirepath
