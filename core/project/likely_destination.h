#pragma once

#include "core/project/project.h"

namespace desirepath {

enum class DestinationKind { Folder, MediaWiki, WordPress };

struct DestinationChoice {
    DestinationKind kind = DestinationKind::Folder;
    /// A folder or an address; empty where it is not known.
    std::string place;
};

/// Where links were last written, or else where the project's pages came from.
DestinationChoice likelyDestination(const Project& project, const Site& site);

/// False for a project of only texts, tables and logs, whose links are handed on as a list.
bool hasPagesToEdit(const Site& site);

} // namespace desirepath
