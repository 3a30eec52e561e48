#pragma once

#include "core/mining/miner.h"
#include "ui/deciding/link_words.h"

#include <QPlainTextEdit>

namespace desirepath {

/// A page's text with its links, and its mentions of one target.
struct ShownPage {
    PageId page = noPage;
    Document document;
    std::vector<TextRange> mentions;

    static ShownPage of(const Miner& miner, PageId page, PageId target);
};

/// Shows a page as text, never as HTML, scrolled to the words that would take the link.
class PageViewer : public QPlainTextEdit {
    Q_OBJECT

public:
    PageViewer();

    void setPage(ShownPage page);
    PageId page() const { return shown_.page; }
    /// An empty range stands for its sentence, and none for the first mention.
    void mark(std::optional<TextRange> place);
    /// The words of the links that were accepted in the page, and are still to make.
    void showAccepted(std::span<const Decision> links);
    /// What `work` marks does not scroll the text that the analyst is at.
    void keepPlaceWhile(const std::function<void()>& work);

signals:
    /// With a byte offset in the page's text.
    void clickedAt(std::uint32_t position);
    void selected(TextRange words);

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void fill();
    void paintMarks();
    TextRange markedWords() const;
    QTextCursor cursorOver(TextRange range) const;

    ShownPage shown_;
    std::optional<TextRange> marked_;
    std::vector<TextRange> accepted_;
    /// The place in the widget's document of each byte of the text.
    std::vector<int> places_;
};

} // namespace desirepath
