#include "ui/funnel/link_map_canvas.h"

#include "ui/widgets/qt_text.h"

#include <QMouseEvent>

namespace desirepath {

LinkMapCanvas::LinkMapCanvas(const Session& session) : PageCanvas(session, "Links to the target") {
    setMinimumSize(320, 130);
}

void LinkMapCanvas::setInlinks(Inlinks inlinks) {
    if (inlinks.target != map_.inlinks.target) {
        map_.scrolled = {};
    }
    map_.inlinks = std::move(inlinks);
    hovered_ = noPage;
    setSelected(selected_);
}

void LinkMapCanvas::setListed(ListedSources listed) {
    map_.listed = std::move(listed);
    setSelected(selected_);
}

void LinkMapCanvas::setSelected(PageId page) {
    selected_ = page;
    if (map_.inlinks.target == noPage) {
        return;
    }
    layout_ = map_.layOut(size());
    QStringList description;
    for (const MapSide side : {LinkingSide, CandidateSide}) {
        const std::vector<PageId>& pages = map_.pagesOn(side);
        if (const auto found = std::ranges::find(pages, page); found != pages.end()) {
            const std::ptrdiff_t place = found - pages.begin();
            const MapColumn& column = layout_.columns[side];
            scrollSide(side, std::clamp(std::ptrdiff_t(column.before),
                                        place + 1 - std::ssize(column.boxes), place));
            description << describe(page);
        }
        description << headingOf(session_.site(), map_, side);
    }
    setAccessibleDescription(description.join('\n'));
    update();
}

void LinkMapCanvas::scrollSide(MapSide side, std::ptrdiff_t place) {
    map_.scrolled[side] = std::size_t(std::max<std::ptrdiff_t>(place, 0));
    layout_ = map_.layOut(size());
    update();
}

QRect LinkMapCanvas::boxOf(PageId page) const {
    for (const MapColumn& column : layout_.columns) {
        const auto box = std::ranges::find(column.boxes, page, &MapColumn::Box::page);
        if (box != column.boxes.end()) {
            return box->area.toRect();
        }
    }
    return page == map_.inlinks.target ? layout_.target.toRect() : QRect();
}

MapSide LinkMapCanvas::sideAt(QPointF point) const {
    return point.x() < layout_.target.center().x() ? LinkingSide : CandidateSide;
}

PageId LinkMapCanvas::pageAt(QPointF point) const {
    for (const MapColumn::Box& box : layout_.columns[sideAt(point)].boxes) {
        if (box.area.contains(point)) {
            return box.page;
        }
    }
    return layout_.target.contains(point) ? map_.inlinks.target : noPage;
}

QString LinkMapCanvas::describe(PageId page) const {
    const Site& site = session_.site();
    const PageId target = map_.inlinks.target;
    QStringList lines = namesOf(site, page);
    if (page != target) {
        lines << (site.links(page, target) ? "Links to " : "Could link to ") +
                     isolated(site.title(target));
    }
    for (const WordedLink& link : site.wordedLinks(page)) {
        if (link.target == target && link.words != noId && lines.size() < 6) {
            lines << "on the words “" + isolated(site.linkWords()[link.words]) + "”";
        }
    }
    return lines.join('\n');
}

QString LinkMapCanvas::toolTipAt(QPointF point) const {
    if (layout_.columns[sideAt(point)].more.contains(point)) {
        return "Click, or turn the wheel, to see the others";
    }
    return pageAt(point) == noPage ? QString() : describe(pageAt(point));
}

void LinkMapCanvas::mousePressEvent(QMouseEvent* event) {
    const MapSide side = sideAt(event->position());
    const MapColumn& column = layout_.columns[side];
    if (column.more.contains(event->position())) {
        scrollSide(side,
                   column.after == 0 ? 0 : std::ptrdiff_t(column.before + column.boxes.size()));
    } else {
        PageCanvas::mousePressEvent(event);
    }
}

void LinkMapCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const PageId page = pageAt(event->position());
    page == noPage ? mousePressEvent(event) : emit pageOpened(page);
}

void LinkMapCanvas::wheelEvent(QWheelEvent* event) {
    constexpr int turnPerRow = 60;
    const MapSide side = sideAt(event->position());
    wheelRest_ += event->angleDelta().y();
    scrollSide(side, std::ptrdiff_t(layout_.columns[side].before) - wheelRest_ / turnPerRow);
    wheelRest_ %= turnPerRow;
}

PageId LinkMapCanvas::neighbour(QPointF direction) const {
    const bool isLinking = selected_ != noPage && session_.site().links(selected_, target());
    const MapSide side =
        direction.x() < 0 || (direction.x() == 0 && isLinking) ? LinkingSide : CandidateSide;
    const std::vector<PageId>& pages = map_.pagesOn(side);
    const auto found = std::ranges::find(pages, selected_);
    if (found == pages.end()) {
        return pages.empty() ? noPage : pages[layout_.columns[side].before];
    }
    const int step = int(direction.y());
    return pages[std::size_t(
        std::clamp<std::ptrdiff_t>(found - pages.begin() + step, 0, std::ssize(pages) - 1))];
}

} // namespace desirepath
