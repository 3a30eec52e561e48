#pragma once

#include "core/project/project.h"
#include "core/review/decision_book.h"
#include "core/review/made_links.h"

namespace desirepath {

/// The latest record of a link that the program wrote.
struct WrittenLink : MadeLink {
    /// Whether its page has been imported since, and lacked it: the edit was never published, or
    /// it was undone, as by building the site anew.
    bool isMissing = false;

    bool operator==(const WrittenLink&) const = default;
};

/// By their presentKeys.
using WrittenLinks = std::map<PairKeys, WrittenLink>;
WrittenLinks writtenLinksOf(const Project& project, const Site& site);

/// For someone who rejects or withdraws a link that was written.
inline constexpr std::string_view madeLinkStays =
    "A link that was made stays on the page until you take it off there. The project's folder "
    "“originals” has each page as it was.";

enum class LinkProgress { ToMake, Missing, Made, Done };

/// For an accepted link. `written` is null if the program never wrote it.
LinkProgress progressOf(const Site& site, const Decision& decision, const WrittenLink* written);
inline bool isStillToMake(LinkProgress progress) {
    return progress == LinkProgress::ToMake || progress == LinkProgress::Missing;
}

} // namespace desirepath
