#include "ui/site/site_models.h"

#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QGuiApplication>
#include <QPalette>

namespace desirepath {
namespace {

constexpr std::array<SiteHeading, pageColumnCount> pageHeadings{{
    {"Page", "The page's title"},
    {"Address", "Where it is on the site"},
    {"Role", "An article, a list of other pages, or a copy"},
    {"Links in", "Articles that link to it in their text. Menus and lists do not count (inlinks)"},
    {"Links out", "Pages that an article links to in its text (outlinks)"},
    {"Depth", "Clicks from the front page by any link, those of menus and lists too"},
    {"Views", "How often it was opened"},
    {"Searches", "Visits that reached it through the site's search"},
    {"Detours", "The most visits that went the long way to it from one page that has no link"},
    {"Suggestions", "Pages that could link to it"},
    {"Best", "The score of the best of those suggestions, from 0 to 1"},
}};

constexpr std::array<SiteHeading, brokenColumnCount> brokenHeadings{{
    {"Missing address", "Where the link leads"},
    {"Link's words", "The words of the link (anchor)"},
    {"On the page", "The page that has the link (source)"},
    {"In the file", "That page's file"},
}};

} // namespace

void SiteRowsModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    isDescending_ = order == Qt::DescendingOrder;
    emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
}

QVariant SiteRowsModel::headingData(int column, const SiteHeading& heading, int role) const {
    if (role == Qt::DisplayRole) {
        return heading.name + QString(column != sortColumn_ ? "" : isDescending_ ? " ↓" : " ↑");
    }
    return role == Qt::ToolTipRole ? QVariant(heading.meaning) : QVariant();
}

void SiteRowsModel::setRows(std::vector<std::uint32_t> rows) {
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

std::optional<std::uint32_t> SitePageModel::changedNumber(PageId page, PageColumn column) const {
    if (!counts().linksAfter) {
        return std::nullopt;
    }
    const auto after = numberIn(column, page, {.links = counts().linksAfter});
    return after != numberIn(column, page, counts()) ? after : std::nullopt;
}

QString SitePageModel::textOf(PageId page, PageColumn column) const {
    const Site& site = this->site();
    if (column <= PageColumn::Role) {
        return toQt(std::array{site.title(page), site.key(page), nameOf(site.role(page))}.at(
            std::size_t(column)));
    }
    if (column == PageColumn::Outlinks && site.role(page) != PageRole::Article) {
        return "–";
    }
    if (!counts().links) {
        return "…";
    }
    const auto number = numberIn(column, page, counts());
    if (number && column == PageColumn::BestScore) {
        return *number == 0 ? "–" : QString::number(*number / wholeScore, 'f', 2);
    }
    const auto after = changedNumber(page, column);
    const QString now = number                           ? toQt(grouped(*number))
                        : column == PageColumn::Depth    ? "no way"
                        : column == PageColumn::Outlinks ? "unknown"
                                                         : "…";
    return after ? now + " → " + toQt(grouped(*after)) : now;
}

QColor SitePageModel::inkOf(PageId page, PageColumn column) const {
    const Colours colours = Colours::of(QGuiApplication::palette());
    if (!counts().links) {
        return column == PageColumn::Title ? colours.text : colours.muted;
    }
    const LinkSurvey& links = *counts().links;
    if (changedNumber(page, column)) {
        return colours.accepted;
    }
    if ((column == PageColumn::Inlinks && links.isOrphan(page)) ||
        (column == PageColumn::Outlinks && links.isDeadEnd(page)) ||
        (column == PageColumn::Depth && (links.isDeep(page) || links.isOutOfReach(page)))) {
        return colours.candidate;
    }
    const bool isQuiet =
        column == PageColumn::Address || column == PageColumn::Role ||
        (column != PageColumn::Title && numberIn(column, page, counts()).value_or(0) == 0);
    return isQuiet ? colours.muted : colours.text;
}

QVariant SitePageModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const PageId page = pageAt(index.row());
    const auto column = PageColumn(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return textOf(page, column);
    case Qt::ToolTipRole:
        return changedNumber(page, column) ? "Today, and once the accepted links are made"
               : column < PageColumn::Role ? plainToolTip(textOf(page, column))
                                           : headerData(index.column(), Qt::Horizontal, role);
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::ForegroundRole:
        return QBrush(inkOf(page, column));
    default:
        return {};
    }
}

QVariant SitePageModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    const auto column = PageColumn(section);
    if (role == Qt::TextAlignmentRole) {
        return int((column <= PageColumn::Role ? Qt::AlignLeft : Qt::AlignRight) |
                   Qt::AlignVCenter);
    }
    if (role == Qt::InitialSortOrderRole) {
        return column < PageColumn::Depth ? Qt::AscendingOrder : Qt::DescendingOrder;
    }
    return headingData(section, pageHeadings.at(std::size_t(section)), role);
}

QVariant BrokenLinkModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto column = BrokenColumn(index.column());
    if (role == Qt::ForegroundRole && column == BrokenColumn::File) {
        return QBrush(Colours::of(QGuiApplication::palette()).muted);
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
        return {};
    }
    const QString text = toQt(textIn(column, linkAt(index.row()), site()));
    return role == Qt::DisplayRole ? text : plainToolTip(text);
}

QVariant BrokenLinkModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal
               ? headingData(section, brokenHeadings.at(std::size_t(section)), role)
               : QVariant();
}

} // namespace desirepath
