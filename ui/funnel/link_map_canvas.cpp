#include "ui/funnel/link_map_canvas.h"

#include "ui/widgets/qt_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace desirepath {

LinkMapCanvas::LinkMapCanvas(const Session& session) : session_(session) {
    setAccessibleName("Links to the target");
    setFocusPolicy(Qt::TabFocus);
    setMouseTracking(true);
    setMinimumSize(320, 130);
    connect(&session, &Session::decisionsChanged, this, qOverload<>(&QWidget::update));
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

FunnelLook LinkMapCanvas::look() const {
    return {
        session_.site(), Colours::of(palette()), font(), selected_, hovered_, [this](PageId page) {
            return session_.book().verdictOn(page, map_.inlinks.target);
        }};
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

bool LinkMapCanvas::event(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        hovered_ = noPage;
        update();
    } else if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        const PageId page = pageAt(help->pos());
        QToolTip::showText(help->globalPos(), page == noPage ? "" : plainToolTip(describe(page)),
                           this);
        return true;
    }
    return QWidget::event(event);
}

void LinkMapCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const FunnelLook shown = look();
    painter.fillRect(rect(), shown.colours.surface);
    if (hasFocus()) {
        painter.setPen(shown.colours.link);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    if (map_.inlinks.target != noPage) {
        paintLinkMap(painter, map_, layout_, shown);
    }
}

void LinkMapCanvas::resizeEvent(QResizeEvent* /*event*/) {
    setSelected(selected_);
}

void LinkMapCanvas::mousePressEvent(QMouseEvent* event) {
    const MapSide side = sideAt(event->position());
    const MapColumn& column = layout_.columns[side];
    if (column.more.contains(event->position())) {
        scrollSide(side,
                   column.after == 0 ? 0 : std::ptrdiff_t(column.before + column.boxes.size()));
    } else if (const PageId page = pageAt(event->position()); page != noPage) {
        emit pagePicked(page);
    }
}

void LinkMapCanvas::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const PageId page = pageAt(point);
    const bool isClickable = page != noPage || layout_.columns[sideAt(point)].more.contains(point);
    setCursor(isClickable ? Qt::PointingHandCursor : Qt::ArrowCursor);
    if (std::exchange(hovered_, page) != page) {
        update();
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

PageId LinkMapCanvas::neighbour(int key) const {
    const bool isLinking =
        selected_ != noPage && session_.site().links(selected_, map_.inlinks.target);
    const MapSide side =
        key == Qt::Key_Left || (key != Qt::Key_Right && isLinking) ? LinkingSide : CandidateSide;
    const std::vector<PageId>& pages = map_.pagesOn(side);
    const auto found = std::ranges::find(pages, selected_);
    if (found == pages.end()) {
        return pages.empty() ? noPage : pages[layout_.columns[side].before];
    }
    const int step = key == Qt::Key_Down ? 1 : key == Qt::Key_Up ? -1 : 0;
    return pages[std::size_t(
        std::clamp<std::ptrdiff_t>(found - pages.begin() + step, 0, std::ssize(pages) - 1))];
}

void LinkMapCanvas::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        if (const PageId page = neighbour(key); page != noPage) {
            emit pagePicked(page);
        }
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && selected_ != noPage) {
        emit pageOpened(selected_);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void LinkMapCanvas::contextMenuEvent(QContextMenuEvent* event) {
    const bool byMouse = event->reason() == QContextMenuEvent::Mouse;
    emit menuWanted(byMouse ? pageAt(event->pos()) : selected_, event->globalPos());
}

} // namespace desirepath
