#include "ui/widgets/markdown_browser.h"

#include "ui/theme/colours.h"

#include <QDesktopServices>
#include <QEvent>
#include <QFile>
#include <QImage>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextTable>

namespace desirepath {
namespace {

constexpr int widestPicture = 700;

/// As links to a heading spell it.
QString fragmentOfHeading(const QString& heading) {
    return heading.toLower().remove(QRegularExpression(R"([^\w -])")).replace(' ', '-');
}

void styleTable(QTextTable& table, const Colours& colours) {
    QTextTableFormat format = table.format();
    format.setBorder(0);
    format.setBorderCollapse(false);
    format.setCellSpacing(0);
    format.setCellPadding(6);
    format.setTopMargin(8);
    format.setBottomMargin(8);
    table.setFormat(format);
    for (int row = 0; row < table.rows(); ++row) {
        for (int column = 0; column < table.columns(); ++column) {
            QTextTableCell cell = table.cellAt(row, column);
            QTextTableCellFormat lined = cell.format().toTableCellFormat();
            lined.setBottomBorder(1);
            lined.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
            lined.setBottomBorderBrush(row == 0 ? colours.strongLine : colours.line);
            cell.setFormat(lined);
        }
    }
}

void styleBlock(const QTextBlock& block, const Colours& colours) {
    QTextCursor cursor(block);
    QTextBlockFormat format = block.blockFormat();
    if (format.headingLevel() > 0) {
        format.setTopMargin(block.position() == 0 ? 0 : 22);
        format.setBottomMargin(8);
    } else if (format.hasProperty(QTextFormat::BlockCodeLanguage)) {
        format.setBackground(colours.hover);
        format.setNonBreakableLines(false);
    } else if (cursor.currentTable() == nullptr) {
        format.setTopMargin(block.textList() != nullptr ? 3 : 9);
        format.setBottomMargin(block.textList() != nullptr ? 3 : 9);
    }
    cursor.setBlockFormat(format);
}

} // namespace

MarkdownBrowser::MarkdownBrowser() {
    setOpenLinks(false);
    document()->setDocumentMargin(20);
    connect(this, &QTextBrowser::anchorClicked, this, &MarkdownBrowser::follow);
    connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl& url) {
        styleDocument();
        scrollToAnchor(url.fragment());
    });
}

QVariant MarkdownBrowser::loadResource(int type, const QUrl& name) {
    QVariant resource = QTextBrowser::loadResource(type, name);
    if (type == QTextDocument::MarkdownResource) {
        // Qt would take all that follows such a tag for its content, and show none of it.
        const QRegularExpression tag(R"tag(<img src="([^"]*)"[^>]*>)tag");
        return QString::fromUtf8(resource.toByteArray()).replace(tag, "![Figure](\\1)");
    }
    QImage picture;
    if (type != QTextDocument::ImageResource || !picture.loadFromData(resource.toByteArray())) {
        return resource;
    }
    // The document would scale it coarsely.
    const int width = qRound(std::min(picture.width(), widestPicture) * devicePixelRatio());
    picture = picture.scaledToWidth(width, Qt::SmoothTransformation);
    picture.setDevicePixelRatio(devicePixelRatio());
    return picture;
}

void MarkdownBrowser::follow(const QUrl& link) {
    const QUrl url = source().resolved(link);
    if (url.scheme() != "qrc") {
        QDesktopServices::openUrl(url);
    } else if (url.path().endsWith(".md") && QFile::exists(":" + url.path())) {
        setSource(url);
    }
}

void MarkdownBrowser::styleDocument() {
    const Colours colours = Colours::of(palette());
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    // Qt leaves the backslash with which code in a table escapes a bar.
    for (QTextCursor bar = document()->find("\\|"); !bar.isNull();
         bar = document()->find("\\|", bar)) {
        if (bar.currentTable() != nullptr) {
            bar.insertText("|");
        }
    }
    for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            styleTable(*table, colours);
        }
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        styleBlock(block, colours);
        for (auto [start, length, format] : block.textFormats()) {
            if (!format.anchorHref().isEmpty()) {
                format.setForeground(colours.link);
            } else if (block.blockFormat().headingLevel() > 0 && start == 0) {
                format.setAnchor(true);
                format.setAnchorNames({fragmentOfHeading(block.text())});
            }
            cursor.setPosition(block.position() + start);
            cursor.setPosition(block.position() + start + length, QTextCursor::KeepAnchor);
            cursor.setCharFormat(format);
        }
    }
    cursor.endEditBlock();
}

void MarkdownBrowser::findNext(const QString& words) {
    if (!words.isEmpty() && !find(words)) {
        moveCursor(QTextCursor::Start);
        find(words);
    }
    if (textCursor().hasSelection()) {
        QScrollBar* bar = verticalScrollBar();
        bar->setValue(bar->value() + cursorRect().top() - viewport()->height() / 3);
    }
}

void MarkdownBrowser::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && !source().isEmpty()) {
        styleDocument();
    }
}

} // namespace desirepath
