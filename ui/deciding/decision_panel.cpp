#include "ui/deciding/decision_panel.h"

#include "core/mining/path_details.h"
#include "core/review/own_links.h"
#include "core/site/page_search.h"
#include "ui/deciding/word_picker.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/fitted_field.h"
#include "ui/widgets/marked_text.h"
#include "ui/widgets/qt_text.h"

#include <QAction>
#include <QtMath>

namespace desirepath {

DecisionPanel::DecisionPanel(Session& session)
    : session_(session),
      wording_(new WordingEditor(this)),
      heading_(new ElidedLabel("strong")),
      opening_(new MarkedLabel("What the target is about", 2, true)),
      explanation_(new MarkedLabel("Why it is suggested", 2)),
      reasons_(new MarkedLabel("What weighs most in the score", 2, true)),
      noteField_(new FittedField("Note", "Note (N)")),
      changeTarget_(linkButton("Change  H")) {
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    explanation_->setFont(small);
    reasons_->setFont(small);
    addCommand(this, "Write a note", {Qt::Key_N}, [this] { noteField_->setFocus(); });
    const WordingEditor::Widgets& parts = wording_->widgets();
    // The hint takes one of the sentence's lines, so that nothing around them moves.
    QFrame* sentence = frame(column({parts.hint, {parts.picker, 1}}, {}, 0));
    const int lineHeight = qCeil(QFontMetricsF(font()).lineSpacing());
    parts.hint->setFixedHeight(lineHeight);
    sentence->setFixedHeight(4 * lineHeight + 3);
    headingRow_ = row({{heading_, 1},
                       iconButton("left", parts.previous),
                       parts.count,
                       iconButton("right", parts.next)},
                      {}, 0);
    layout_ = column(
        {headingRow_,
         frame(column({sentence, row({{opening_, 1}, changeTarget_}, {}, 2)}, {10, 5, 6, 4}, 3),
               "card"),
         column({explanation_, reasons_}, {}, 0),
         row({parts.words, noteField_, parts.addSentence}, {}, 4), parts.sentence},
        {12, 2, 12, 8}, 5);
    typing_.setSingleShot(true);
    typing_.setInterval(250);
    connect(&typing_, &QTimer::timeout, this, [this] { session_.keepDraft(edited()); });
    const auto noteTyping = [this](bool& what) {
        what = true;
        if (!typing_.isActive()) {
            typing_.start();
        }
    };
    setLayout(layout_);
    connect(wording_, &WordingEditor::edited, this, [this, noteTyping] { noteTyping(reworded_); });
    connect(wording_, &WordingEditor::finished, this, &DecisionPanel::keepEdits);
    connect(wording_, &WordingEditor::confirmed, this, &DecisionPanel::editingDone);
    connect(noteField_, &QLineEdit::textEdited, this,
            [this, noteTyping] { noteTyping(noteEdited_); });
    connect(noteField_, &QLineEdit::editingFinished, this, &DecisionPanel::keepEdits);
    connect(noteField_, &QLineEdit::returnPressed, this, &DecisionPanel::editingDone);
    connect(&session, &Session::decisionsChanged, this, &DecisionPanel::showVerdict);
    connect(&session, &Session::draftsChanged, this, &DecisionPanel::showVerdict);
}

void DecisionPanel::addButtons(QLayout* buttons, QWidget* more, QAction* changeTarget) {
    layout_->addLayout(buttons);
    headingRow_->addWidget(more);
    changeTarget_->setToolTip(changeTarget->toolTip());
    connect(changeTarget_, &QToolButton::clicked, changeTarget, &QAction::trigger);
}

void DecisionPanel::showCandidate(const Candidate& candidate, const Ranker* ranker) {
    const Miner& miner = session_.miner();
    const Decision* made = session_.decisionOrDraft(candidate.source, candidate.target);
    const bool isOwn = made != nullptr && made->method == ownMethod;
    whySuggested_ = isOwn ? "You chose this link yourself." : toQt(explain(miner, candidate));
    explanation_->setText(explanationOf(candidate));
    const auto reasons =
        ranker != nullptr && !isOwn ? ranker->reasons(candidate) : std::vector<std::string>();
    reasons_->setText({toQt(joined(reasons, ". ") + ".")});
    reasons_->setToolTip(
        plainToolTip(toQt(joined(reasons, ".\n") + ".") +
                     (reasons_->text().contains("uncommon words")
                          ? "\nUncommon words: each page's most telling words, by TF-IDF."
                          : "")));
    reasons_->setVisible(!reasons.empty());
    // A list that is ranked again must not undo what the analyst is in the middle of.
    if (candidate.source == candidate_.source && candidate.target == candidate_.target &&
        miner.mentionsOf(candidate.source, candidate.target).size() == wording_->mentionCount()) {
        return;
    }
    keepEdits();
    // Otherwise ↓ would move in the next link's sentence, while A and R still decide.
    if (wording_->widgets().picker->hasFocus()) {
        emit editingDone();
    }
    candidate_ = candidate;
    wording_->open(miner, candidate);
    showMade();
    showVerdict();
}

Decision DecisionPanel::standingDraft() const {
    Decision draft{.target = std::string(session_.site().key(candidate_.target))};
    if (const Decision* made = session_.decisionOrDraft(candidate_.source, candidate_.target)) {
        copyDraft(*made, draft);
    }
    return draft;
}

void DecisionPanel::showMade() {
    shownDraft_ = standingDraft();
    opening_->setText(targetOpening(session_.site(), shownDraft_));
    noteField_->setText(toQt(shownDraft_.note));
    noteField_->setCursorPosition(0);
    wording_->take(session_.miner(),
                   session_.decisionOrDraft(candidate_.source, candidate_.target));
}

QString DecisionPanel::headingText() const {
    const Site& site = session_.site();
    const Decision* decision = session_.book().find(candidate_.source, candidate_.target);
    const QString pair = pairText(site.title(candidate_.source), site.title(candidate_.target));
    if (decision == nullptr) {
        return session_.isSetAside(candidate_.source, candidate_.target) ? "Later: " + pair : pair;
    }
    return (decision->verdict == Verdict::Accepted ? "✓ " : "✕ ") + pair +
           (decision->reason.empty() ? "" : " (" + toQt(decision->reason) + ")");
}

void DecisionPanel::showVerdict() {
    if (candidate_.source == noPage) {
        return;
    }
    if (!isEdited() && standingDraft() != shownDraft_) {
        showMade();
    }
    heading_->setText(headingText());
    explanation_->setText(explanationOf(candidate_));
}

MarkedText DecisionPanel::explanationOf(const Candidate& candidate) const {
    const Decision* made = session_.decisionOrDraft(candidate.source, candidate.target);
    const PageId rival = rivalTarget(session_.miner(), session_.book(), candidate, made);
    const bool isRejected = made != nullptr && made->verdict == Verdict::Rejected;
    if (rival == noPage || (isRejected && made->reason != wrongPage)) {
        return {whySuggested_};
    }
    const QString title = isolated(distinctTitle(session_.site(), rival));
    if (isRejected) {
        return {"These words now lead to ", title, "."};
    }
    return {{},
            "These words are taken",
            " by your link to " + title + ". Choose other words, or keep one of the two."};
}

void DecisionPanel::applyTo(Decision& decision) const {
    decision.note = noteField_->text().toStdString();
    wording_->applyTo(decision);
}

Decision DecisionPanel::edited() const {
    Decision link = session_.standingOn(candidate_);
    link.note = noteField_->text().toStdString();
    if (reworded_) {
        wording_->applyTo(link);
    }
    return link;
}

void DecisionPanel::keepEdits() {
    if (!isEdited()) {
        return;
    }
    typing_.stop();
    const Decision link = edited();
    link.verdict == Verdict::None ? session_.keepDraft(link) : session_.save({"Edit", {link}});
    shownDraft_ = standingDraft();
    reworded_ = noteEdited_ = false;
}

} // namespace desirepath
