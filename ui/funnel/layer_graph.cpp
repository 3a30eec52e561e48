#include "ui/funnel/layer_graph.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <random>
#include <set>

namespace desirepath {
namespace {

using ItemOfPage = std::map<PageId, std::size_t>;

/// Adds to `drawn` until every page but the guest has a way to the target: by a click if it can be.
void joinToTarget(const Funnel& funnel, std::vector<FunnelEdge>& drawn) {
    std::set<PageId> joined{funnel.target};
    const auto joins = [&](const FunnelEdge& edge) {
        return edge.from != funnel.guest && joined.contains(edge.to) && !joined.contains(edge.from);
    };
    const auto joinBy = [&](const std::vector<FunnelEdge>& edges) {
        const auto found = std::ranges::find_if(edges, joins);
        if (found == edges.end()) {
            return false;
        }
        joined.insert(found->from);
        if (&edges != &drawn) {
            drawn.push_back(*found);
        }
        return true;
    };
    while (joinBy(drawn) || joinBy(funnel.edges) || joinBy(funnel.indirectEdges)) {
    }
}

/// Each page's main way up and main way in, every busy click, and what joins the rest.
std::vector<FunnelEdge> edgesToDraw(const Funnel& funnel, const ItemOfPage& itemOf) {
    constexpr double busyUpward = 0.04;
    constexpr double busyOtherwise = 0.1;
    const auto rowOf = [&](PageId page) { return funnel.nodes[itemOf.at(page)].row; };
    std::set<PageId> leavesUpward;
    std::set<PageId> enteredFromBelow;
    std::vector<FunnelEdge> drawn;
    const std::size_t regulars = funnel.nodes.size() - (funnel.guest != noPage ? 1 : 0);
    std::vector<FunnelEdge> others;
    for (const FunnelEdge& edge : funnel.edges) {
        if (edge.from == funnel.guest || edge.to == funnel.guest) {
            continue;
        }
        const bool upward = rowOf(edge.from) > rowOf(edge.to);
        const double share = double(edge.paths) / double(funnel.paths);
        const bool mainWayUp = upward && leavesUpward.insert(edge.from).second;
        const bool mainWayIn =
            rowOf(edge.from) == rowOf(edge.to) + 1 && enteredFromBelow.insert(edge.to).second;
        const bool busy = share >= (upward ? busyUpward : busyOtherwise) &&
                          drawn.size() < regulars && (edge.paths > 1 || funnel.paths < 4);
        const bool finalClick = edge.to == funnel.target && rowOf(edge.from) == 1;
        if (edge.from != funnel.target) {
            mainWayUp || mainWayIn || busy || finalClick ? drawn.push_back(edge)
                                                         : others.push_back(edge);
        }
    }
    for (const FunnelEdge& edge : others) {
        if (rowOf(edge.from) == rowOf(edge.to) && leavesUpward.insert(edge.from).second) {
            drawn.push_back(edge);
        }
    }
    joinToTarget(funnel, drawn);
    return drawn;
}

/// Sifting: each item in turn moves to the place in its layer where its edges cost least.
class LayerSorter {
public:
    explicit LayerSorter(LayerGraph& graph) : graph_(graph), segments_(graph.layers.size() + 1) {
        for (const Route& route : graph.routes) {
            for (std::size_t i = 0; i + 1 < route.items.size(); ++i) {
                const Segment segment{route.items[i], route.items[i + 1],
                                      std::sqrt(double(route.edge.paths))};
                segments_[graph.items[segment.lower].layer].push_back(segment);
            }
        }
    }

    void sort() {
        constexpr std::size_t effort = 240;
        std::mt19937 random(1);
        auto best = graph_.layers;
        double bestCost = INFINITY;
        std::size_t items = 0;
        for (const auto& layer : graph_.layers) {
            items += layer.size();
        }
        const std::size_t starts = items > 60 ? 1 : std::min<std::size_t>(6, effort / items);
        for (std::size_t start = 0; start < starts; ++start) {
            const double cost = improve();
            if (cost < bestCost) {
                bestCost = cost;
                best = graph_.layers;
            }
            for (auto& layer : graph_.layers) {
                std::ranges::shuffle(layer, random);
            }
        }
        graph_.layers = best;
        numberAll();
    }

private:
    struct Segment {
        std::size_t lower;
        std::size_t upper;
        double weight;
    };

    void number(std::size_t layer) {
        for (std::size_t place = 0; place < graph_.layers[layer].size(); ++place) {
            graph_.items[graph_.layers[layer][place]].place = place;
        }
    }

    void numberAll() {
        for (std::size_t layer = 0; layer < graph_.layers.size(); ++layer) {
            number(layer);
        }
    }

    double offsetOf(std::size_t item) const {
        const LayerItem& placed = graph_.items[item];
        return (double(placed.place) + 0.5) / double(graph_.layers[placed.layer].size());
    }

