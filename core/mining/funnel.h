#pragma once

#include "core/mining/miner.h"

namespace desirepath {

enum class NodeKind {
    Target,
    Links,
    /// Mentions the target and does not link to it.
    Candidate,
    Other,
    /// Only ever the random start of a game, so it has no share. See FunnelOptions::withStarts.
    Start,
    /// Would be a candidate, but lies too early on the paths. See FunnelOptions::onlyLate.
    Early,
};

std::string_view nameOf(NodeKind kind);

struct FunnelNode {
    PageId page = noPage;
    /// Paths through the page, as in the ranking `frequency`.
    std::uint64_t paths = 0;
    double share = 0;
    /// Its most common distance before the target; the nearer of two that tie.
    std::size_t row = 0;
    NodeKind kind = NodeKind::Other;
    /// Unfinished games for this target that ended here.
    std::uint64_t gaveUp = 0;
    /// As in PathEvidence. Known only for an Early page.
    double meanPosition = 0;
};

struct FunnelEdge {
    PageId from = noPage;
    PageId to = noPage;
    /// Paths that made this click, each once.
    std::uint64_t paths = 0;
    /// Of those, the ones that took the site's search and not a link.
    std::uint64_t searched = 0;
    /// No click, but a way through pages that are not shown, or by the Back button.
    bool isIndirect = false;
};

struct Funnel {
    PageId target = noPage;
    std::uint64_t paths = 0;
    std::uint64_t unfinished = 0;
    bool observed = false;
    bool estimated = false;
    /// By row, the target first, and then by paths.
    std::vector<FunnelNode> nodes;
    /// The clicks between those nodes, most used first.
    std::vector<FunnelEdge> edges;
    /// Pages within the depth that FunnelOptions::perRow left out.
    std::size_t hiddenPages = 0;
    /// FunnelOptions::pinned, if only being pinned got it in.
    PageId guest = noPage;
    /// Where paths went from a node to their next one by no single click, most used first. With
    /// `edges`, they give every node a way to the target that does not need the guest.
    std::vector<FunnelEdge> indirectEdges;
};

struct FunnelOptions {
    std::size_t depth = 4;
    /// The most pages in a row, or 0 for all.
    std::size_t perRow = 0;
    /// A page that is shown however few paths it has, and however far out it lies.
    PageId pinned = noPage;
    /// Adds the start pages of games, which helps where paths are few.
    bool withStarts = false;
    /// Makes detours and related pages candidates too, as the selection `any` does.
    bool withDetours = false;
    /// Sets apart the candidates that the selection `paths` leaves out.
    bool onlyLate = false;
};

Funnel funnelOf(const Miner& miner, PageId target, const FunnelOptions& options = {});

} // namespace desirepath
