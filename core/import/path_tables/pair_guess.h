#pragma once

#include "core/import/path_tables/pair_columns.h"

namespace desirepath {

struct PairGuess {
    PairColumns columns;
    /// Several columns that could each be the count.
    std::vector<std::size_t> rivalCounts;
    /// Even if their order is open.
    bool hasTwoPages = false;
    bool namesUrls = false;
};

/// By names where they tell, and otherwise by contents.
PairGuess guessPairColumns(const TableSample& table);

std::vector<std::size_t> columnsWhere(const TableSample& table,
                                      const std::function<bool(std::size_t)>& test);
std::vector<std::size_t> pageColumnsOf(const TableSample& table);
/// Whether a column's name holds one of `stems`, which spaces separate.
bool nameHolds(const TableSample& table, std::size_t column, std::string_view stems);

} // namespace desirepath
