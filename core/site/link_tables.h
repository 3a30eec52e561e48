#pragma once

#include "core/site/page_roster.h"
#include "core/storage/column_writer.h"

namespace desirepath {

/// Writes the site's link graph: content links both ways, their words, and navigation links.
void writeLinkTables(std::span<const Part> parts, const PageRoster& roster, ColumnWriter& file,
                     Account& account, const Job& job);

} // namespace desirepath
