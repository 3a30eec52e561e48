#pragma once

#include "core/import/tables/page_cells.h"

namespace desirepath {

/// Where a path table keeps its pages. One of three layouts is set.
struct PathColumns {
    /// A path in each row, as a list in one cell.
    ColumnIndex path;
    std::string separator;
    /// A path in each row, with a page in each of these cells.
    std::vector<std::size_t> cells;
    /// Whether it runs on past the last of them, as a row without a header may.
    bool runsOn = false;
    /// A step in each row: the path it belongs to, its page, and perhaps its number.
    ColumnIndex id;
    ColumnIndex page;
    ColumnIndex step;

    ColumnIndex count;
    ColumnIndex target;

    /// The pages that one row names, with "<" for a back click.
    std::vector<std::string> pagesIn(const TableRow& row) const;
};

Fit pathTableFit(InputFile& file, const ImportOptions& options);
/// Throws AmbiguousTable where no layout fits.
PathColumns pathColumnsOf(InputFile& file, const ImportOptions& options);
std::vector<FormatOption> pathColumnOptions();

} // namespace desirepath
