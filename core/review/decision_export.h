#pragma once

#include "core/base/csv_writer.h"
#include "core/review/decision.h"
#include "core/site/site.h"

namespace desirepath {

void writeDecisionsCsv(const Site& site, std::span<const Decision> decisions, const TextSink& sink);

/// The same with a byte-order mark, in a file that appears whole or not at all.
void exportDecisions(const Site& site, std::span<const Decision> decisions, const fs::path& file);

} // namespace desirepath
