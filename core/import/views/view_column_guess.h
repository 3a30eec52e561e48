#pragma once

#include "core/import/views/view_columns.h"

namespace desirepath {

struct ViewColumnGuess {
    ViewColumns columns;
    /// Why a role is still open, where several columns could have it.
    std::string doubt;

    bool hasVisitor() const { return columns.visitor || columns.session || columns.address; }
};

/// The user's choices, and for the other roles the columns whose names and contents fit.
ViewColumnGuess guessViewColumns(InputFile& file, const ImportOptions& options);
/// Whether some column holds URLs or request lines.
bool holdsUrls(const TableSample& table);
/// Whether some column holds dates or times of day.
bool holdsTimes(const TableSample& table);

} // namespace desirepath
