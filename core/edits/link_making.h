#pragma once

#include "core/edits/destination.h"
#include "core/review/database.h"

namespace desirepath {

/// A page that gains links, with its stored bytes before and after.
struct ChangedPage {
    PageId page = noPage;
    std::string location;
    std::string before;
    std::string after;
};

struct LinkRun {
    /// One for each accepted decision, by source page.
    std::vector<LinkEdit> links;
    std::vector<ChangedPage> pages;
    /// Why the run ended early, or empty. The links that it did not reach are Left.
    std::string failure;

    std::size_t count(LinkState state) const;
};

/// What makeLinks would do now. It changes nothing. Decisions that are not accepted are passed
/// over, so give all of a project's or only the chosen ones. Throws Cancelled, and no Error.
LinkRun previewLinks(const Site& site, std::span<const Decision> decisions,
                     Destination& destination, const Job& job = {});

/// Reads each page anew, keeps it in the project's folder "originals", saves it with its links,
/// and records them in `review`, which must belong to this thread. A stop ends the run between two
/// pages and is told in `failure`, so that the caller can show what was made.
LinkRun makeLinks(const Site& site, std::span<const Decision> decisions, Destination& destination,
                  const fs::path& project, Database& review, const Job& job = {});

/// A unified diff for `patch -p1` and `git apply`.
std::string unifiedDiff(const ChangedPage& page);

} // namespace desirepath
