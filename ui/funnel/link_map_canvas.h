#pragma once

#include "ui/funnel/link_map_painter.h"
#include "ui/funnel/page_canvas.h"

namespace desirepath {

/// Draws a LinkMap, each side of which scrolls.
class LinkMapCanvas : public PageCanvas {
    Q_OBJECT

public:
    explicit LinkMapCanvas(const Session& session);

    void setInlinks(Inlinks inlinks);
    void setListed(ListedSources listed);
    const LinkMap& map() const { return map_; }
    /// Scrolls to the page.
    void setSelected(PageId page) override;
    QRect boxOf(PageId page) const override;

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { setSelected(selected_); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    PageId target() const override { return map_.inlinks.target; }
    PageId pageAt(QPointF point) const override;
    PageId neighbour(QPointF direction) const override;
    QString toolTipAt(QPointF point) const override;
    void paintPages(QPainter& painter, const FunnelLook& look) override {
        paintLinkMap(painter, map_, layout_, look);
    }
    void scrollSide(MapSide side, std::ptrdiff_t place);
    MapSide sideAt(QPointF point) const;
    QString describe(PageId page) const;

    LinkMap map_;
    LinkMapLayout layout_;
    /// What the wheel has turned beyond whole rows.
    int wheelRest_ = 0;
};

} // namespace desirepath
