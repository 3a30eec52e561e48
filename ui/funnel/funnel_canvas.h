#pragma once

#include "ui/funnel/funnel_painter.h"
#include "ui/session/session.h"

#include <QWidget>

namespace desirepath {

/// Draws a funnel, with zoom, pan, tooltips, and selection by mouse or arrow keys.
class FunnelCanvas : public QWidget {
    Q_OBJECT

public:
    explicit FunnelCanvas(const Session& session);

    void setFunnel(Funnel funnel);
    const Funnel& funnel() const { return funnel_; }
    void setSelected(PageId page);
    PageId selected() const { return selected_; }
    /// Where a node is on the widget; empty if the page is not shown.
    QRect boxOf(PageId page) const;

    void zoomBy(qreal factor) { zoomAbout(QRectF(rect()).center(), factor); }
    void fit();

signals:
    void pagePicked(PageId page);
    /// By a double click or Enter.
    void pageOpened(PageId page);
    void menuWanted(PageId page, const QPoint& globalPosition);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    QSizeF room() const { return {qreal(width()), height() - funnelLegendHeight}; }
    void layOut();
    QTransform transform() const;
    void zoomAbout(QPointF point, qreal factor);
    PageId pageAt(QPointF point) const;
    PageId neighbour(QPointF direction) const;
    QString toolTipAt(QPointF point) const;
    QString describe(const FunnelNode& node) const;

    const Session& session_;
    Funnel funnel_;
    FunnelLayout layout_;
    /// Made when they are first painted.
    std::vector<NodeLabel> labels_;
    PageId selected_ = noPage;
    PageId hovered_ = noPage;
    qreal zoom_ = 1;
    QPointF pan_;
    QPointF dragFrom_;
};

} // namespace desirepath
