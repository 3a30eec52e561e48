#include "core/mining/funnel.h"

#include "core/base/hash.h"
#include "core/base/hash_index.h"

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
    FunnelNode node;
    const Path* lastCounted = nullptr;
    std::uint64_t weightInRow = 0;
};

std::vector<FunnelNode> pagesOn(const std::vector<Path>& paths, PageId target,
                                const PathSettings& settings, bool withStarts) {
    KeyedItems<NodeTally> tallies;
    KeyedItems<std::uint64_t> weightAtDistance;
    const auto noteDistance = [&](NodeTally& tally, std::size_t distance, std::uint32_t weight) {
        const auto sum = weightAtDistance[keyOfPair(tally.node.page, distance)] += weight;
        if (sum > tally.weightInRow || (sum == tally.weightInRow && distance < tally.node.row)) {
            tally.weightInRow = sum;
            tally.node.row = distance;
        }
    };
    for (const Path& path : paths) {
        for (std::size_t i = path.firstSource(settings.observedDepth); i < path.clicks(); ++i) {
            if (const PageId page = path.steps[i].page; page != target) {
                NodeTally& tally = tallies[page];
                tally.node.page = page;
                tally.node.paths +=
                    std::exchange(tally.lastCounted, &path) != &path ? path.weight : 0;
                noteDistance(tally, path.clicks() - i, path.weight);
            }
        }
    }
    for (const Path& path : paths) {
        const PageId start = path.steps.front().page;
        if (withStarts && !path.has(Observed) && start != target &&
            tallies[start].node.paths == 0) {
            tallies[start].node.page = start;
            noteDistance(tallies[start], path.clicks(), path.weight);
        }
    }
    std::vector<FunnelNode> nodes;
    nodes.reserve(tallies.items.size());
    for (const NodeTally& tally : tallies.items) {
        nodes.push_back(tally.node);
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

std::vector<FunnelEdge> clicksAmong(KeyedItems<FunnelNode*>& shown,
                                    const std::vector<Path>& paths) {
    struct EdgeTally {
        FunnelEdge edge;
        const Path* lastCounted = nullptr;
    };
    KeyedItems<EdgeTally> tallies;
    for (const Path& path : paths) {
        for (const Step& step : path.steps) {
            const PageId from = step.from == noId ? noPage : path.steps[step.from].page;
            if (from == step.page || shown.find(step.page) == nullptr ||
                shown.find(from) == nullptr) {
                continue;
            }
            EdgeTally& tally = tallies[keyOfPair(from, step.page)];
            tally.edge.from = from;
            tally.edge.to = step.page;
            tally.edge.paths += std::exchange(tally.lastCounted, &path) != &path ? path.weight : 0;
            tally.edge.searched +=
                path.has(Searched) && &step == &path.steps.back() ? path.weight : 0;
        }
    }
    std::vector<FunnelEdge> edges;
    edges.reserve(tallies.items.size());
    for (const EdgeTally& tally : tallies.items) {
        edges.push_back(tally.edge);
    }
    std::ranges::sort(edges, [](const FunnelEdge& a, const FunnelEdge& b) {
        return std::tie(b.paths, a.from, a.to) < std::tie(a.paths, b.from, b.to);
    });
    return edges;
}

NodeKind kindOf(const Miner& miner, const FunnelNode& node, PageId target,
                const FunnelOptions& options) {
    if (node.page == target) {
        return NodeKind::Target;
    }
    if (node.paths == 0) {
        return NodeKind::Start;
    }
    if (miner.site().links(node.page, target)) {
        return NodeKind::Links;
    }
    const bool isCandidate = miner.isCandidate(node.page, target) ||
                             (options.withDetours && miner.isDetour(miner.pair(node.page, target)));
    return isCandidate ? NodeKind::Candidate : NodeKind::Other;
}

} // namespace

std::string_view nameOf(NodeKind kind) {
    constexpr std::array<std::string_view, 5> names{"target", "links", "candidate", "other",
                                                    "start"};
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

    KeyedItems<FunnelNode*> shown;
    for (FunnelNode& node : funnel.nodes) {
        node.share = funnel.paths == 0 ? 0 : double(node.paths) / double(funnel.paths);
        node.kind = kindOf(miner, node, target, options);
        shown[node.page] = &node;
    }
    funnel.edges = clicksAmong(shown, paths);
    for (const Path& game : miner.paths().unfinishedTo(target)) {
        funnel.unfinished += game.weight;
        if (FunnelNode** node = shown.find(game.steps.back().page)) {
            (*node)->gaveUp += game.weight;
        }
    }
    return funnel;
}

} // namespace desirepath
