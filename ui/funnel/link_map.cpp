#include "ui/funnel/link_map.h"

#include <algorithm>
#include <cmath>

namespace desirepath {
namespace {

constexpr qreal mapMargin = 14;
constexpr qreal mapHeadingHeight = 22;
constexpr qreal mapBoxHeight = 25;
constexpr qreal mapRowHeight = mapBoxHeight + 6;

MapColumn columnOf(const std::vector<PageId>& pages, std::size_t scrolled, const QRectF& room) {
    MapColumn column{.heading = {room.topLeft(), QSizeF(room.width(), mapHeadingHeight)},
                     .area = room.adjusted(0, mapHeadingHeight, 0, 0)};
    const auto rows = std::size_t(std::max<qreal>(2, column.area.height() / mapRowHeight));
    const std::size_t shown = pages.size() > rows ? rows - 1 : pages.size();
    column.before = std::min(scrolled, pages.size() - shown);
    column.after = pages.size() - shown - column.before;
    const qreal height = qreal(std::min(rows, pages.size())) * mapRowHeight;
    QRectF box(room.left(), std::round(column.area.center().y() - height / 2) + 3, room.width(),
               mapBoxHeight);
    for (std::size_t place = column.before; place < column.before + shown; ++place) {
        column.boxes.push_back({pages[place], place, box});
        box.translate(0, mapRowHeight);
    }
    column.more = shown < pages.size() ? box : QRectF();
    return column;
}

} // namespace

Inlinks Inlinks::of(const Site& site, PageId target) {
    const auto linking = site.inlinks(target);
    Inlinks inlinks{target, {linking.begin(), linking.end()}};
    std::ranges::stable_sort(inlinks.pages, {}, [&](PageId page) {
        return std::pair(site.role(page), -std::ptrdiff_t(site.inlinkCount(page)));
    });
    for (const PageId page : linking) {
        inlinks.articles += site.role(page) == PageRole::Article ? 1 : 0;
        inlinks.lists += site.role(page) == PageRole::List ? 1 : 0;
    }
    for (PageId page = 0; site.hasNavigation() && page < site.pageCount(); ++page) {
        inlinks.inMenus += site.linksInNavigation(page, target) ? 1 : 0;
    }
    return inlinks;
}

LinkMapLayout LinkMap::layOut(QSizeF room) const {
    const qreal targetWidth = std::round(std::clamp<qreal>(room.width() * 0.21, 90, 190));
    const qreal gap = std::round(std::clamp<qreal>(room.width() * 0.07, 20, 90));
    const qreal width =
        std::round(std::min<qreal>((room.width() - targetWidth) / 2 - gap - mapMargin, 330));
    const qreal left = std::round((room.width() - targetWidth) / 2);
    LinkMapLayout layout;
    std::size_t mostBoxes = 0;
    for (const MapSide side : {LinkingSide, CandidateSide}) {
        const qreal x = side == LinkingSide ? left - gap - width : left + targetWidth + gap;
        layout.columns[side] =
            columnOf(pagesOn(side), scrolled[side], {x, 2, width, room.height() - 6});
        mostBoxes = std::max(mostBoxes, layout.columns[side].boxes.size());
    }
    // Tall enough for each link to arrive at a place of its own.
    const qreal height = std::max<qreal>(76, 8 * qreal(mostBoxes) + 34);
    layout.target = {left, std::round(layout.columns[0].area.center().y() - height / 2),
                     targetWidth, height};
    qreal top = layout.target.top();
    for (const MapColumn& column : layout.columns) {
        top = column.boxes.empty() ? top : std::min(top, column.boxes.front().area.top());
    }
    for (MapColumn& column : layout.columns) {
        column.heading.moveBottom(std::max(column.heading.bottom(), top - 4));
    }
    return layout;
}

} // namespace desirepath
