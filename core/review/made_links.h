#pragma once

#include "core/review/database.h"

namespace desirepath {

/// A link that the program wrote into a page.
struct MadeLink {
    std::string source;
    std::string target;
    std::string anchor;
    /// The link as it was written.
    std::string markup;
    /// The folder, or the address of the wiki or WordPress site.
    std::string destination;
    /// The file, revision or post there.
    std::string location;
    /// The copy of the page as it was, relative to the project.
    std::string original;
    std::string madeAt;

    bool operator==(const MadeLink&) const = default;
};

/// Saves them all or none. An empty `madeAt` means now.
void recordMadeLinks(Database& database, const std::vector<MadeLink>& links);
/// Oldest first.
std::vector<MadeLink> madeLinksIn(const Database& database);

} // namespace desirepath
