#pragma once

#include "core/review/wording.h"

#include <QPlainTextEdit>

namespace desirepath {

/// A sentence in which the words of a link are marked, and can be picked with the mouse or the
/// arrow keys. Ranges are bytes of the sentence.
class WordPicker : public QPlainTextEdit {
    Q_OBJECT

public:
    WordPicker();

    /// The words in `links` lead somewhere already, and cannot be picked.
    void showSentence(const Snippet& sentence, const std::vector<TextRange>& links = {});
    /// Shows a remark in which nothing can be picked.
    void showRemark(const QString& remark);

signals:
    void picked(TextRange words);
    /// The button was released, or Enter pressed.
    void confirmed();
    void focusLost();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Word {
        TextRange bytes;
        bool isLinked = false;
    };

    int positionOf(std::uint32_t byte) const;
    /// The word under the point, or the last one before it.
    int wordAt(QPoint point) const;
    /// False, and nothing changes, if there is no such word or a link lies between the two.
    bool pick(int from, int to);
    void paintMarks();
    void scrollToMark();

    Snippet sentence_;
    std::vector<TextRange> links_;
    std::vector<Word> words_;
    /// The marked words run from the one to the other, either way round; -1 for none.
    int fixedEnd_ = -1;
    int movingEnd_ = -1;
};

} // namespace desirepath
