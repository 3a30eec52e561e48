#pragma once

#include "core/base/file.h"
#include "ui/site/site_listing.h"

namespace desirepath {

/// Rows of the Site view, with all that a worker needs to write them as the command `pages` does.
struct SiteExport {
    Miner miner;
    Selection selection;
    SiteCounts counts;
    bool isOfBrokenLinks = false;
    std::vector<std::uint32_t> rows;

    /// As CSV. It counts what has not arrived yet.
    void write(const fs::path& file, const Job& job) const;
};

} // namespace desirepath
