#include "ui/making/edit_rows.h"

#include "core/review/wording.h"
#include "ui/making/section_text.h"
#include "ui/session/titles_text.h"
#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QRegularExpression>

namespace desirepath {
namespace {

constexpr int tickColumnWidth = 38;

void drawTick(QPainter& painter, const QRect& row, bool isTicked, const Colours& colours) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(row.left() + tickColumnWidth / 2.0 + 0.5, row.center().y() + 0.5);
    painter.setPen(isTicked ? colours.link : colours.muted);
    painter.setBrush(isTicked ? colours.link : colours.surface);
    painter.drawRoundedRect(QRectF(-8, -8, 16, 16), 4, 4);
    if (isTicked) {
        painter.setPen(QPen(colours.onColour, 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF({{-4, 0}, {-1, 3}, {4, -3}}));
    }
    painter.restore();
}

} // namespace

QString pagesOf(const Site& site, const LinkEdit& link) {
    return titlesText(site, link.decision.source, link.decision.target) +
           sectionText(site, link.decision);
}

QString locationOf(const LinkEdit& link) {
    return toQt(link.location) + (link.line > 0 ? QString(", line %1").arg(link.line) : "");
}

MarkedText sentenceOf(const LinkEdit& link) {
    if (link.words.empty()) {
        return MarkedText::of(withWordsMarked(link.decision.snippet, link.decision.anchor));
    }
    const QString lead = link.decision.sentence.empty() ? "" : "New sentence: ";
    const QString place = link.follows.empty() ? "" : " It goes after: " + toQt(link.follows);
    return {lead + toQt(link.before), toQt(link.words), toQt(link.after) + place, true};
}

MarkedText sourceAround(const LinkRun& run, const LinkEdit& link, PageId page) {
    constexpr std::size_t context = 90;
    const auto changed = std::ranges::find(run.pages, page, &ChangedPage::page);
    const std::string_view source =
        changed == run.pages.end() ? std::string_view() : changed->after;
    const std::size_t at = link.markup.empty() ? source.npos : source.find(link.markup);
    const auto oneLine = [](std::string_view bytes) {
        return toQt(bytes).replace(QRegularExpression("\\s+"), " ").remove(QChar(0xFFFD));
    };
    if (at == source.npos) {
        return {{}, oneLine(link.markup), {}, true};
    }
    const std::size_t begin = at - std::min(at, context);
    const std::string_view rest = source.substr(at + link.markup.size());
    return {(begin > 0 ? "…" : "") + oneLine(source.substr(begin, at - begin)),
            oneLine(link.markup),
            oneLine(rest.substr(0, context)) + (rest.size() > context ? "…" : ""), true};
}

QSize EditDelegate::sizeHint(const QStyleOptionViewItem& option,
                             const QModelIndex& /*index*/) const {
    return {200, 2 * option.fontMetrics.lineSpacing() + 16};
}

bool EditDelegate::editorEvent(QEvent* event, QAbstractItemModel* model,
                               const QStyleOptionViewItem& option, const QModelIndex& index) {
    if (event->type() != QEvent::MouseButtonRelease) {
        return QStyledItemDelegate::editorEvent(event, model, option, index);
    }
    const auto* click = static_cast<QMouseEvent*>(event);
    const QVariant tick = index.data(Qt::CheckStateRole);
    return tick.isValid() && click->button() == Qt::LeftButton &&
           click->position().x() < option.rect.left() + tickColumnWidth &&
           model->setData(index, tick.toInt() == Qt::Checked ? Qt::Unchecked : Qt::Checked,
                          Qt::CheckStateRole);
}

void EditDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                         const QModelIndex& index) const {
    const LinkEdit& link = run_.links.at(index.data(Qt::UserRole).toUInt());
    const Colours colours = Colours::of(option.palette);
    const QString pages = index.data().toString();
    const bool hasTick = link.state == LinkState::Ready;
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(option.rect, colours.selection);
    }
    if (hasTick) {
        drawTick(*painter, option.rect, index.data(Qt::CheckStateRole).toInt() == Qt::Checked,
                 colours);
    }

    const int lineHeight = option.fontMetrics.lineSpacing() + 1;
    const QRect area = option.rect.adjusted(hasTick ? tickColumnWidth : 10, 6, -10, -6);
    const QRect first(area.left(), area.top(), area.width(), lineHeight);
    const bool differs = hasTick && !link.reason.empty();
    const QString place =
        option.fontMetrics.elidedText(differs ? "Select it to read a note" : locationOf(link),
                                      Qt::ElideLeft, area.width() * 2 / 5);
    painter->save();
    painter->setPen(colours.line);
    painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());
    painter->setFont(option.font);
    painter->setPen(differs ? colours.candidate : colours.muted);
    painter->drawText(first, Qt::AlignRight, place);
    const QRect second = first.translated(0, lineHeight + 2);
    const bool isLeft = link.state == LinkState::Left;
    painter->setPen(isLeft ? colours.candidate : colours.muted);
    drawMarkedText(*painter, second, isLeft ? MarkedText{toQt(link.reason)} : sentenceOf(link),
                   option.palette);
    QFont strong = option.font;
    strong.setWeight(QFont::DemiBold);
    painter->setFont(strong);
    painter->setPen(colours.text);
    const int room = area.width() - option.fontMetrics.horizontalAdvance(place) - 16;
    painter->drawText(first, Qt::AlignLeft,
                      QFontMetrics(strong).elidedText(pages, Qt::ElideMiddle, room));
    painter->restore();
}

} // namespace desirepath
