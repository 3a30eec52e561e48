#pragma once

#include "core/import/files/input_file.h"
#include "core/import/tables/row_splitter.h"

#include <initializer_list>
#include <unordered_map>

namespace desirepath {

using TableRow = std::vector<std::string>;
using ColumnNames = std::initializer_list<std::string_view>;

/// The layout and the first rows of a table, as far as the start of its file shows them.
struct TableSample {
    TableDialect dialect;
    /// "Column 1", "Column 2" and so on where the table names none. Empty if the file is no table.
    TableRow header;
    bool hasHeader = false;
    /// Up to some 100 rows that are not empty, padded to the header's width.
    std::vector<TableRow> rows;
    /// The lines above the first row of data.
    std::size_t linesAbove = 0;
    /// Whether it has several columns and nearly every row has as many. Prose is not regular.
    bool isRegular = false;
    /// The first column with each columnKey. A nested name, such as "page.url", is also known by
    /// its last part.
    std::unordered_map<std::string, std::size_t> columnsByKey;

    /// The column with the earliest of these names, ignoring case, spaces and punctuation.
    std::optional<std::size_t> column(ColumnNames names) const;
    /// The share of a column's filled cells that pass a test; 0 if none is filled.
    double share(std::size_t column, bool (*test)(std::string_view)) const;
};

/// Looks at the start of the file alone, and only once, so it suits InputFormat::recognise.
const TableSample& sampleTable(InputFile& file);

/// A column's name as it is compared: "Link Position" and "link_position" are "linkposition".
std::string columnKey(std::string_view name);
/// Whether a cell is an absolute URL or a path from a site's root.
bool looksLikeUrl(std::string_view cell);
/// Whether a column's name speaks of referrers, visitors or their browsers.
bool namesTraffic(std::string_view name);
/// Whether a row is empty, a rule of dashes, or a comment that begins with "#".
bool holdsNoData(const TableRow& row);

} // namespace desirepath
