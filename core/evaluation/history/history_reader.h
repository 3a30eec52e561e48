#pragma once

#include "core/evaluation/history/link_history.h"

namespace desirepath {

/// Reads the history of a site's links. Each location is a MediaWiki dump, a link table, a copy of
/// the website, or a folder or archive with one of these for each date.
/// Files are unpacked into a folder of their own below `scratch`, which is removed afterwards.
LinkHistory readLinkHistory(const Site& site, const std::vector<std::string>& locations,
                            const fs::path& scratch, const Job& job);

} // namespace desirepath
