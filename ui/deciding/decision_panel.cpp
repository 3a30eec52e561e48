#include "ui/deciding/decision_panel.h"

#include "core/mentions/opening.h"
#include "core/mining/path_details.h"
#include "ui/deciding/word_picker.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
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
      reasons_(new MarkedLabel("What weighs most in the score", 3, true)),
      noteField_(decisionField("Note", "Note (N)")) {
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.92);
    reasons_->setFont(small);
    addCommand(this, "Write a note", {Qt::Key_N}, [this] { noteField_->setFocus(); });
    const WordingEditor::Widgets& parts = wording_->widgets();
    // The hint takes one of the sentence's lines, so that nothing around them moves.
    QFrame* sentence = frame(column({parts.hint, {parts.picker, 1}}, {}, 0));
    const int lineHeight = qCeil(QFontMetricsF(font()).lineSpacing());
    parts.hint->setFixedHeight(lineHeight);
    sentence->setFixedHeight(4 * lineHeight + 3);
    layout_ = column({row({{heading_, 1},
                           iconButton("left", parts.previous),
                           parts.count,
                           iconButton("right", parts.next)},
                          {}, 0),
                      frame(column({sentence, opening_}, {10, 6, 10, 6}, 3), "card"),
                      column({explanation_, reasons_}, {}, 0),
                      row({{parts.words, 1}, {noteField_, 1}}), parts.sentence},
                     {12, 4, 12, 10});
    setLayout(layout_);
    connect(wording_, &WordingEditor::edited, this, [this] { reworded_ = true; });
    connect(wording_, &WordingEditor::finished, this, &DecisionPanel::keepEdits);
    connect(wording_, &WordingEditor::confirmed, this, &DecisionPanel::editingDone);
    connect(noteField_, &QLineEdit::textEdited, this, [this] { noteEdited_ = true; });
    connect(noteField_, &QLineEdit::editingFinished, this, &DecisionPanel::keepEdits);
    connect(noteField_, &QLineEdit::returnPressed, this, &DecisionPanel::editingDone);
    connect(&session, &Session::decisionsChanged, this, &DecisionPanel::showVerdict);
}

void DecisionPanel::addButtons(QLayout* buttons) {
    layout_->addLayout(buttons);
}

void DecisionPanel::showCandidate(const Candidate& candidate, const Ranker* ranker) {
    const Miner& miner = session_.miner();
    const Site& site = session_.site();
    explanation_->setText({toQt(explain(miner, candidate))});
    const auto reasons =
        ranker != nullptr ? ranker->reasons(candidate) : std::vector<std::string>();
    reasons_->setText({toQt(joined(reasons, ". ") + ".")});
    reasons_->setVisible(!reasons.empty());
    // A list that is ranked again must not undo what the analyst is in the middle of.
    if (candidate.source == candidate_.source && candidate.target == candidate_.target &&
        miner.mentionsOf(candidate.source, candidate.target).size() == wording_->mentionCount()) {
        return;
    }
    keepEdits();
    candidate_ = candidate;
    const std::string opening = openingOf(site, candidate.target, 260);
    opening_->setText({{},
                       isolated(site.title(candidate.target)) + ": ",
                       toQt(opening.empty() ? site.url(candidate.target) : opening)});
    wording_->open(miner, candidate);
    showMade(session_.decisionOrDraft(candidate.source, candidate.target));
    showVerdict();
}

void DecisionPanel::showMade(const Decision* made) {
    noteField_->setText(made != nullptr ? toQt(made->note) : QString());
    noteField_->setCursorPosition(0);
    wording_->take(session_.miner(), made);
}

void DecisionPanel::showVerdict() {
    if (candidate_.source == noPage) {
        return;
    }
    const Site& site = session_.site();
    const Decision* decision = session_.book().find(candidate_.source, candidate_.target);
    QString text = pairText(site.title(candidate_.source), site.title(candidate_.target));
    if (decision != nullptr) {
        text = (decision->verdict == Verdict::Accepted ? "✓ " : "✕ ") + text +
               (decision->reason.empty() ? "" : " (" + toQt(decision->reason) + ")");
        if (!reworded_ && !noteEdited_ &&
            !session_.isBeingSaved(candidate_.source, candidate_.target)) {
            showMade(decision);
        }
    }
    heading_->setText(text);
}

void DecisionPanel::applyTo(Decision& decision) const {
    decision.note = noteField_->text().toStdString();
    wording_->applyTo(decision);
}

void DecisionPanel::keepEdits() {
    if (!reworded_ && !noteEdited_) {
        return;
    }
    Decision edited = session_.standingOn(candidate_);
    edited.note = noteField_->text().toStdString();
    if (reworded_) {
        wording_->applyTo(edited);
    }
    reworded_ = noteEdited_ = false;
    edited.verdict == Verdict::None ? session_.keepDraft(edited)
                                    : session_.save({"Edit", {edited}});
}

} // namespace desirepath
