#pragma once

#include "core/base/job.h"
#include "core/site/site.h"
#include "core/storage/row_table.h"

namespace desirepath {

/// Writes a Part with the site's pages and text, but with other links: the site at another date,
/// as far as a history tells. The words of a link that is gone become plain text.
void writeRelinkedSite(const Site& site, const RowTable<PageId>& links, const fs::path& output,
                       const Job& job);

} // namespace desirepath
