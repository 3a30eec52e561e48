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
};

struct FunnelEdge {
    PageId from = noPage;
    PageId to = noPage;
    /// Paths that made this click, each once.
    std::uint64_t paths = 0;
    /// Of those, the ones that took the site's search and not a link.
    std::uint64_t searched = 0;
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
};

struct FunnelOptions {
    std::size_t depth = 4;
    /// The most pages in a row, or 0 for all.
    std::size_t perRow = 0;
    /// A page that is shown however few paths it has, and however far out it lies.
    PageId pinned = noPage;
    /// Adds the start pages of games, which helps where paths are few.
    bool withStarts = false;
    /// Makes the sources of detours candidates too, as the selection `any` does.
    bool withDetours = false;
};

Funnel funnelOf(const Miner& miner, PageId target, const FunnelOptions& options = {});

} // namespace desirepath
