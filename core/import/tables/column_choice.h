#pragma once

#include "core/import/import_options.h"
#include "core/import/tables/ambiguous_table.h"

namespace desirepath {

using ColumnIndex = std::optional<std::size_t>;

/// The column that the user gave for `option`, by name or by number from 1; `guess` if she gave
/// none. Throws Error if the table has no such column.
ColumnIndex chosenColumn(InputFile& file, const ImportOptions& options, const std::string& option,
                         ColumnIndex guess);

/// A question whose answers chosenColumn understands.
TableQuestion columnQuestion(const TableSample& table, std::string option, std::string label,
                             ColumnIndex guess, bool required = true);

} // namespace desirepath
