#pragma once

#include "core/base/job.h"
#include "core/site/site.h"
#include "core/storage/row_table.h"

namespace desirepath {

/// The record that speaks for a page.
struct PageOrigin {
    /// noId for a page that is known only from visits.
    std::uint32_t part = noId;
    StoredPage record;
};

struct Alias {
    std::string key;
    PageId page = noPage;
};

/// Which pages there are, once every name is a key and every redirect is followed.
struct PageRoster {
    /// Ascending; the index is the PageId.
    std::vector<std::string> keys;
    std::vector<PageOrigin> origins;
    std::vector<Alias> aliases;
    /// For each part, the page of each of its names, or noPage.
    RowTable<PageId> namePages;
};

/// `parts` are in the order they were imported: a later copy of a page replaces an earlier one.
/// Where no part declares a page, every name is one.
PageRoster rosterOf(std::span<const Part> parts, const PageKeys& keys, Account& account,
                    const Job& job);

} // namespace desirepath
