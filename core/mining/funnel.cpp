#include "core/mining/funnel.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"
#include "core/mining/page_slots.h"

#include <algorithm>
#include <array>

namespace desirepath {
namespace {

/// Items found by a number, in order of first appearance.
template <class Item>
class KeyedItems {
public:
    Item& operator[](std::uint64_t key) {
        const auto at = index_.insert(hashCombine(0, key), std::uint32_t(items.size()));
        return at < items.size() ? items[at] : items.emplace_back();
    }
    Item* find(std::uint64_t key) {
        const auto at = index_.find(hashCombine(0, key));
        return at == HashIndex::absent ? nullptr : &items[at];
    }

    std::vector<Item> items;

private:
    HashIndex index_;
};

constexpr std::uint64_t keyOfPair(std::uint64_t first, std::uint64_t second) {
    return first << 32 | second;
}

struct NodeTally {
    PageId page = noPage;
    std::uint32_t row = 0;
    std::uint64_t paths = 0;
    const Path* lastCounted = nullptr;
    std::uint64_t weightInRow = 0;
    /// By the distance from the target, from 1. Most paths are short.
    std::array<std::uint64_t, 4> weightNear{};
};

std::vector<FunnelNode> pagesOn(const std::vector<Path>& paths, PageId target,
                                const PathSettings& settings, bool withStarts) {
    PageSlots slots;
    std::vector<NodeTally> tallies;
    const auto tallyOf = [&](PageId page) -> NodeTally& {
        const std::uint32_t slot = slots.add(page);
        return slot < tallies.size() ? tallies[slot] : tallies.emplace_back(NodeTally{page});
    };
    KeyedItems<std::uint64_t> weightFarther;
    const auto noteDistance = [&](NodeTally& tally, std::size_t distance, std::uint32_t weight) {
        std::uint64_t& sum = distance - 1 < tally.weightNear.size()
                                 ? tally.weightNear[distance - 1]
                                 : weightFarther[keyOfPair(tally.page, distance)];
        sum += weight;
        if (sum > tally.weightInRow || (sum == tally.weightInRow && distance < tally.row)) {
            tally.weightInRow = sum;
            tally.row = std::uint32_t(distance);
        }
    };
    for (const Path& path : paths) {
        slots.lookAhead(paths, path, tallies);
        for (std::size_t i = path.firstSource(settings.observedDepth); i < path.clicks(); ++i) {
            if (const PageId page = path.steps[i].page; page != target) {
                NodeTally& tally = tallyOf(page);
                tally.paths += std::exchange(tally.lastCounted, &path) != &path ? path.weight : 0;
                noteDistance(tally, path.clicks() - i, path.weight);
            }
        }
    }
    for (const Path& path : paths) {
        const PageId start = path.steps.front().page;
        if (withStarts && !path.has(Observed) && start != target && tallyOf(start).paths == 0) {
            noteDistance(tallyOf(start), path.clicks(), path.weight);
        }
    }
    std::vector<FunnelNode> nodes;
    nodes.reserve(tallies.size());
    for (const NodeTally& tally : tallies) {
        nodes.emplace_back(FunnelNode{tally.page, tally.paths}).row = tally.row;
    }
    return nodes;
}

void keepShown(Funnel& funnel, std::vector<FunnelNode> nodes, const FunnelOptions& options) {
    std::erase_if(nodes, [&](const FunnelNode& node) {
        return node.row > options.depth && node.page != options.pinned;
    });
    std::ranges::sort(nodes, [](const FunnelNode& a, const FunnelNode& b) {
        return std::tie(a.row, b.paths, a.page) < std::tie(b.row, a.paths, b.page);
    });
    std::size_t inRow = 0;
    for (const FunnelNode& node : nodes) {
        inRow = node.row == funnel.nodes.back().row ? inRow + 1 : 1;
        const bool earnsPlace =
            node.row <= options.depth && (options.perRow == 0 || inRow <= options.perRow);
        if (earnsPlace || node.page == options.pinned) {
            funnel.nodes.emplace_back(node).row = std::min(node.row, options.depth);
            funnel.guest = earnsPlace ? funnel.guest : node.page;
        } else {
            ++funnel.hiddenPages;
        }
    }
}

class EdgeTallies {
public:
    /// Each path counts once.
    FunnelEdge& count(PageId from, PageId to, const Path& path) {
        Tally& tally = tallies_[keyOfPair(from, to)];
        tally.edge.from = from;
        tally.edge.to = to;
        tally.edge.paths += std::exchange(tally.lastCounted, &path) != &path ? path.weight : 0;
        return tally.edge;
    }

