#pragma once

#include "core/mentions/names/title_runs.h"

#include <functional>

namespace desirepath {

/// Calls `take(page, name)` for all that a website's targets may be called besides their titles:
/// parts of the title, abbreviations, the address, and what their authors gave as other names.
void forEachOtherName(const Site& site, const SiteLanguages& languages, const TitleRuns& runs,
                      const Job& job, const std::function<void(PageId, const PageName&)>& take);

} // namespace desirepath
