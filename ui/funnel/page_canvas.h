#pragma once

#include "ui/funnel/node_painter.h"
#include "ui/session/session.h"

#include <QWidget>

namespace desirepath {

/// A drawing of pages around a target, with tooltips, and selection by mouse or arrow keys.
class PageCanvas : public QWidget {
    Q_OBJECT

public:
    PageCanvas(const Session& session, const QString& name);

    virtual void setSelected(PageId page) = 0;
    PageId selected() const { return selected_; }
    /// Where a page is on the widget; empty if it is not shown.
    virtual QRect boxOf(PageId page) const = 0;
    FunnelLook look() const;

signals:
    void pagePicked(PageId page);
    /// By a double click or Enter.
    void pageOpened(PageId page);
    void menuWanted(PageId page, const QPoint& globalPosition);

protected:
    virtual PageId target() const = 0;
    virtual PageId pageAt(QPointF point) const = 0;
    /// The page that an arrow key leads to from the selected one, or noPage.
    virtual PageId neighbour(QPointF direction) const = 0;
    virtual QString toolTipAt(QPointF point) const = 0;
    virtual void paintPages(QPainter& painter, const FunnelLook& look) = 0;

    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

    const Session& session_;
    PageId selected_ = noPage;
    PageId hovered_ = noPage;
};

} // namespace desirepath
