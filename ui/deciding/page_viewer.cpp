#include "ui/deciding/page_viewer.h"

#include "core/base/unicode.h"
#include "core/site/document_reader.h"
#include "ui/theme/colours.h"
#include "ui/widgets/qt_text.h"

#include <QFontDatabase>
#include <QScrollBar>
#include <QTextBlock>

namespace desirepath {
namespace {

/// Plain text does not say where its links are; they are most likely at the first mention.
void guessLinkPlaces(const Miner& miner, ShownPage& shown) {
    PageId previous = noPage;
    for (const Mention& mention : miner.mentions().mentionsIn(shown.page)) {
        if (std::exchange(previous, mention.target) != mention.target &&
            miner.site().links(shown.page, mention.target)) {
            shown.document.spans.push_back(
                {mention.begin, mention.end(), SpanKind::Link, mention.target});
        }
    }
}

/// Shaping is most of the cost of showing a page, and adds only kerning to plain Latin letters.
QTextCharFormat paragraphFormat(const QString& text) {
    const auto standsAlone = [](QChar letter) {
        return (letter >= u' ' && letter < u'\u0300' && letter != QChar::SoftHyphen) ||
               (letter >= u'\u2010' && letter <= u'\u2026');
    };
    QTextCharFormat format;
    if (std::ranges::all_of(text, standsAlone)) {
        format.setFontStyleStrategy(QFont::PreferNoShaping);
    }
    return format;
}

QTextCharFormat formatOf(const TextSpan& span, const Colours& colours) {
    const SpanKind kind = span.kind;
    QTextCharFormat format;
    if (kind == SpanKind::Link) {
        // A link to another site, or to a missing page, must not pass for one to the target.
        const bool leadsToPage = span.target != noPage;
        format.setForeground(leadsToPage ? colours.link : colours.muted);
        format.setUnderlineStyle(leadsToPage ? QTextCharFormat::SingleUnderline
                                             : QTextCharFormat::DotLine);
    } else if (kind == SpanKind::Heading) {
        format.setFontWeight(QFont::Bold);
    } else if (kind == SpanKind::Code) {
        format.setFontFamilies({QFontDatabase::systemFont(QFontDatabase::FixedFont).family()});
    } else {
        format.setForeground(colours.muted);
    }
    return format;
}

/// Only in scripts that set their words apart is it plain where one ends.
bool isInsideWord(const QTextDocument& text, int position) {
    const auto isSpacedLetter = [](QChar letter) {
        return (letter.isLetterOrNumber() || letter.isMark()) && letter < u'\u0E00';
    };
    return isSpacedLetter(text.characterAt(position - 1)) &&
           isSpacedLetter(text.characterAt(position));
}

} // namespace

ShownPage ShownPage::of(const Miner& miner, PageId page, PageId target) {
    ShownPage shown{page, DocumentReader(miner.site()).read(page)};
    if (!miner.site().hasFlag(page, HasLinks)) {
        guessLinkPlaces(miner, shown);
    }
    for (const Mention& mention : miner.mentionsOf(page, target)) {
        shown.mentions.push_back({mention.begin, mention.end()});
    }
    return shown;
}

PageViewer::PageViewer() {
    setAccessibleName("Text of the source page");
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setTabChangesFocus(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    setViewportMargins(10, 0, 4, 0);
}

void PageViewer::setPage(ShownPage page) {
    const bool samePage = page.page == shown_.page;
    shown_ = std::move(page);
    if (!samePage) {
        fill();
    }
}

QTextCursor PageViewer::cursorOver(TextRange range) const {
    QTextCursor cursor(document());
    // Outside an edit, a cursor that moves has its paragraph laid out, even far out of sight.
    cursor.beginEditBlock();
    cursor.setPosition(places_[std::min<std::size_t>(range.begin, places_.size() - 1)]);
    cursor.setPosition(places_[std::min<std::size_t>(range.end, places_.size() - 1)],
                       QTextCursor::KeepAnchor);
    cursor.endEditBlock();
    return cursor;
}

void PageViewer::fill() {
    const std::string& text = shown_.document.text;
    // This widget has no paragraph spacing, so a low empty line follows each paragraph.
    places_.assign(1, 0);
    for (const char byte : text) {
        const bool twoUnits = byte == '\n' || static_cast<unsigned char>(byte) >= 0xF0;
        places_.push_back(places_.back() + (twoUnits ? 2 : isUtf8Continuation(byte) ? 0 : 1));
    }
    setExtraSelections({});
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    QTextCharFormat low;
    low.setFontPointSize(4);
    const auto paragraphs = split(text, '\n');
    for (const std::string_view& paragraph : paragraphs) {
        if (&paragraph != paragraphs.data()) {
            cursor.insertBlock({}, low);
            cursor.insertBlock({}, {});
        }
        const QString words = toQt(paragraph);
        cursor.insertText(words, paragraphFormat(words));
    }
    const Colours colours = Colours::of(palette());
    for (const TextSpan& span : shown_.document.spans) {
        cursorOver({span.begin, span.end}).mergeCharFormat(formatOf(span, colours));
    }
    cursor.endEditBlock();
}

TextRange PageViewer::markedWords() const {
    return marked_.value_or(shown_.mentions.empty() ? TextRange{} : shown_.mentions.front());
}

void PageViewer::mark(std::optional<TextRange> place) {
    marked_ = place;
    paintMarks();
    setTextCursor(cursorOver({markedWords().begin, markedWords().begin}));
    centerCursor();
}

void PageViewer::showAccepted(std::span<const Decision> links) {
    accepted_.clear();
    for (const Decision& link : links) {
        accepted_.push_back(placeOf(link, shown_.document.text).value_or(TextRange{}));
    }
    paintMarks();
}

void PageViewer::paintMarks() {
    const TextRange words = markedWords();
    const Colours colours = Colours::of(palette());
    QList<QTextEdit::ExtraSelection> marks;
    const auto add = [&](TextRange range, const QColor& ground) {
        marks.append({cursorOver(range), {}});
        marks.back().format.setBackground(ground);
        marks.back().format.setForeground(colours.text);
    };
    for (const TextRange& mention : shown_.mentions) {
        add(mention, colours.candidateTint);
    }
    if (marked_ && words.isEmpty() && words.end < shown_.document.text.size()) {
        add(sentenceAround(shown_.document.text, words), colours.candidateTint);
        marks.back().format.clearForeground();
    }
    add(words, colours.mention);
    marks.back().format.setFontUnderline(true);
    for (const TextRange& link : accepted_) {
        add(link, colours.acceptedTint);
        marks.back().format.setForeground(colours.accepted);
        marks.back().format.setUnderlineStyle(QTextCharFormat::DashUnderline);
    }
    setExtraSelections(marks);
}

void PageViewer::mouseReleaseEvent(QMouseEvent* event) {
    QPlainTextEdit::mouseReleaseEvent(event);
    if (places_.empty() || event->button() != Qt::LeftButton) {
        return;
    }
    // Every byte of a character but the first has the place after that character.
    const auto byteAt = [this](int position) {
        const auto after = std::ranges::upper_bound(places_, position);
        return std::uint32_t(std::max<std::ptrdiff_t>(after - places_.begin(), 1) - 1);
    };
    const QTextCursor cursor = textCursor();
    int begin = cursor.selectionStart();
    int end = cursor.selectionEnd();
    while (isInsideWord(*document(), begin)) {
        --begin;
    }
    while (isInsideWord(*document(), end)) {
        ++end;
    }
    keepPlaceWhile([&] {
        cursor.hasSelection() ? emit selected({byteAt(begin), byteAt(end)})
                              : emit clickedAt(byteAt(cursorForPosition(event->pos()).position()));
    });
}

void PageViewer::keepPlaceWhile(const std::function<void()>& work) {
    const int place = verticalScrollBar()->value();
    work();
    verticalScrollBar()->setValue(place);
}

void PageViewer::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    centerCursor();
}

void PageViewer::changeEvent(QEvent* event) {
    QPlainTextEdit::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && shown_.page != noPage) {
        fill();
        mark(marked_);
    }
}

} // namespace desirepath
