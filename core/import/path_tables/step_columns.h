#pragma once

#include "core/import/tables/page_cells.h"

namespace desirepath {

/// The columns of a table that has one for each step of a path, in the order of the steps; or
/// none. `target` holds the intended targets, which are no steps.
std::vector<std::size_t> stepColumnsOf(const TableSample& table, ColumnIndex target);

} // namespace desirepath
