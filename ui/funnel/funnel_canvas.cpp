#include "ui/funnel/funnel_canvas.h"

#include "ui/widgets/qt_text.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace desirepath {

FunnelCanvas::FunnelCanvas(const Session& session) : PageCanvas(session, "Funnel") {
    setMinimumSize(320, 200);
    connect(&session, &Session::decisionsChanged, this, [this] { labels_.clear(); });
}

void FunnelCanvas::layOut() {
    layout_ = layOutFunnel(funnel_, room());
    labels_.clear();
}

void FunnelCanvas::setFunnel(Funnel funnel) {
    const bool sameTarget = funnel.target == funnel_.target;
    funnel_ = std::move(funnel);
    layOut();
    hovered_ = noPage;
    sameTarget ? update() : fit();
}

void FunnelCanvas::setSelected(PageId page) {
    selected_ = page;
    const PlacedNode* placed = layout_.find(page);
    setAccessibleDescription(placed != nullptr ? describe(placed->node) : QString());
    update();
}

void FunnelCanvas::fit() {
    zoom_ = 1;
    pan_ = {};
    update();
}

QTransform FunnelCanvas::transform() const {
    const QSizeF size = layout_.size.expandedTo({1, 1});
    const qreal scale =
        zoom_ * std::min({room().width() / size.width(), room().height() / size.height(), 1.2});
    const QPointF origin =
        pan_ +
        QPointF(room().width() - scale * size.width(), room().height() - scale * size.height()) / 2;
    return QTransform::fromTranslate(std::round(origin.x()), std::round(origin.y()))
        .scale(scale, scale);
}

void FunnelCanvas::zoomAbout(QPointF point, qreal factor) {
    const QPointF held = transform().inverted().map(point);
    zoom_ = std::clamp(zoom_ * factor, 0.5, 8.0);
    pan_ += point - transform().map(held);
    update();
}

QRect FunnelCanvas::boxOf(PageId page) const {
    const PlacedNode* placed = layout_.find(page);
    return placed == nullptr ? QRect() : transform().mapRect(placed->box).toRect();
}

PageId FunnelCanvas::pageAt(QPointF point) const {
    const QPointF inLayout = transform().inverted().map(point);
    for (const PlacedNode& placed : layout_.nodes) {
        if (placed.box.contains(inLayout)) {
            return placed.node.page;
        }
    }
    return noPage;
}

QString FunnelCanvas::describe(const FunnelNode& node) const {
    const Site& site = session_.site();
    const QString target = isolated(site.title(funnel_.target));
    QStringList lines = namesOf(site, node.page);
    if (node.kind == NodeKind::Start) {
        lines << "A game's start page, chosen at random";
    } else if (node.kind != NodeKind::Target) {
        lines << QString("On %1 of %2 (%3), most often %4 before the end")
                     .arg(toQt(grouped(node.paths)), toQt(counted(funnel_.paths, "path")),
                          percentText(node.share),
                          toQt(counted(node.row, "click")) +
                              (node.page == funnel_.guest && node.row == funnel_.nodes.back().row
                                   ? " or more"
                                   : ""));
        lines << (node.kind == NodeKind::Links       ? "Links to " + target
                  : !site.hasText()                  ? "No link seen; text not checked"
                  : node.kind == NodeKind::Candidate ? "Could link to " + target
                  : node.kind == NodeKind::Early     ? "Mentions " + target + " without a link"
                                                     : "Has no link to " + target);
    }
    if (node.kind == NodeKind::Early) {
        lines << QString("Not listed, because people pass it early: %1 of the way, on average")
                     .arg(percentText(node.meanPosition));
    }
    if (node.gaveUp > 0) {
        lines << toQt(counted(node.gaveUp, "player")) + " gave up here";
    }
    return lines.join('\n');
}

QString FunnelCanvas::toolTipAt(QPointF point) const {
    if (const PlacedNode* placed = layout_.find(pageAt(point))) {
        return describe(placed->node);
    }
    if (point.y() > room().height()) {
        return funnelShareNote;
    }
    const QPointF inLayout = transform().inverted().map(point);
    for (const PlacedEdge& placed : layout_.edges) {
        QPainterPathStroker stroker;
        stroker.setWidth(placed.width + 5);
        if (stroker.createStroke(placed.line).contains(inLayout)) {
            const FunnelEdge& edge = placed.edge;
            return QString("%1\n%2%3")
                .arg(pairText(session_.site().title(edge.from), session_.site().title(edge.to)),
                     toQt(counted(edge.paths, "path")),
                     edge.isIndirect     ? ", by way of other pages"
                     : edge.searched > 0 ? ", " + toQt(grouped(edge.searched)) + " through search"
                                         : "");
        }
    }
    return {};
}

void FunnelCanvas::paintPages(QPainter& painter, const FunnelLook& look) {
    paintFunnelLegend(painter, {16, room().height(), room().width() - 22, funnelLegendHeight},
                      layout_, look);
    painter.setClipRect(QRectF({}, room()));
    painter.setTransform(transform());
    if (labels_.empty()) {
        labels_ = labelsFor(layout_, look);
    }
    paintFunnel(painter, layout_, labels_, look);
}

void FunnelCanvas::resizeEvent(QResizeEvent* /*event*/) {
    if (!funnel_.nodes.empty()) {
        layOut();
    }
}

void FunnelCanvas::mousePressEvent(QMouseEvent* event) {
    dragFrom_ = event->position();
    PageCanvas::mousePressEvent(event);
}

void FunnelCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton) {
        pan_ += event->position() - std::exchange(dragFrom_, event->position());
        setCursor(Qt::ClosedHandCursor);
        update();
        return;
    }
    PageCanvas::mouseMoveEvent(event);
}

void FunnelCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    // The first click may have moved the nodes, so what it picked is what is opened.
    if (pageAt(event->position()) == noPage) {
        fit();
    } else if (selected_ != noPage) {
        emit pageOpened(selected_);
    }
}

void FunnelCanvas::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.0015, event->angleDelta().y()));
}

PageId FunnelCanvas::neighbour(QPointF direction) const {
    const PlacedNode* from = layout_.find(selected_);
    if (from == nullptr) {
        return funnel_.target;
    }
    PageId nearest = selected_;
    qreal least = INFINITY;
    for (const PlacedNode& placed : layout_.nodes) {
        const QPointF step = placed.box.center() - from->box.center();
        // A row is much further than any place in a row.
        const qreal distance = std::abs(step.x()) + 100 * std::abs(step.y());
        if (QPointF::dotProduct(step, direction) > 1 && distance < least &&
            (direction.y() != 0 || placed.layer == from->layer)) {
            least = distance;
            nearest = placed.node.page;
        }
    }
    return nearest;
}

} // namespace desirepath
