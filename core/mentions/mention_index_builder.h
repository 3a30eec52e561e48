#pragma once

#include "core/base/job.h"
#include "core/likeness/page_likeness.h"
#include "core/mentions/anchor_settings.h"

namespace desirepath {

/// Writes the file that MentionIndex opens, reading each page's text once.
void buildMentionIndex(const Site& site, const AnchorSettings& settings, const fs::path& output,
                       const Job& job);
/// The same, sharing what is known of the pages' subjects.
void buildMentionIndex(const Site& site, const PageLikeness& likeness,
                       const AnchorSettings& settings, const fs::path& output, const Job& job);

} // namespace desirepath
