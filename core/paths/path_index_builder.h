#pragma once

#include "core/base/job.h"
#include "core/site/site.h"

namespace desirepath {

/// Matches the paths of the site's parts to its pages, and writes the file that PathIndex opens.
/// `leftOut` are the texts of PathPatterns.
void buildPathIndex(const Site& site, const fs::path& output, const Job& job,
                    const std::vector<std::string>& leftOut = {});

} // namespace desirepath
