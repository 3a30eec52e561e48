#pragma once

#include "core/base/job.h"
#include "core/import/views/period.h"

#include <optional>

namespace desirepath {

struct VisitSettings {
    /// A visit ends after this long without a view.
    std::uint32_t idleMinutes = 30;
    /// A path reaches this many clicks back from its target.
    std::uint32_t sourceDepth = 5;
    /// How many views or paths are sorted in memory at a time. The result does not depend on it.
    std::size_t runLength = 1 << 16;
    /// Traffic on other days is left out.
    Period days = Period::always();
};

/// Whether a part holds page views or counts of them, which deriveVisits turns into paths.
bool holdsViews(const Part& part);
std::vector<Part> partsWithViews(std::span<const Part> parts);

/// Merges the page views of all `parts`, each view once, into an ordinary Part of observed paths,
/// written to `outputFile`. Nothing if no part holds views. `siteAddress` may be empty: the
/// result's facts then give the address that the views suggest.
///
/// Clicks become links only if no part brings links of its own: a log cannot tell a page's content
/// from its menu, nor a link that is there from one that was.
std::optional<Part> deriveVisits(std::span<const Part> parts, const std::string& siteAddress,
                                 const VisitSettings& settings, const fs::path& outputFile,
                                 const Job& job);

} // namespace desirepath
