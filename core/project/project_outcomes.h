#pragma once

#include "core/project/written_links.h"
#include "core/survey/outcome.h"

namespace desirepath {

inline constexpr std::string_view outcomeCaveat =
    "Before and after is no experiment: the season, other edits and other visitors change these "
    "figures too.";

/// An accepted link that the program wrote, or that an import found on its page.
struct FollowedLink {
    PageId source = noPage;
    PageId target = noPage;
    /// When the program first wrote it. For a link made by hand, when it was accepted: the
    /// earliest that it can have been made.
    std::string since;
    bool isMadeByHand = false;
    LinkOutcome outcome;

    /// Why a share is missing, in a few words; or empty.
    std::string_view remark() const;
};

struct Outcomes {
    /// Those that saved most first.
    std::vector<FollowedLink> links;
    /// The sum of the links whose sources were viewed both before and after.
    LinkOutcome comparable;
    std::uint64_t viewsSince = 0;
    std::uint64_t clicksSince = 0;
    std::uint64_t clicksSaved = 0;
    /// Sentences on what was left out or assumed, and what to do about it.
    std::vector<std::string> notes;

    /// The result in a few sentences.
    std::string summary() const;
};

/// Follows every visit anew, which takes about as long as it did after the last import.
Outcomes outcomesOf(const Project& project, const Miner& miner, const Job& job = {});
Outcomes outcomesOf(const Project& project, const Miner& miner, const WrittenLinks& written,
                    const Job& job);

/// 0.348 as "35%", and 0.004 as "0.4%".
std::string visitShareText(double share);

} // namespace desirepath
