#pragma once

#include "ui/funnel/link_map_painter.h"
#include "ui/session/session.h"

#include <QWidget>

namespace desirepath {

/// Draws a LinkMap, with scrolling, tooltips, and selection by mouse or arrow keys.
class LinkMapCanvas : public QWidget {
    Q_OBJECT

public:
    explicit LinkMapCanvas(const Session& session);

    void setInlinks(Inlinks inlinks);
    void setListed(ListedSources listed);
    const LinkMap& map() const { return map_; }
    /// Scrolls to the page.
    void setSelected(PageId page);
    PageId selected() const { return selected_; }
    /// Where a page is on the widget; empty if it is not shown.
    QRect boxOf(PageId page) const;
    FunnelLook look() const;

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
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void scrollSide(MapSide side, std::ptrdiff_t place);
    MapSide sideAt(QPointF point) const;
    PageId pageAt(QPointF point) const;
    PageId neighbour(int key) const;
    QString describe(PageId page) const;

    const Session& session_;
    LinkMap map_;
    LinkMapLayout layout_;
    PageId selected_ = noPage;
    PageId hovered_ = noPage;
    /// What the wheel has turned beyond whole rows.
    int wheelRest_ = 0;
};

} // namespace desirepath
