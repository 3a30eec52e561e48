#pragma once

#include "core/base/job.h"
#include "core/site/site.h"

namespace desirepath {

/// The analyst's word on what some pages are for.
struct GivenRole {
    PageId page = noPage;
    PageRole role = PageRole::Article;
};

/// Writes the file that Site::withRoles opens. A later entry of `given` overrules an earlier one.
/// On a wiki every page but a generated translation is an article, unless it is given another role.
void buildPageRoles(const Site& site, std::span<const GivenRole> given, const fs::path& output,
                    const Job& job);

} // namespace desirepath
