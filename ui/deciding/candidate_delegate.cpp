#include "ui/deciding/candidate_delegate.h"

#include "ui/theme/colours.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>

namespace desirepath {
namespace {

constexpr int cardLineFlags =
    Qt::AlignVCenter | Qt::AlignLeft | Qt::AlignAbsolute | Qt::TextSingleLine;

} // namespace

int CandidateDelegate::cardHeight(const QFontMetrics& metrics, int innerLines) {
    return (2 + innerLines) * (metrics.lineSpacing() + 1) + 17;
}

int CandidateDelegate::paintStanding(QPainter& painter, const QRect& line, int row,
                                     const QPalette& palette) const {
    const Colours colours = Colours::of(palette);
    const QFontMetrics metrics = painter.fontMetrics();
    const auto paintChip = [&](const QString& text, const QColor& ink, const QColor& ground) {
        QRect chip = line.adjusted(0, -1, 0, 1);
        chip.setLeft(line.right() - metrics.horizontalAdvance(text) - 14);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ground);
        painter.drawRoundedRect(chip, 5, 5);
        painter.setPen(ink);
        painter.drawText(chip, Qt::AlignCenter, text);
        return chip.width();
    };
    if (const Verdict verdict = model_.verdict(row); verdict != Verdict::None) {
        return verdict == Verdict::Accepted
                   ? paintChip("✓ Accepted", colours.accepted, colours.acceptedTint)
                   : paintChip("✕ Rejected", colours.rejected, colours.rejectedTint);
    }
    if (model_.isSetAside(row)) {
        return paintChip("Later", colours.link, colours.linkTint);
    }
    if (!model_.isRanked(row)) {
        return 0;
    }
    const int scoreWidth = std::max(metrics.horizontalAdvance(model_.scoreText(0)),
                                    metrics.horizontalAdvance("-0.00")) +
                           6;
    painter.setPen(colours.text);
    painter.drawText(line, Qt::AlignRight | Qt::AlignVCenter, model_.scoreText(row));
    constexpr qreal barWidth = 40;
    QRectF bar(line.right() - scoreWidth - barWidth, line.center().y() - 2, barWidth, 6);
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colours.faint, 70));
    painter.drawRoundedRect(bar, 3, 3);
    bar.setWidth(std::max(3.0, barWidth * model_.strength(row)));
    painter.setBrush(colours.candidateMark);
    painter.drawRoundedRect(bar, 3, 3);
    return scoreWidth + int(barWidth);
}

void CandidateDelegate::paintTarget(QPainter& painter, QRect line, int row,
                                    const QStyleOptionViewItem& option) const {
    constexpr int leastForFolder = 70;
    const auto write = [&](const QString& text) {
        painter.drawText(line, cardLineFlags, text);
        line.setLeft(line.left() + painter.fontMetrics().horizontalAdvance(text) + 7);
    };
    write("→");
    write(model_.label(row, 1, painter.fontMetrics(), line.width()));
    if (line.width() >= leastForFolder) {
        painter.setFont(option.font);
        painter.setPen(Colours::of(option.palette).muted);
        write(
            option.fontMetrics.elidedText(model_.targetFolder(row), Qt::ElideRight, line.width()));
    }
}

void CandidateDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const {
    const Colours colours = Colours::of(option.palette);
    const int row = index.row();
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected)) {
        painter->fillRect(option.rect, colours.candidateTint);
        painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())),
                          colours.candidateMark);
    }
    painter->fillRect(QRect(option.rect.bottomLeft(), QSize(option.rect.width(), 1)), colours.line);
    painter->setRenderHint(QPainter::Antialiasing);

    const int lineHeight = option.fontMetrics.lineSpacing() + 1;
    QRect line(option.rect.left() + 14, option.rect.top() + 6, option.rect.width() - 26,
               lineHeight);
    painter->setFont(option.font);
    const int taken = paintStanding(*painter, line, row, option.palette);
    const QString rank = toQt(grouped(std::size_t(row) + 1));
    painter->setPen(colours.muted);
    painter->drawText(line, Qt::AlignVCenter, rank);
    const QRect titleArea =
        line.adjusted(option.fontMetrics.horizontalAdvance(rank) + 8, 0, -taken - 8, 0);
    QFont strong = option.font;
    strong.setWeight(QFont::DemiBold);
    painter->setFont(strong);
    painter->setPen(colours.text);
    painter->drawText(titleArea, cardLineFlags,
                      model_.label(row, 0, painter->fontMetrics(), titleArea.width()));
    const bool isPair = model_.list().rows == RankedList::Rows::Pairs;
    if (isPair) {
        line.translate(0, lineHeight);
        paintTarget(*painter, line, row, option);
    }

    painter->setFont(option.font);
    painter->setPen(model_.verdict(row) == Verdict::None ? colours.text : colours.muted);
    line.translate(0, lineHeight + 2);
    const int snippetHeight = option.rect.height() - cardHeight(option.fontMetrics, isPair ? 1 : 0);
    drawMarkedText(*painter, QRect(line.topLeft(), QSize(line.width(), snippetHeight)),
                   MarkedText::of(model_.snippet(row)), option.palette);

    QFont small = option.font;
    small.setPointSizeF(small.pointSizeF() * 0.92);
    painter->setFont(small);
    line.translate(0, snippetHeight + 2);
    const QString kind = model_.kindText(row);
    const QRect chip(line.topLeft(),
                     QSize(painter->fontMetrics().horizontalAdvance(kind) + 12, line.height()));
    painter->setPen(colours.strongLine);
    painter->setBrush(Qt::NoBrush);
    painter->drawRoundedRect(QRectF(chip).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4);
    painter->setPen(colours.text);
    painter->drawText(chip, Qt::AlignCenter, kind);
    line.setLeft(chip.right() + 8);
    painter->setPen(colours.muted);
    painter->drawText(
        line, Qt::AlignVCenter,
        painter->fontMetrics().elidedText(model_.evidenceText(row), Qt::ElideRight, line.width()));
    painter->restore();
}

} // namespace desirepath
