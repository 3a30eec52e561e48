#pragma once

#include "core/import/tables/table_sample.h"

namespace desirepath {

struct SampledRow {
    TableRow cells;
    std::size_t firstLine = 0;
    std::size_t nextLine = 0;
};

/// The sample as one separator splits it.
struct Splitting {
    TableDialect dialect;
    std::vector<SampledRow> rows;
    std::size_t width = 1;
    /// The share of rows with that width, from the first such row on.
    double regularity = 0;
    std::size_t regularRows = 0;
};

/// The first rows of a text, by the separator that makes the best table of them.
Splitting bestSplitting(std::string_view text, bool isWhole);
/// The row with the most of the usual column names, if any has two.
const SampledRow* namedHeader(const Splitting& splitting);

std::size_t filledCells(const TableRow& row);
/// Whether a cell is an address or a number, and so no column's name.
bool isValue(std::string_view cell);
/// How many of a row's cells are usual names of columns; 0 if any is a value.
std::size_t usualNames(const TableRow& row);

} // namespace desirepath
