#include "ui/deciding/wording_editor.h"

#include "core/review/title_words.h"
#include "core/site/document_reader.h"
#include "ui/deciding/word_picker.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/fitted_field.h"
#include "ui/widgets/qt_text.h"

#include <QAction>
#include <QEvent>
#include <QKeyEvent>
#include <QTimer>

namespace desirepath {

WordingEditor::WordingEditor(QWidget* owner)
    : QObject(owner),
      widgets_{plainLabel({}, "muted"),
               addCommand(owner, "Previous mention or sentence",
                          {Qt::Key_BracketLeft, Qt::Key_Comma}, [this] { step(-1); }),
               addCommand(owner, "Next mention or sentence", {Qt::Key_BracketRight, Qt::Key_Period},
                          [this] { step(1); }),
               new ElidedLabel("hint"),
               new WordPicker,
               new FittedField("Words of the link", "Link's words (W)"),
               new FittedField("New sentence", "A new sentence, with [the link's words]"),
               linkButton("+ Sentence  I")} {
    addCommand(owner, "Pick the link's words with the arrow keys", {Qt::Key_V}, [this] {
        if (const TextRange offered = offeredWords(); !offered.isEmpty()) {
            moveTo(offered);
        }
        widgets_.picker->setFocus();
    });
    addCommand(owner, "Type the link's words", {Qt::Key_W},
               [this] { widgets_.words->setFocus(Qt::ShortcutFocusReason); });
    QAction* write = addCommand(owner, "Write a new sentence for the link", {Qt::Key_I}, [this] {
        widgets_.sentence->show();
        widgets_.sentence->setFocus();
        widgets_.sentence->end(false);
    });
    widgets_.addSentence->setToolTip(write->toolTip());
    connect(widgets_.addSentence, &QToolButton::clicked, write, &QAction::trigger);
    widgets_.sentence->installEventFilter(this);
    widgets_.words->installEventFilter(this);
    connect(widgets_.picker, &WordPicker::picked, this, &WordingEditor::takePicked);
    connect(widgets_.picker, &WordPicker::focusLost, this, &WordingEditor::finished);
    connect(widgets_.picker, &WordPicker::confirmed, this, &WordingEditor::finished);
    connect(widgets_.picker, &WordPicker::confirmed, this, &WordingEditor::confirmed);
    connect(widgets_.words, &QLineEdit::textEdited, this, &WordingEditor::takeTypedWords);
    connect(widgets_.sentence, &QLineEdit::textEdited, this, &WordingEditor::takeTypedSentence);
    for (QLineEdit* field : {widgets_.words, widgets_.sentence}) {
        connect(field, &QLineEdit::editingFinished, this, &WordingEditor::finishTyping);
        connect(field, &QLineEdit::returnPressed, this, &WordingEditor::confirmed);
    }
}

bool WordingEditor::eventFilter(QObject* watched, QEvent* event) {
    if (watched == widgets_.words) {
        // Enter would drop words that are not there, as if they had been taken.
        const int key =
            event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        return wordsAreMissing_ && (key == Qt::Key_Return || key == Qt::Key_Enter);
    }
    if (event->type() == QEvent::FocusOut) {
        // Not while the focus is still on its way, nor when only the window has lost it.
        QTimer::singleShot(0, this, [this] {
            QLineEdit* field = widgets_.sentence;
            field->setVisible(isNew() || field->window()->focusWidget() == field);
        });
    }
    return false;
}

void WordingEditor::open(const Miner& miner, const Candidate& candidate) {
    miner_ = miner;
    candidate_ = candidate;
    targetTitle_ = miner.site().title(candidate.target);
    document_ = DocumentReader(miner.site()).read(candidate.source);
    sentenceStarts_ = sentenceStarts(document_);
    mentions_.clear();
    for (const Mention& mention : miner.mentionsOf(candidate.source, candidate.target)) {
        mentions_.push_back({mention.begin, mention.end()});
    }
    std::ranges::sort(mentions_, {}, &TextRange::begin);
    mention_ = 0;
    beforeSelection_.reset();
}

void WordingEditor::take(const Miner& miner, const Decision* made) {
    origin_ = place_ = shownPlace(miner, candidate_, made, document_.text);
    sentence_ = made != nullptr ? markedSentence(made->sentence, made->anchor) : Snippet{};
    wanted_ =
        isNew() ? sentence_.words()
                : std::string_view(document_.text).substr(place_.begin, place_.end - place_.begin);
    refresh();
}

void WordingEditor::applyTo(Decision& decision) const {
    if (!document_.text.empty() || isNew() || !decision.sentence.empty()) {
        setWording(decision, document_.text, place(), sentence_);
    }
}

TextRange WordingEditor::offeredWords() const {
    return miner_ && !isNew() && place_.isEmpty() && !document_.text.empty()
               ? titleWordsIn(*miner_, candidate_, document_,
                              sentenceAround(document_.text, place_))
               : TextRange{};
}

std::size_t WordingEditor::sentenceNumber() const {
    const auto after = std::ranges::upper_bound(sentenceStarts_, place_.begin);
    return std::size_t(std::max<std::ptrdiff_t>(after - sentenceStarts_.begin(), 1) - 1);
}

void WordingEditor::step(int by) {
    const auto stepped = [by](std::size_t from, std::size_t count) {
        return (from + count + std::size_t(by)) % count;
    };
    if (stepsByMention()) {
        mention_ = stepped(mention_, mentions_.size());
        moveTo(mentions_[mention_]);
    } else if (!sentenceStarts_.empty()) {
        const std::uint32_t start =
            sentenceStarts_[stepped(sentenceNumber(), sentenceStarts_.size())];
        moveTo({start, start});
    }
}

void WordingEditor::moveTo(TextRange place) {
    beforeSelection_.reset();
    origin_ = place_ = place;
    refresh();
    emit edited();
    emit finished();
}

void WordingEditor::chooseAt(std::uint32_t position) {
    if (stepsByMention()) {
        const auto there = std::ranges::find_if(mentions_, [&](TextRange mention) {
            return mention.begin <= position && position <= mention.end;
        });
        if (there != mentions_.end()) {
            moveTo(*there);
        }
        return;
    }
    // A click in the same sentence must not drop the words that were picked in it.
    const auto after = std::ranges::upper_bound(sentenceStarts_, position);
    if (after != sentenceStarts_.begin() && *(after - 1) != sentenceStarts_[sentenceNumber()]) {
        moveTo({*(after - 1), *(after - 1)});
    }
}

void WordingEditor::chooseWords(TextRange words) {
    constexpr std::size_t longestWords = 120;
    const std::string_view text = std::string_view(document_.text).substr(0, words.end);
    if (isNew() || words.begin >= text.size() || text.size() - words.begin > longestWords ||
        text.find('\n', words.begin) != text.npos) {
        return;
    }
    if (const auto found = findWords(document_, text.substr(words.begin), words, words)) {
        const TextRange before = beforeSelection_.value_or(place_);
        moveTo(*found);
        beforeSelection_ = before;
    }
}

void WordingEditor::giveUpWords(TextRange words) {
    if (beforeSelection_ && place_.overlaps(words)) {
        moveTo(*beforeSelection_);
    }
}

void WordingEditor::takePicked(TextRange words) {
    beforeSelection_.reset();
    if (isNew()) {
        sentence_.begin = words.begin;
        sentence_.end = words.end;
    } else {
        origin_ = place_ = {pickerOffset_ + words.begin, pickerOffset_ + words.end};
    }
    refresh(widgets_.picker);
    wanted_ = widgets_.words->text().toStdString();
    emit edited();
}

void WordingEditor::takeTypedWords() {
    beforeSelection_.reset();
    wanted_ = trimmed(widgets_.words->text().toStdString());
    bool isThere = wanted_.empty();
    if (isNew()) {
        const Snippet marked = withWordsMarked(sentence_.text, wanted_);
        isThere = isThere || !marked.words().empty();
        sentence_ = isThere ? marked : sentence_;
    } else {
        const auto found =
            findWords(document_, wanted_, {0, std::uint32_t(document_.text.size())}, origin_);
        const bool dropsWords = wanted_.empty() && mentions_.empty();
        place_ = found.value_or(dropsWords ? TextRange{origin_.begin, origin_.begin} : origin_);
        isThere = isThere || found;
    }
    wordsAreMissing_ = !isThere;
    refresh(widgets_.words);
    emit edited();
}

void WordingEditor::takeTypedSentence() {
    const std::string typed = widgets_.sentence->text().toStdString();
    sentence_ = markedSentence(typed, wanted_);
    if (sentence_.words().empty()) {
        sentence_ = markedSentence(typed, targetTitle_);
    }
    if (!isNew() && place_.isEmpty() && !mentions_.empty()) {
        origin_ = place_ = mentions_[mention_];
    }
    refresh(widgets_.sentence);
    emit edited();
}

void WordingEditor::finishTyping() {
    origin_ = place_;
    refresh();
    emit finished();
}

void WordingEditor::showInPicker() {
    if (isNew()) {
        return widgets_.picker->showSentence(sentence_);
    }
    if (document_.text.empty()) {
        return widgets_.picker->showRemark(
            "Text not checked: the project has no text for this page.");
    }
    const TextRange shown = sentenceAround(document_.text, place_);
    pickerOffset_ = shown.begin;
    std::vector<TextRange> links;
    for (const TextSpan& span : document_.spans) {
        if (span.kind == SpanKind::Link && shown.overlaps({span.begin, span.end})) {
            links.push_back({std::max(span.begin, shown.begin) - shown.begin,
                             std::min(span.end, shown.end) - shown.begin});
        }
    }
    widgets_.picker->showSentence({document_.text.substr(shown.begin, shown.end - shown.begin),
                                   place_.begin - shown.begin, place_.end - shown.begin},
                                  links);
}

QString WordingEditor::hintText() const {
    if (wordsAreMissing_) {
        return isNew() ? "These words are not in the new sentence. Esc drops them"
                       : "These words are not on this page. Esc drops them";
    }
    if (isNew() && sentence_.words().empty()) {
        return "Pick the link's words, or put them in [brackets]";
    }
    if (isNew() && sentence_.text.find('[') != std::string::npos) {
        return "Other brackets stay as text. Click to pick other words";
    }
    if (isNew()) {
        const Snippet before = snippetAround(document_.text, place_.begin, place_.begin);
        return before.text.empty() ? "New sentence"
                                   : "New sentence, after “" + isolated(before.text) + "”";
    }
    if (!mentions_.empty() || document_.text.empty()) {
        return {};
    }
    if (const auto [begin, end] = offeredWords(); begin != end) {
        return "No words yet: V takes “" + isolated(document_.text.substr(begin, end - begin)) +
               "”";
    }
    return place_.isEmpty() ? "No words yet: pick some (V), or add a sentence (I)"
                            : "The link goes on the marked words";
}

QString WordingEditor::countText() const {
    if (stepsByMention()) {
        return isOnMention() ? QString("mention %1 of %2").arg(mention_ + 1).arg(mentions_.size())
                             : toQt(counted(mentions_.size(), "mention"));
    }
    return sentenceStarts_.empty()
               ? QString()
               : QString("sentence %1 of %2").arg(sentenceNumber() + 1).arg(sentenceStarts_.size());
}

void WordingEditor::refresh(const QWidget* busy) {
    wordsAreMissing_ = wordsAreMissing_ && busy == widgets_.words;
    const auto under = std::ranges::find_if(
        mentions_, [&](TextRange mention) { return place_.overlaps(mention); });
    if (under != mentions_.end() && !isOnMention()) {
        mention_ = std::size_t(under - mentions_.begin());
    }
    widgets_.hint->setText(hintText());
    widgets_.hint->setVisible(!widgets_.hint->text().isEmpty());
    if (busy != widgets_.picker) {
        showInPicker();
    }
    const auto fill = [busy](QLineEdit* field, std::string_view text) {
        if (field != busy) {
            field->setText(toQt(text));
            field->setCursorPosition(0);
        }
    };
    Decision worded;
    applyTo(worded);
    fill(widgets_.words, worded.anchor);
    fill(widgets_.sentence, worded.sentence);
    widgets_.sentence->setVisible(isNew() || widgets_.sentence->hasFocus());
    setRole(widgets_.words, wordsAreMissing_ ? "invalid" : "");
    widgets_.words->setEnabled(!document_.text.empty() || isNew());
    widgets_.count->setText(countText());
    for (QAction* action : {widgets_.previous, widgets_.next}) {
        action->setEnabled((stepsByMention() ? mentions_.size() : sentenceStarts_.size()) > 1);
    }
    emit changed();
}

} // namespace desirepath
