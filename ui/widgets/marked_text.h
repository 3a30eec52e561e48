#pragma once

#include "core/mentions/snippet.h"

#include <QWidget>

namespace desirepath {

/// Plain text in which one stretch stands out.
struct MarkedText {
    QString before;
    QString marked;
    QString after;
    /// A mention is bold on a tinted ground; anything else is only bold.
    bool isMention = false;

    static MarkedText of(const Snippet& snippet);
    QString whole() const { return before + marked + after; }
};

/// Wraps the text into as many lines as fit, in the painter's pen and font. What is cut is shown
/// by an ellipsis, and the marked stretch stays in view.
void drawMarkedText(QPainter& painter, const QRect& area, MarkedText text, const QPalette& palette);

/// Shows a MarkedText in a fixed number of lines, so that what lies below it never moves.
class MarkedLabel : public QWidget {
public:
    MarkedLabel(const QString& name, int lines, bool muted = false);

    void setText(const MarkedText& text);
    QString text() const { return text_.whole(); }
    QSize sizeHint() const override { return {200, lines_ * fontMetrics().lineSpacing() + lines_}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    MarkedText text_;
    int lines_;
    bool muted_;
};

} // namespace desirepath
