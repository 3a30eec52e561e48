#include "ui/widgets/marked_text.h"

#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QPainter>
#include <QTextLayout>

namespace desirepath {
namespace {

/// Lays out at most `lines`, and returns how many characters they hold.
qsizetype layOut(QTextLayout& layout, const QString& text, const QTextLayout::FormatRange& mark,
                 int width, int lines, int lineHeight) {
    layout.setText(text);
    layout.setFormats({mark});
    layout.beginLayout();
    qsizetype held = 0;
    for (int number = 0; number < lines; ++number) {
        QTextLine line = layout.createLine();
        if (!line.isValid()) {
            break;
        }
        line.setLineWidth(width);
        line.setPosition({0, qreal(number * lineHeight)});
        held = line.textStart() + line.textLength();
    }
    layout.endLayout();
    return held;
}

QString withoutLastWord(const QString& text) {
    const qsizetype space = text.trimmed().lastIndexOf(' ');
    qsizetype end =
        space > text.size() - 20 && space > 0 ? space : std::max<qsizetype>(0, text.size() - 3);
    end -= end > 0 && text[end - 1].isHighSurrogate() ? 1 : 0;
    return text.left(end);
}

} // namespace

MarkedText MarkedText::of(const Snippet& snippet) {
    const std::string_view text = snippet.text;
    return {toQt(text.substr(0, snippet.begin)), toQt(snippet.words()),
            toQt(text.substr(snippet.end)), true};
}

void drawMarkedText(QPainter& painter, const QRect& area, MarkedText text,
                    const QPalette& palette) {
    const Colours colours = Colours::of(palette);
    const QFontMetrics metrics = painter.fontMetrics();
    const int lineHeight = metrics.lineSpacing() + 1;
    const int lines = std::max(1, area.height() / lineHeight);
    QTextLayout::FormatRange mark{int(text.before.size()), int(text.marked.size()), {}};
    mark.format.setFontWeight(QFont::DemiBold);
    mark.format.setForeground(colours.text);
    if (text.isMention) {
        mark.format.setBackground(colours.mention);
    }
    QTextLayout layout({}, painter.font(), painter.device());
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    const auto fitting = [&](const QString& whole) {
        return layOut(layout, whole, mark, area.width(), lines, lineHeight);
    };

    QString whole = text.whole();
    qsizetype held = fitting(whole);
    constexpr qsizetype contextAfter = 18;
    if (held < std::min(whole.size(), mark.start + mark.length + contextAfter) && mark.length > 0) {
        const QString lead =
            metrics.elidedText(text.before, Qt::ElideLeft, area.width() * lines * 9 / 20);
        const qsizetype space = lead.indexOf(' ');
        text.before = lead != text.before && space > 0 && space < 20 ? "…" + lead.mid(space) : lead;
        mark.start = int(text.before.size());
        whole = text.whole();
        held = fitting(whole);
    }
    if (held < whole.size()) {
        fitting(withoutLastWord(whole.left(held)) + "…");
    }
    layout.draw(&painter, area.topLeft());
}

MarkedLabel::MarkedLabel(const QString& name, int lines, bool muted)
    : lines_(lines), muted_(muted) {
    setAccessibleName(name);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void MarkedLabel::setText(const MarkedText& text) {
    text_ = text;
    setAccessibleDescription(text.whole());
    setToolTip(plainToolTip(text.whole()));
    update();
}

void MarkedLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours = Colours::of(palette());
    painter.setPen(muted_ ? colours.muted : colours.text);
    drawMarkedText(painter, rect(), text_, palette());
}

} // namespace desirepath
