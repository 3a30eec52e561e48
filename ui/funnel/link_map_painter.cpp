#include "ui/funnel/link_map_painter.h"

#include "core/site/page_search.h"
#include "core/survey/coverage.h"
#include "ui/widgets/distinct_label.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>
#include <QPainterPath>

namespace desirepath {
namespace {

class SidePainter {
public:
    SidePainter(QPainter& painter, const LinkMap& map, const LinkMapLayout& layout, MapSide side,
                const FunnelLook& look)
        : painter_(painter),
          map_(map),
          column_(layout.columns[side]),
          target_(layout.target),
          side_(side),
          look_(look),
          colours_(look.colours) {}

    void paint() {
        painter_.setFont(look_.sized(12, QFont::DemiBold));
        painter_.setPen(side_ == LinkingSide ? colours_.link : colours_.candidate);
        drawFitted(painter_, column_.heading.adjusted(1, 0, 12, 0), Qt::AlignVCenter,
                   headingOf(look_.site, map_, side_));
        QStringList titles;
        for (const MapColumn::Box& box : column_.boxes) {
            titles << toQt(distinctTitle(look_.site, box.page));
        }
        if (!column_.more.isEmpty()) {
            paintMore();
        }
        for (const MapColumn::Box& box : column_.boxes) {
            paintLink(box);
            paintPage(box, titles);
        }
        if (column_.boxes.empty() && (side_ == LinkingSide || map_.listed.areKnown)) {
            paintAbsence();
        }
    }

private:
    QPointF inward() const { return {side_ == LinkingSide ? 1.0 : -1.0, 0}; }

    /// From a box to just short of the target, where the arrowhead begins.
    QPainterPath lineFrom(const QRectF& box, std::size_t row) const {
        const std::size_t rows = column_.boxes.size() + (column_.more.isEmpty() ? 0 : 1);
        const QPointF start = box.center() + inward() * box.width() / 2;
        const QPointF end = target_.center() - inward() * (target_.width() / 2 + 6) +
                            QPointF(0, 8 * (qreal(row) - qreal(rows - 1) / 2));
        const qreal middle = (start.x() + end.x()) / 2;
        QPainterPath line(start);
        line.cubicTo({middle, start.y()}, {middle, end.y()}, end);
        return line;
    }

    void paintArrow(const QPainterPath& line, const QPen& pen) {
        painter_.strokePath(line, pen);
        paintArrowhead(painter_, line.currentPosition() + 5.5 * inward(), inward(), 3.7,
                       pen.color());
    }

    void paintLink(const MapColumn::Box& box) {
        const Verdict verdict = side_ == LinkingSide ? Verdict::None : look_.verdictOf(box.page);
        if (verdict == Verdict::Rejected) {
            return;
        }
        const bool lit = box.page == look_.selected || box.page == look_.hovered;
        const QColor colour = side_ == LinkingSide           ? colours_.link
                              : verdict == Verdict::Accepted ? colours_.accepted
                                                             : colours_.candidateMark;
        QPen pen(withAlpha(colour, lit ? 255 : 150), lit ? 2.2 : 1.4, Qt::SolidLine, Qt::FlatCap);
        if (side_ == CandidateSide) {
            pen.setDashPattern({5 / pen.widthF(), 3.5 / pen.widthF()});
        }
        paintArrow(lineFrom(box.area, box.place - column_.before), pen);
    }

    void paintPage(const MapColumn::Box& box, const QStringList& titles) {
        const PageRole role = look_.site.role(box.page);
        NodeStyle style = styleOf(side_ == LinkingSide ? NodeKind::Links : NodeKind::Candidate,
                                  colours_, look_.verdictOf(box.page));
        QString tag = side_ == CandidateSide ? look_.markOf(box.page) : "";
        if (side_ == LinkingSide && role != PageRole::Article) {
            style = {colours_.linkTint, colours_.text, colours_.link,
                     QPen(withAlpha(colours_.link, 110), 1), style.radius};
            tag = toQt(nameOf(role));
        }
        paintBox(painter_, box.area, box.page, style, look_);
        QRectF text = box.area.adjusted(9, 0, -7, 0);
        painter_.setFont(look_.sized(11, QFont::DemiBold));
        painter_.setPen(style.ink);
        const auto widthOf = [&](const QString& part) {
            return part.isEmpty() ? 0 : QFontMetricsF(painter_.font()).horizontalAdvance(part) + 6;
        };
        const QString rank =
            side_ == CandidateSide && map_.listed.areAll ? toQt(grouped(box.place + 1)) : "";
        drawFitted(painter_, text, Qt::AlignVCenter | Qt::AlignLeft, rank);
        drawFitted(painter_, text, Qt::AlignVCenter | Qt::AlignRight, tag);
        text.adjust(widthOf(rank), 0, -widthOf(tag), 0);
        painter_.setFont(look_.sized(12, QFont::Medium));
        painter_.setPen(style.titleInk);
        drawFitted(painter_, text, Qt::AlignVCenter | Qt::AlignLeft,
                   distinctLabel(titles[qsizetype(box.place - column_.before)], titles,
                                 QFontMetrics(painter_.font()), int(text.width()) - 1));
    }

