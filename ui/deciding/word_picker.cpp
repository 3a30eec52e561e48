#include "ui/deciding/word_picker.h"

#include "ui/theme/colours.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QScrollBar>
#include <QTextBoundaryFinder>

namespace desirepath {

WordPicker::WordPicker() {
    setAccessibleName("The sentence");
    setToolTip("Click or drag to pick the link's words. Or press V, and use ← and → with Shift.");
    setRole(this, "picker");
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::NoTextInteraction);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    setMinimumHeight(1);
    setContextMenuPolicy(Qt::NoContextMenu);
    document()->setDocumentMargin(0);
    viewport()->setCursor(Qt::IBeamCursor);
}

void WordPicker::showRemark(const QString& remark) {
    showSentence({remark.toStdString()});
    words_.clear();
}

void WordPicker::showSentence(const Snippet& sentence, const std::vector<TextRange>& links) {
    sentence_ = sentence;
    links_ = links;
    words_.clear();
    fixedEnd_ = movingEnd_ = -1;
    const QString text = toQt(sentence.text);
    const auto byteAt = [&](qsizetype position) {
        return std::uint32_t(QStringView(text).first(position).toUtf8().size());
    };
    QTextBoundaryFinder finder(QTextBoundaryFinder::Word, text);
    for (qsizetype begin = 0; begin >= 0 && begin < text.size();) {
        const bool isWord = finder.boundaryReasons().testFlag(QTextBoundaryFinder::StartOfItem);
        const qsizetype end = finder.toNextBoundary();
        if (isWord && end > begin) {
            const TextRange bytes{byteAt(begin), byteAt(end)};
            if (bytes.overlaps({sentence.begin, sentence.end}) && !sentence.words().empty()) {
                movingEnd_ = int(words_.size());
                fixedEnd_ = fixedEnd_ < 0 ? movingEnd_ : fixedEnd_;
            }
            words_.push_back({bytes, std::ranges::any_of(links, [&](TextRange link) {
                                  return link.overlaps(bytes);
                              })});
        }
        begin = end;
    }
    setPlainText(QString(text).replace(QChar::LineSeparator, ' '));
    paintMarks();
}

int WordPicker::positionOf(std::uint32_t byte) const {
    return int(toQt(std::string_view(sentence_.text).substr(0, byte)).size());
}

void WordPicker::paintMarks() {
    const Colours colours = Colours::of(palette());
    QList<QTextEdit::ExtraSelection> marks;
    const auto add = [&](TextRange range) -> QTextCharFormat& {
        QTextCursor cursor(document());
        cursor.setPosition(positionOf(range.begin));
        cursor.setPosition(positionOf(range.end), QTextCursor::KeepAnchor);
        marks.append({cursor, {}});
        marks.back().format.setFontUnderline(true);
        return marks.back().format;
    };
    for (const TextRange link : links_) {
        add(link).setForeground(colours.link);
    }
    QTextCharFormat& chosen = add({sentence_.begin, sentence_.end});
    chosen.setBackground(colours.mention);
    chosen.setForeground(colours.text);
    setExtraSelections(marks);
    setAccessibleDescription(toQt(withBrackets(sentence_)));
    scrollToMark();
}

void WordPicker::scrollToMark() {
    // Some words after the mark are needed to judge it.
    constexpr int contextAfter = 18;
    QTextCursor cursor(document());
    for (const int position :
         {positionOf(sentence_.end) + contextAfter, positionOf(sentence_.begin)}) {
        cursor.setPosition(std::min(position, document()->characterCount() - 1));
        setTextCursor(cursor);
        ensureCursorVisible();
    }
    // A cursor at the end of a full line would push the first letters out of sight.
    horizontalScrollBar()->setValue(0);
}

bool WordPicker::pick(int from, int to) {
    const auto [first, last] = std::minmax(from, to);
    if (first < 0 || last >= int(words_.size()) ||
        std::any_of(words_.begin() + first, words_.begin() + last + 1,
                    [](const Word& word) { return word.isLinked; })) {
        return false;
    }
    fixedEnd_ = from;
    movingEnd_ = to;
    sentence_.begin = words_[std::size_t(first)].bytes.begin;
    sentence_.end = words_[std::size_t(last)].bytes.end;
    paintMarks();
    emit picked({sentence_.begin, sentence_.end});
    return true;
}

int WordPicker::wordAt(QPoint point) const {
    const int position = cursorForPosition(point).position();
    const auto after = std::ranges::partition_point(
        words_, [&](const Word& word) { return positionOf(word.bytes.begin) <= position; });
    return std::max(0, int(after - words_.begin()) - 1);
}

void WordPicker::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        return emit confirmed();
    }
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) {
        return QPlainTextEdit::keyPressEvent(event);
    }
    const int step =
        (event->key() == Qt::Key_Right) != toQt(sentence_.text).isRightToLeft() ? 1 : -1;
    if (event->modifiers().testFlag(Qt::ShiftModifier) && movingEnd_ >= 0) {
        pick(fixedEnd_, movingEnd_ + step);
        return;
    }
    const int count = int(words_.size());
    int next = movingEnd_ >= 0 ? movingEnd_ + step : step > 0 ? 0 : count - 1;
    while (next >= 0 && next < count && !pick(next, next)) {
        next += step;
    }
}

void WordPicker::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        const int word = wordAt(event->pos());
        const bool extends = event->modifiers().testFlag(Qt::ShiftModifier) && fixedEnd_ >= 0;
        pick(extends ? fixedEnd_ : word, word);
    }
}

void WordPicker::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && wordAt(event->pos()) != movingEnd_) {
        pick(fixedEnd_, wordAt(event->pos()));
    }
}

void WordPicker::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        emit confirmed();
    }
}

void WordPicker::focusOutEvent(QFocusEvent* event) {
    QPlainTextEdit::focusOutEvent(event);
    emit focusLost();
}

void WordPicker::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    scrollToMark();
}

void WordPicker::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        paintMarks();
    }
}

} // namespace desirepath
