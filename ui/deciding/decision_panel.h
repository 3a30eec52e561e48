#pragma once

#include "ui/deciding/wording_editor.h"
#include "ui/session/session.h"

#include <QFrame>

class QBoxLayout;
class QToolButton;

namespace desirepath {

class MarkedLabel;

/// All that one decision needs in view: the sentence, what the target is about, and the evidence;
/// and the analyst's wording and note.
class DecisionPanel : public QFrame {
    Q_OBJECT

public:
    explicit DecisionPanel(Session& session);

    void showCandidate(const Candidate& candidate, const Ranker* ranker);
    /// `more` goes beside the heading, and `changeTarget` gets a button beside the target.
    void addButtons(QLayout* buttons, QWidget* more, QAction* changeTarget);

    /// Copies the wording and the note into a decision on the candidate that is shown.
    void applyTo(Decision& decision) const;
    /// On a decided candidate an edit is saved; otherwise it waits for the decision, as a draft.
    void keepEdits();
    WordingEditor& wording() const { return *wording_; }

signals:
    /// Enter was pressed in a field.
    void editingDone();

private:
    bool isEdited() const { return reworded_ || noteEdited_; }
    /// What stands on the candidate, with what is being typed.
    Decision edited() const;
    /// Only its note, wording and section.
    Decision standingDraft() const;
    void showMade();
    void showVerdict();
    QString headingText() const;
    /// Why it is suggested, unless another accepted link wants its words.
    MarkedText explanationOf(const Candidate& candidate) const;

    Session& session_;
    Candidate candidate_;
    bool reworded_ = false;
    bool noteEdited_ = false;
    Decision shownDraft_;
    QString whySuggested_;
    /// Keeps what is being typed, in case the program never sees the end of it.
    QTimer typing_;

    WordingEditor* wording_;
    ElidedLabel* heading_;
    MarkedLabel* opening_;
    MarkedLabel* explanation_;
    MarkedLabel* reasons_;
    QLineEdit* noteField_;
    QBoxLayout* headingRow_;
    QToolButton* changeTarget_;
    QBoxLayout* layout_;
};

} // namespace desirepath
