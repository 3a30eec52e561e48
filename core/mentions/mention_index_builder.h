#pragma once

#include "core/base/job.h"
#include "core/mentions/anchor_settings.h"
#include "core/site/site.h"

namespace desirepath {

/// Writes the file that MentionIndex opens, reading each page's text once.
void buildMentionIndex(const Site& site, const AnchorSettings& settings, const fs::path& output,
                       const Job& job);

} // namespace desirepath