    /// Of the edges in the space above a layer: crossings above all, and then slant.
    double costAbove(std::size_t layer) const {
        const auto& segments = segments_[layer];
        const auto place = [&](std::size_t item) {
            return std::ptrdiff_t(graph_.items[item].place);
        };
        const auto sideways = [&](const Segment& s) {
            return graph_.items[s.upper].layer == layer;
        };
        double cost = 0;
        for (std::size_t i = 0; i < segments.size(); ++i) {
            const Segment& a = segments[i];
            const double slant = offsetOf(a.lower) - offsetOf(a.upper);
            cost += a.weight * a.weight * (sideways(a) ? 3 * std::abs(slant) : 5 * slant * slant);
            for (std::size_t j = 0; j < i && !sideways(a); ++j) {
                const Segment& b = segments[j];
                if (!sideways(b) &&
                    (place(a.lower) - place(b.lower)) * (place(a.upper) - place(b.upper)) < 0) {
                    cost += a.weight * b.weight;
                }
            }
        }
        return cost;
    }

    void sift(std::size_t layer, std::size_t item) {
        auto& order = graph_.layers[layer];
        auto best = order;
        double bestCost = costAbove(layer) + costAbove(layer + 1);
        std::erase(order, item);
        order.insert(order.begin(), item);
        for (std::size_t place = 0; place < order.size(); ++place) {
            if (place > 0) {
                std::swap(order[place - 1], order[place]);
            }
            number(layer);
            if (const double cost = costAbove(layer) + costAbove(layer + 1);
                cost < bestCost - 1e-9) {
                bestCost = cost;
                best = order;
            }
        }
        order = best;
        number(layer);
    }

    /// Puts each item at the mean place of its neighbours in the layer above, or below. Sifting
    /// alone cannot untangle whole chains.
    void follow(std::size_t layer, bool above) {
        std::vector<double> sums(graph_.items.size());
        std::vector<double> weights(graph_.items.size());
        for (const Segment& segment : segments_[above ? layer : layer + 1]) {
            const std::size_t item = above ? segment.lower : segment.upper;
            sums[item] += segment.weight * offsetOf(above ? segment.upper : segment.lower);
            weights[item] += segment.weight;
        }
        std::ranges::stable_sort(graph_.layers[layer], {}, [&](std::size_t item) {
            return weights[item] > 0 ? sums[item] / weights[item] : offsetOf(item);
        });
        number(layer);
    }

    double improve() {
        numberAll();
        for (int sweep = 0; sweep < 3; ++sweep) {
            for (std::size_t layer = graph_.layers.size() - 1; layer > 0; --layer) {
                follow(layer, false);
            }
            for (std::size_t layer = 2; layer < graph_.layers.size(); ++layer) {
                follow(layer, true);
            }
        }
        double total = 0;
        for (int round = 0; round < 3; ++round) {
            total = 0;
            for (std::size_t layer = 1; layer < graph_.layers.size(); ++layer) {
                for (const std::size_t item : std::vector(graph_.layers[layer])) {
                    sift(layer, item);
                }
                total += costAbove(layer);
            }
        }
        return total;
    }

    LayerGraph& graph_;
    std::vector<std::vector<Segment>> segments_;
};

} // namespace

LayerGraph layerGraphOf(const Funnel& funnel) {
    LayerGraph graph;
    const auto add = [&](std::uint32_t node, std::size_t layer) {
        graph.layers.resize(std::max(graph.layers.size(), layer + 1));
        graph.layers[layer].push_back(graph.items.size());
        graph.items.push_back({node, layer});
        return graph.items.size() - 1;
    };
    ItemOfPage itemOf;
    for (std::uint32_t node = 0, layer = 0; node < funnel.nodes.size(); ++node) {
        layer += node > 0 && funnel.nodes[node].row != funnel.nodes[node - 1].row ? 1 : 0;
        itemOf[funnel.nodes[node].page] = add(node, layer);
    }
    const auto addRoute = [&](const FunnelEdge& edge) {
        std::size_t lower = itemOf[edge.from];
        std::size_t upper = itemOf[edge.to];
        Route route{edge, {}, graph.items[lower].layer < graph.items[upper].layer};
        if (route.leadsDown) {
            std::swap(lower, upper);
        }
        route.items.push_back(lower);
        for (auto layer = graph.items[lower].layer; layer > graph.items[upper].layer + 1; --layer) {
            route.items.push_back(add(noId, layer - 1));
        }
        route.items.push_back(upper);
        graph.routes.push_back(std::move(route));
    };
    std::ranges::for_each(edgesToDraw(funnel, itemOf), addRoute);
    if (funnel.guest == noPage) {
        LayerSorter(graph).sort();
        return graph;
    }

    // A guest joins the end of its row afterwards, so that the others keep their order.
    const std::size_t guest = itemOf[funnel.guest];
    std::erase(graph.layers[graph.items[guest].layer], guest);
    LayerSorter(graph).sort();
    graph.layers[graph.items[guest].layer].push_back(guest);
    const auto addBusiest = [&](const std::vector<FunnelEdge>& edges, PageId FunnelEdge::*end) {
        const auto busiest = std::ranges::find(edges, funnel.guest, end);
        const bool isDrawn = busiest != edges.end() && busiest->from != funnel.target;
        if (isDrawn) {
            addRoute(*busiest);
        }
        return isDrawn;
    };
    if (!addBusiest(funnel.edges, &FunnelEdge::from)) {
        addBusiest(funnel.indirectEdges, &FunnelEdge::from);
    }
    addBusiest(funnel.edges, &FunnelEdge::to);
    return graph;
}

} // namespace desirepath
