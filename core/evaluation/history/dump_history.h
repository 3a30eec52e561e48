#pragma once

#include "core/evaluation/history/named_history.h"
#include "core/import/files/input_file.h"

namespace desirepath {

/// Streams a MediaWiki dump into the history, finding each revision's links on every core.
/// `date` is when it was made, for a file whose own name does not say.
void readDumpHistory(InputFile& file, std::optional<Moment> date, NamedHistory& history);

} // namespace desirepath
