#pragma once

#include "core/site/site.h"

#include <QRectF>

#include <array>

namespace desirepath {

/// The links that lead to a page today, drawn where there are no paths to make a funnel of.
struct Inlinks {
    PageId target = noPage;
    /// Articles before lists and copies, and the best linked first.
    std::vector<PageId> pages;
    std::size_t articles = 0;
    std::size_t lists = 0;
    /// The pages that have the link in a menu or footer only.
    std::size_t inMenus = 0;

    /// Reads every page's menus, so it is for a worker.
    static Inlinks of(const Site& site, PageId target);
};

/// The candidates of a list that have one target.
struct ListedSources {
    /// In the list's order.
    std::vector<PageId> pages;
    /// False while the list is on its way.
    bool areKnown = false;
    /// Whether the list is this target's own, and so holds all that could link to it.
    bool areAll = false;
};

enum MapSide { LinkingSide, CandidateSide };

/// The pages on one side of the target, as many as there is room for.
struct MapColumn {
    struct Box {
        PageId page = noPage;
        /// Its place among all the pages of the side.
        std::size_t place = 0;
        QRectF area;
    };

    QRectF heading;
    /// Below the heading.
    QRectF area;
    std::vector<Box> boxes;
    /// Stands for the pages that are not shown; empty if all are.
    QRectF more;
    std::size_t before = 0;
    std::size_t after = 0;
};

struct LinkMapLayout {
    QRectF target;
    std::array<MapColumn, 2> columns;
};

/// The target, with the pages that link to it on the left and those that could on the right.
struct LinkMap {
    Inlinks inlinks;
    ListedSources listed;
    /// How far each side is scrolled, in pages.
    std::array<std::size_t, 2> scrolled{};

    const std::vector<PageId>& pagesOn(MapSide side) const {
        return side == LinkingSide ? inlinks.pages : listed.pages;
    }
    LinkMapLayout layOut(QSizeF room) const;
};

} // namespace desirepath