    std::vector<FunnelEdge> mostUsedFirst() const {
        std::vector<FunnelEdge> edges(tallies_.items.size());
        std::ranges::transform(tallies_.items, edges.begin(), &Tally::edge);
        std::ranges::sort(edges, [](const FunnelEdge& a, const FunnelEdge& b) {
            return std::tie(b.paths, a.from, a.to) < std::tie(a.paths, b.from, b.to);
        });
        return edges;
    }

private:
    struct Tally {
        FunnelEdge edge;
        const Path* lastCounted = nullptr;
    };
    KeyedItems<Tally> tallies_;
};

void joinNodes(Funnel& funnel, KeyedItems<FunnelNode*>& shown, const std::vector<Path>& paths) {
    EdgeTallies clicks;
    EdgeTallies indirect;
    for (const Path& path : paths) {
        PageId lastRegular = noPage;
        bool passedGuest = false;
        for (const Step& step : path.steps) {
            if (shown.find(step.page) == nullptr) {
                continue;
            }
            const PageId from = step.from == noId ? noPage : path.steps[step.from].page;
            if (from != step.page && shown.find(from) != nullptr) {
                clicks.count(from, step.page, path).searched +=
                    path.has(Searched) && &step == &path.steps.back() ? path.weight : 0;
            }
            if (step.page == funnel.guest) {
                passedGuest = true;
                continue;
            }
            for (const PageId before :
                 {std::exchange(lastRegular, step.page),
                  std::exchange(passedGuest, false) ? funnel.guest : noPage}) {
                if (before != noPage && before != from && before != step.page) {
                    indirect.count(before, step.page, path).isIndirect = true;
                }
            }
        }
    }
    funnel.edges = clicks.mostUsedFirst();
    funnel.indirectEdges = indirect.mostUsedFirst();
}

/// `ofAnyKind` ascends by source.
void setKind(FunnelNode& node, const Miner& miner, PageId target, bool onlyLate,
             const std::vector<Candidate>& ofAnyKind) {
    if (node.page == target) {
        node.kind = NodeKind::Target;
    } else if (node.paths == 0) {
        node.kind = NodeKind::Start;
    } else if (miner.site().links(node.page, target)) {
        node.kind = NodeKind::Links;
    } else if (miner.isCandidate(node.page, target) ||
               std::ranges::binary_search(ofAnyKind, node.page, {}, &Candidate::source)) {
        node.kind = NodeKind::Candidate;
    }
    if (node.kind == NodeKind::Candidate && onlyLate) {
        if (const PathEvidence evidence = miner.pair(node.page, target).evidence;
            !evidence.selected) {
            node.kind = NodeKind::Early;
            node.meanPosition = evidence.meanPosition;
        }
    }
}

} // namespace

std::string_view nameOf(NodeKind kind) {
    constexpr std::array<std::string_view, 6> names{"target", "links", "candidate",
                                                    "other",  "start", "early"};
    return names.at(std::size_t(kind));
}

Funnel funnelOf(const Miner& miner, PageId target, const FunnelOptions& options) {
    const std::vector<Path> paths = miner.paths().finishedTo(target);
    Funnel funnel{.target = target, .paths = miner.paths().countTo(target)};
    funnel.observed =
        std::ranges::any_of(paths, [](const Path& path) { return path.has(Observed); });
    funnel.estimated =
        std::ranges::any_of(paths, [](const Path& path) { return path.has(Estimated); });
    funnel.nodes.push_back({target, funnel.paths});
    keepShown(funnel, pagesOn(paths, target, miner.settings(), options.withStarts), options);

    const std::vector<Candidate> ofAnyKind = options.withDetours && funnel.paths > 0
                                                 ? miner.candidatesTo(target, Selection::Any)
                                                 : std::vector<Candidate>();
    KeyedItems<FunnelNode*> shown;
    for (FunnelNode& node : funnel.nodes) {
        node.share = funnel.paths == 0 ? 0 : double(node.paths) / double(funnel.paths);
        setKind(node, miner, target, options.onlyLate, ofAnyKind);
        shown[node.page] = &node;
    }
    joinNodes(funnel, shown, paths);
    for (const Path& game : miner.paths().unfinishedTo(target)) {
        funnel.unfinished += game.weight;
        if (FunnelNode** node = shown.find(game.steps.back().page)) {
            (*node)->gaveUp += game.weight;
        }
    }
    return funnel;
}

} // namespace desirepath
