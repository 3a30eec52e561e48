#pragma once

#include "core/import/input_format.h"
#include "core/import/tables/column_choice.h"

// How tables write pages and counts, for the formats that list links, paths and clicks.

namespace desirepath {

/// Whether a cell is a URL in any usual spelling: "/a", "example.org/a" or "docs/a.html".
bool namesWebPage(std::string_view cell);
/// Whether a cell stands in place of a page, in any language: "(direct)", "(not set)", "NULL".
bool isPlaceholder(std::string_view cell);
/// Whether a column holds the addresses of pages, apart from placeholders.
bool holdsPages(const TableSample& table, std::size_t column);
/// A cell as the name of a page: an absolute URL or a path from the root, or a decoded title.
std::string pageNameOf(std::string_view cell, Naming naming);

/// Keeps all the tables of one input to one way of naming pages.
class TableNaming {
public:
    /// Judges by some of a file's pages. Throws Error if an earlier file named them otherwise.
    Naming settle(const std::vector<std::string>& pages, InputFile& file, SiteFacts& facts);

private:
    std::string firstFile_;
};

/// A whole number as spreadsheets write it: "1234", "1,234", "1.234", "1 234" or "1234.0".
std::optional<std::uint32_t> parseCount(std::string_view cell);
bool isCount(std::string_view cell);
/// The filled cells of a sample's column.
std::vector<std::string> sampledCells(const TableSample& table, std::size_t column);
/// A row's cell, or nothing where the table has no such column.
std::string_view cellOf(const TableRow& row, ColumnIndex column);

/// The columns that go by one of their usual names.
ColumnIndex sourceColumnOf(const TableSample& table);
ColumnIndex targetColumnOf(const TableSample& table);
/// Of several it is the views, then the clicks or events, then the visits or people.
ColumnIndex countColumnOf(const TableSample& table);
/// The columns of whole numbers that may be counts whatever their names: no ids, dates or statuses.
std::vector<std::size_t> countableColumns(const TableSample& table);

FormatOption sourceColumnOption();
FormatOption targetColumnOption();
FormatOption countColumnOption();
/// The column that the user gave for an option, or else the guess.
ColumnIndex chosenColumn(InputFile& file, const ImportOptions& options, const FormatOption& option,
                         ColumnIndex guess);
TableQuestion columnQuestion(const TableSample& table, const FormatOption& option,
                             ColumnIndex guess, bool required = true);

} // namespace desirepath
