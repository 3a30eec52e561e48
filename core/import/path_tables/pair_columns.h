#pragma once

#include "core/import/tables/page_cells.h"

namespace desirepath {

/// Where a table keeps pairs of pages, and how often visitors went from one to the other.
struct PairColumns {
    ColumnIndex from;
    ColumnIndex to;
    /// Wikimedia's kind of click.
    ColumnIndex type;
    /// Without one, each row is one click.
    ColumnIndex count;
    ColumnIndex date;
    ColumnIndex host;
    ColumnIndex status;
    ColumnIndex event;
    /// Neither the names nor the hosts showed which of the two pages came first.
    bool directionIsGuessed = false;
};

/// As Wikimedia publishes it: prev, curr, type and n, with no header.
bool isPublishedClickstream(const TableSample& table);
Fit pairTableFit(InputFile& file, const ImportOptions& options);
/// With both pages. Throws AmbiguousTable where they, or the count, are in doubt.
PairColumns pairColumnsOf(InputFile& file, const ImportOptions& options);
/// Why a table that counts the views of single pages cannot serve; empty for any other table.
std::string complaintOfTotals(InputFile& file);

} // namespace desirepath
