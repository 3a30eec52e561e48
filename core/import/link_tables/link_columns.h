#pragma once

#include "core/import/tables/page_cells.h"

namespace desirepath {

struct LinkColumns {
    ColumnIndex source;
    ColumnIndex target;
    ColumnIndex anchor;
    // As site crawlers export them.
    ColumnIndex type;
    ColumnIndex position;
    ColumnIndex status;
    /// Ahrefs': "false" for a link outside the content, and the date on which one went.
    ColumnIndex inContent;
    ColumnIndex lost;
    /// Whether source and target were told by their order alone.
    bool byOrder = false;
};

/// By its name alone.
bool mayBeLinkTable(std::string_view path);
Fit linkTableFit(InputFile& file, const ImportOptions& options);
/// With a source and a target; throws AmbiguousTable where those cannot be told.
LinkColumns linkColumnsOf(InputFile& file, const ImportOptions& options);
std::vector<FormatOption> linkTableOptions();

} // namespace desirepath
