#pragma once

#include "core/import/account.h"
#include "core/import/tables/json_rows.h"
#include "core/import/tables/table_sample.h"

#include <cstdint>

namespace desirepath {

/// Streams the rows of a CSV, TSV or JSON file as people really save it. It passes over a title and
/// comments, empty rows and repeats of the header. A row past longestLine is an Error.
class TableReader {
public:
    explicit TableReader(InputFile& file);

    const TableSample& sample() const { return sample_; }
    /// "Column 1", "Column 2" and so on where the table names none.
    const std::vector<std::string>& header() const { return sample_.header; }
    /// The column with the earliest of these names, ignoring case, spaces and punctuation.
    std::optional<std::size_t> column(ColumnNames names) const { return sample_.column(names); }

    /// For a format that is known to use no quoting. Call it before the first row.
    void takeQuotesLiterally() { dialect_.quoted = false; }

    /// The next row's trimmed cells, padded to the header's width. False at the end.
    bool next(std::vector<std::string>& cells);
    /// "FILE, line N" of the row last read.
    std::string place() const;
    /// Whether that row had a line end; the last row of a cut-off file has none.
    bool rowWasEnded() const { return rowWasEnded_; }
    /// Warns of a broken record of JSON, and of a key that matters but came too late to be a
    /// column.
    void warnOfJsonFaults(Account& account) const;

private:
    bool nextRow(TableDialect dialect, TableRow& cells);
    bool nextRecord(TableRow& cells);
    void readMore();

    InputFile& file_;
    const TableSample& sample_;
    TableDialect dialect_;
    std::optional<JsonRows> json_;
    /// The rows of the last record that are still to come, the next one last.
    std::vector<JsonRow> records_;
    std::unordered_map<std::string_view, std::size_t> columnsByName_;
    std::string lateKey_;
    std::string brokenRecord_;
    std::string text_;
    std::size_t position_ = 0;
    std::uint64_t linesRead_ = 0;
    std::uint64_t rowLine_ = 0;
    bool ended_ = false;
    bool rowWasEnded_ = true;
};

} // namespace desirepath
