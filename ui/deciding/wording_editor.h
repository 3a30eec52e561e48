#pragma once

#include "ui/deciding/link_words.h"

#include <QObject>

class QAction;
class QLabel;
class QLineEdit;
class QToolButton;
class QWidget;

namespace desirepath {

class ElidedLabel;
class WordPicker;

/// The analyst's choice of where one link goes: a mention, other words of the page, or a new
/// sentence. Its owner lays out the widgets.
class WordingEditor : public QObject {
    Q_OBJECT

public:
    struct Widgets {
        /// "mention 1 of 3", and the commands that step from one to the next.
        QLabel* count;
        QAction* previous;
        QAction* next;
        /// What is still to do, or where a new sentence goes.
        ElidedLabel* hint;
        WordPicker* picker;
        QLineEdit* words;
        /// Shown while it has a sentence or the focus. The button asks for it.
        QLineEdit* sentence;
        QToolButton* addSentence;
    };

    explicit WordingEditor(QWidget* owner);

    const Widgets& widgets() const { return widgets_; }
    void open(const Miner& miner, const Candidate& candidate);
    /// Shows the wording of a decision or a draft or, for null, the suggested one.
    void take(const Miner& miner, const Decision* made);
    void applyTo(Decision& decision) const;
    std::size_t mentionCount() const { return mentions_.size(); }
    /// In the source's text.
    TextRange place() const { return isNew() ? TextRange{place_.begin, place_.begin} : place_; }

    /// For a click in the page: takes the mention there or, where none is in use, the sentence.
    void chooseAt(std::uint32_t position);
    /// For a selection in the page. One that could not be a link's words is passed over.
    void chooseWords(TextRange words);
    /// Goes back to the words from before that selection, which was meant for another link.
    void giveUpWords(TextRange words);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

signals:
    /// What is shown has changed, for whatever reason.
    void changed();
    /// The analyst has changed it, and may go on.
    void edited();
    /// The analyst has left off.
    void finished();
    /// Enter was pressed.
    void confirmed();

private:
    bool isNew() const { return !sentence_.text.empty(); }
    bool stepsByMention() const { return !mentions_.empty() && !isNew(); }
    bool isOnMention() const { return place_.overlaps(mentions_[mention_]); }
    /// Where the link has no words, those of the target's title that its sentence has.
    TextRange offeredWords() const;
    std::size_t sentenceNumber() const;
    void step(int by);
    void moveTo(TextRange place);
    void takePicked(TextRange words);
    void takeTypedWords();
    void takeTypedSentence();
    void finishTyping();
    /// Brings every widget up to date but the one that is being worked in.
    void refresh(const QWidget* busy = nullptr);
    void showInPicker();
    QString hintText() const;
    QString countText() const;

    std::optional<Miner> miner_;
    Candidate candidate_;
    std::string targetTitle_;
    Document document_;
    /// In the order of the page.
    std::vector<TextRange> mentions_;
    std::vector<std::uint32_t> sentenceStarts_;
    std::size_t mention_ = 0;
    TextRange place_;
    std::optional<TextRange> beforeSelection_;
    Snippet sentence_;
    /// Typed words are looked for around here, however far the first letters have led.
    TextRange origin_;
    /// The words that a new sentence with no brackets is searched for.
    std::string wanted_;
    /// The text lacks what is being typed as the link's words.
    bool wordsAreMissing_ = false;
    std::uint32_t pickerOffset_ = 0;
    Widgets widgets_;
};

} // namespace desirepath