    void paintMore() {
        const QColor colour = side_ == LinkingSide ? colours_.link : colours_.candidateMark;
        const auto hidden = double(column_.before + column_.after);
        paintArrow(lineFrom(column_.more, column_.boxes.size()),
                   QPen(withAlpha(colour, 70), std::min(2 + std::log2(hidden), 7.0), Qt::SolidLine,
                        Qt::FlatCap));
        paintBox(painter_, column_.more, noPage, styleOf(NodeKind::Other, colours_), look_);
        painter_.setFont(look_.sized(12));
        painter_.setPen(colours_.muted);
        const QString above = column_.before > 0 ? toQt(grouped(column_.before)) + " above" : "";
        drawFitted(painter_, column_.more, Qt::AlignCenter,
                   column_.after == 0 ? above + "  ▴"
                                      : above + (above.isEmpty() ? "" : " · ") +
                                            toQt(grouped(column_.after)) + " more  ▾");
    }

    QString absence() const {
        if (side_ == CandidateSide) {
            return "The list has no link to this page.";
        }
        if (map_.inlinks.inMenus > 0) {
            return "Only menus lead here, on " + toQt(counted(map_.inlinks.inMenus, "page")) +
                   ". No page’s text does.";
        }
        if (!look_.site.hasText()) {
            return "No link to this page is in the data.";
        }
        return look_.site.hasNavigation()
                   ? "Nothing leads here. Visitors can only search for it, or come from outside."
                   : "No page’s text links here. A menu may, but none was imported.";
    }

    void paintAbsence() {
        QRectF box(0, 0, column_.area.width(), 76);
        box.moveCenter({column_.area.center().x(), target_.center().y()});
        NodeStyle style = styleOf(NodeKind::Start, colours_);
        style.radius = 9;
        paintBox(painter_, box, noPage, style, look_);
        painter_.setFont(look_.sized(12));
        painter_.setPen(colours_.muted);
        painter_.drawText(box.adjusted(10, 0, -10, 0), Qt::AlignCenter | Qt::TextWordWrap,
                          absence());
    }

    QPainter& painter_;
    const LinkMap& map_;
    const MapColumn& column_;
    QRectF target_;
    MapSide side_;
    const FunnelLook& look_;
    const Colours& colours_;
};

void paintMapTarget(QPainter& painter, const Inlinks& inlinks, const QRectF& box,
                    const FunnelLook& look) {
    NodeStyle style = styleOf(NodeKind::Target, look.colours);
    style.radius = 12;
    paintBox(painter, box, inlinks.target, style, look);
    constexpr int wrapped = Qt::AlignCenter | Qt::TextWordWrap;
    const QRectF area = box.adjusted(7, 4, -7, -4);
    const QString title = toQt(look.site.title(inlinks.target));
    const auto fits = [&](const QString& text) {
        const QRectF needed = QFontMetricsF(painter.font()).boundingRect(area, wrapped, text);
        return needed.width() <= area.width() && needed.height() <= area.height();
    };
    painter.setFont(look.sized(14, QFont::DemiBold));
    painter.setFont(look.sized(fits(title) ? 14 : 12, QFont::DemiBold));
    painter.setPen(style.titleInk);
    painter.drawText(area, wrapped, distinctLabel(title, {}, fits));
    if (inlinks.inMenus > 0 && !inlinks.pages.empty()) {
        painter.setFont(look.sized(11));
        painter.setPen(look.colours.muted);
        painter.drawText(QRectF(box.left(), box.bottom() + 5, box.width(), 32),
                         Qt::AlignHCenter | Qt::TextWordWrap,
                         "also in menus\non " + toQt(counted(inlinks.inMenus, "page")));
    }
}

} // namespace

QString headingOf(const Site& site, const LinkMap& map, MapSide side) {
    const std::size_t count = map.pagesOn(side).size();
    const QString pages = count == 0 ? "no page" : toQt(counted(count, "page"));
    if (side == CandidateSide) {
        return !map.listed.areKnown
                   ? ""
                   : (map.listed.areAll ? "Could be linked from " : "In the list: ") + pages;
    }
    const std::size_t articles = map.inlinks.articles;
    if (articles == 0 && site.hasText() && site.role(map.inlinks.target) == PageRole::Article &&
        map.inlinks.target != frontPageOf(site)) {
        return count == 0 ? "An orphan: no page links here" : "An orphan: no article links here";
    }
    if (articles == count || articles == 0) {
        return "Linked from " + pages;
    }
    const std::size_t rest = count - articles;
    return toQt(fmt::format("Linked from {}, {}", counted(articles, "article"),
                            counted(rest, rest == map.inlinks.lists ? "list" : "other")));
}

void paintLinkMap(QPainter& painter, const LinkMap& map, const LinkMapLayout& layout,
                  const FunnelLook& look) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const MapSide side : {LinkingSide, CandidateSide}) {
        SidePainter(painter, map, layout, side, look).paint();
    }
    paintMapTarget(painter, map.inlinks, layout.target, look);
}

void saveLinkMap(const LinkMap& map, FunnelLook look, const fs::path& file) {
    look.colours = Colours::light();
    look.hovered = noPage;
    const std::size_t rows =
        std::clamp<std::size_t>(std::max(map.inlinks.pages.size(), map.listed.pages.size()), 4, 20);
    const QSizeF size(900, 40 + 31 * qreal(rows));
    saveDrawing(file, "Links, not visits, to " + isolated(look.site.title(map.inlinks.target)),
                size, look,
                [&](QPainter& painter) { paintLinkMap(painter, map, map.layOut(size), look); });
}

} // namespace desirepath
