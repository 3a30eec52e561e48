#pragma once

#include "core/mining/funnel.h"

namespace desirepath {

/// A node, or the lane in which one edge crosses a layer.
struct LayerItem {
    /// An index into Funnel::nodes, or noId for a lane.
    std::uint32_t node = noId;
    std::size_t layer = 0;
    /// Its place in the layer, from the left.
    std::size_t place = 0;
};

/// An edge as the items it touches, from its lower end to its upper one.
struct Route {
    FunnelEdge edge;
    std::vector<std::size_t> items;
    bool leadsDown = false;
};

/// The shape of a funnel's drawing, before it has any sizes.
struct LayerGraph {
    /// The first items are the funnel's nodes, in its order.
    std::vector<LayerItem> items;
    /// Each layer's items from left to right.
    std::vector<std::vector<std::size_t>> layers;
    std::vector<Route> routes;
};

/// Picks the edges worth drawing, and orders the layers so that few of them cross.
LayerGraph layerGraphOf(const Funnel& funnel);

} // namespace desirepath
