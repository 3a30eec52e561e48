#pragma once

#include "ui/funnel/funnel_painter.h"
#include "ui/funnel/page_canvas.h"

namespace desirepath {

/// Draws a funnel, with zoom and pan.
class FunnelCanvas : public PageCanvas {
    Q_OBJECT

public:
    explicit FunnelCanvas(const Session& session);

    void setFunnel(Funnel funnel);
    const Funnel& funnel() const { return funnel_; }
    void setSelected(PageId page) override;
    QRect boxOf(PageId page) const override;

    void zoomBy(qreal factor) { zoomAbout(QRectF(rect()).center(), factor); }
    void fit();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QSizeF room() const { return {qreal(width()), height() - funnelLegendHeight}; }
    void layOut();
    QTransform transform() const;
    void zoomAbout(QPointF point, qreal factor);
    QString describe(const FunnelNode& node) const;
    PageId target() const override { return funnel_.target; }
    PageId pageAt(QPointF point) const override;
    PageId neighbour(QPointF direction) const override;
    QString toolTipAt(QPointF point) const override;
    void paintPages(QPainter& painter, const FunnelLook& look) override;

    Funnel funnel_;
    FunnelLayout layout_;
    /// Made when they are first painted.
    std::vector<NodeLabel> labels_;
    qreal zoom_ = 1;
    QPointF pan_;
    QPointF dragFrom_;
};

} // namespace desirepath
