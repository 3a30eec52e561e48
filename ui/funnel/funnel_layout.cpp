#include "ui/funnel/funnel_layout.h"

#include "ui/funnel/layer_graph.h"

#include <algorithm>
#include <cmath>

namespace desirepath {
namespace {

constexpr qreal nodeHeight = 40;
constexpr qreal leastSpacing = 12;
constexpr qreal layoutMargin = 10;

/// Continues a line upward or downward to a point, leaving and arriving vertically.
void bendTo(QPainterPath& line, QPointF end) {
    const QPointF start = line.currentPosition();
    const qreal middle = (start.y() + end.y()) / 2;
    line.cubicTo({start.x(), middle}, {end.x(), middle}, end);
}

class FunnelPlacer {
public:
    FunnelPlacer(const Funnel& funnel, QSizeF room)
        : funnel_(funnel), graph_(layerGraphOf(funnel)), room_(room), boxes_(graph_.items.size()) {}

    FunnelLayout place() {
        for (const Route& route : graph_.routes) {
            // In proportion to the paths, but never too thin to see, nor fat where paths are few.
            const double share =
                double(route.edge.paths) / double(std::max<std::uint64_t>(funnel_.paths, 8));
            widths_.push_back(route.edge.isIndirect ? 2 : std::min(1.2 + 26 * share, 22.0));
        }
        sizeItems();
        placeLayers();
        for (std::size_t node = 0; node < funnel_.nodes.size(); ++node) {
            layout_.nodes.push_back({funnel_.nodes[node], boxes_[node], graph_.items[node].layer});
        }
        placePorts();
        for (std::size_t route = 0; route < graph_.routes.size(); ++route) {
            layout_.edges.push_back(edgeOf(route));
        }
        return std::move(layout_);
    }

private:
    struct Port {
        std::size_t route;
        bool isLowerEnd;
        qreal towards;
    };
    struct Ends {
        QPointF lower;
        QPointF upper;
    };

    qreal widthOfItems(std::size_t layer) const {
        qreal width = 0;
        for (const std::size_t item : graph_.layers[layer]) {
            width += boxes_[item].width();
        }
        return width;
    }

    void sizeItems() {
        for (std::size_t route = 0; route < graph_.routes.size(); ++route) {
            const auto& items = graph_.routes[route].items;
            for (std::size_t i = 1; i + 1 < items.size(); ++i) {
                boxes_[items[i]].setWidth(widths_[route]);
            }
        }
        const qreal free = room_.width() - rowCaptionWidth - 2 * layoutMargin;
        qreal nodeWidth = 168;
        for (std::size_t layer = 1; layer < graph_.layers.size(); ++layer) {
            const auto& items = graph_.layers[layer];
            const auto nodes = std::ranges::count_if(
                items, [&](std::size_t item) { return item < funnel_.nodes.size(); });
            nodeWidth = std::min(
                nodeWidth, (free - widthOfItems(layer) - leastSpacing * qreal(items.size() - 1)) /
                               qreal(nodes));
        }
        for (std::size_t node = 0; node < funnel_.nodes.size(); ++node) {
            boxes_[node].setWidth(node == 0 ? 190 : std::max<qreal>(nodeWidth, 92));
        }
    }

    void placeLayers() {
        const std::size_t count = graph_.layers.size();
        qreal width = 0;
        for (std::size_t layer = 0; layer < count; ++layer) {
            width = std::max(width, widthOfItems(layer) +
                                        leastSpacing * qreal(graph_.layers[layer].size() - 1));
        }
        width = std::max(
            width, std::min(width * 1.25, room_.width() - rowCaptionWidth - 2 * layoutMargin));
        const qreal freeHeight = room_.height() - 2 * layoutMargin - nodeHeight * qreal(count);
        rowGap_ =
            std::clamp<qreal>(freeHeight / qreal(std::max<std::size_t>(count - 1, 1)), 36, 100);
        for (std::size_t layer = 0; layer < count; ++layer) {
            const auto& items = graph_.layers[layer];
            const qreal spare = width - widthOfItems(layer);
            const qreal spacing =
                std::min<qreal>(spare / qreal(std::max<std::size_t>(items.size() - 1, 1)), 44);
            const qreal top = layoutMargin + qreal(layer) * (nodeHeight + rowGap_);
            qreal x =
                rowCaptionWidth + layoutMargin + (spare - spacing * qreal(items.size() - 1)) / 2;
            PlacedRow row{
                .top = top, .bottom = top + nodeHeight, .gaps = {x - layoutMargin / 2 - 1}};
            for (const std::size_t item : items) {
                boxes_[item] = {x, top, boxes_[item].width(), nodeHeight};
                x += boxes_[item].width() + spacing;
                row.gaps.push_back(item == items.back() ? x - spacing + layoutMargin / 2 + 1
                                                        : x - spacing / 2);
                row.distance = item < funnel_.nodes.size() ? funnel_.nodes[item].row : row.distance;
            }
            layout_.rows.push_back(std::move(row));
        }
        layout_.size = {rowCaptionWidth + width + 2 * layoutMargin,
                        layout_.rows.back().bottom + layoutMargin};
    }

    bool isSideways(const Route& route) const {
        return graph_.items[route.items.front()].layer == graph_.items[route.items.back()].layer;
    }

    /// The edges at one side of a node lie side by side, in the order of where they lead.
    void spread(std::vector<Port>& ports, const QRectF& box, qreal y) {
        std::ranges::stable_sort(ports, {}, &Port::towards);
        constexpr qreal portSpacing = 4;
        qreal total = 0;
        for (const Port& port : ports) {
            total += widths_[port.route] + portSpacing;
        }
        const qreal squeeze = std::min<qreal>(1, (box.width() - 36) / std::max<qreal>(total, 1));
        qreal x = box.center().x() - total * squeeze / 2;
        for (const Port& port : ports) {
            const qreal taken = (widths_[port.route] + portSpacing) * squeeze;
            (port.isLowerEnd ? ends_[port.route].lower : ends_[port.route].upper) = {x + taken / 2,
                                                                                     y};
            x += taken;
        }
    }

    void placePorts() {
        std::vector<std::vector<Port>> tops(funnel_.nodes.size());
        std::vector<std::vector<Port>> bottoms(funnel_.nodes.size());
        for (std::size_t index = 0; index < graph_.routes.size(); ++index) {
            const Route& route = graph_.routes[index];
            const qreal next = boxes_[route.items[1]].center().x();
            const qreal previous = boxes_[route.items[route.items.size() - 2]].center().x();
            // A sideways edge takes the outermost ports, so that it crosses none of the node's own.
            const qreal outward = !isSideways(route) ? 0 : next > previous ? 1e6 : -1e6;
            tops[route.items.front()].push_back({index, true, next + outward});
            (isSideways(route) ? tops : bottoms)[route.items.back()].push_back(
                {index, false, previous - outward});
        }
        ends_.resize(graph_.routes.size());
        for (std::size_t node = 0; node < funnel_.nodes.size(); ++node) {
            spread(tops[node], boxes_[node], boxes_[node].top());
            spread(bottoms[node], boxes_[node], boxes_[node].bottom());
        }
    }

    PlacedEdge edgeOf(std::size_t index) const {
        const Route& route = graph_.routes[index];
        const auto [lower, upper] = ends_[index];
        QPainterPath line(lower);
        // A short straight end keeps a wide, slanting edge off the neighbours of its node.
        const QPointF stub(0, std::min(widths_[index] / 2 + 1, rowGap_ / 4));
        if (isSideways(route)) {
            const QPointF lift(0, rowGap_ * 0.6);
            line.lineTo(lower - stub);
            line.cubicTo(lower - lift - stub / 2, upper - lift - stub / 2, upper - stub);
        } else {
            line.lineTo(lower - stub);
            for (std::size_t i = 1; i + 1 < route.items.size(); ++i) {
                const QRectF& lane = boxes_[route.items[i]];
                bendTo(line, QPointF(lane.center().x(), lane.bottom()) + stub);
                line.lineTo(QPointF(lane.center().x(), lane.top()) - stub);
            }
            bendTo(line, upper + stub);
        }
        line.lineTo(upper);
        return {route.edge, route.leadsDown ? line.toReversed() : line, widths_[index],
                route.leadsDown || isSideways(route)};
    }

    const Funnel& funnel_;
    LayerGraph graph_;
    QSizeF room_;
    std::vector<QRectF> boxes_;
    std::vector<qreal> widths_;
    std::vector<Ends> ends_;
    qreal rowGap_ = 0;
    FunnelLayout layout_;
};

} // namespace

const PlacedNode* FunnelLayout::find(PageId page) const {
    const auto found =
        std::ranges::find(nodes, page, [](const PlacedNode& placed) { return placed.node.page; });
    return found == nodes.end() ? nullptr : &*found;
}

QPainterPath FunnelLayout::shortcutFrom(const PlacedNode& node) const {
    const QRectF& target = nodes.front().box;
    const qreal side = node.box.center().x() < target.center().x() ? -1 : 1;
    const QPointF end(target.center().x() + side * (target.width() / 2 - 24), target.bottom());
    const QPointF stub(0, 3);
    QPainterPath line({node.box.center().x() + side * (node.box.width() / 2 - 14), node.box.top()});
    line.lineTo(line.currentPosition() - stub);
    for (std::size_t layer = node.layer - 1; layer > 0; --layer) {
        const qreal from = line.currentPosition().x();
        const qreal wanted = from + (end.x() - from) / qreal(layer + 1);
        const qreal x = std::ranges::min(rows[layer].gaps, {},
                                         [&](qreal gap) { return std::abs(gap - wanted); });
        bendTo(line, QPointF(x, rows[layer].bottom) + stub);
        line.lineTo(QPointF(x, rows[layer].top) - stub);
    }
    bendTo(line, end + 3 * stub);
    line.lineTo(end);
    return line;
}

FunnelLayout layOutFunnel(const Funnel& funnel, QSizeF room) {
    return FunnelPlacer(funnel, room).place();
}

} // namespace desirepath
