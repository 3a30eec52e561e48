#pragma once

#include "ui/deciding/wording_editor.h"
#include "ui/session/session.h"

#include <QFrame>

class QBoxLayout;

namespace desirepath {

class MarkedLabel;

/// All that one decision needs in view: the sentence, what the target is about, and the evidence;
/// and the analyst's wording and note.
class DecisionPanel : public QFrame {
    Q_OBJECT

public:
    explicit DecisionPanel(Session& session);

    void showCandidate(const Candidate& candidate, const Ranker* ranker);
    void addButtons(QLayout* buttons);

    /// Copies the wording and the note into a decision on the candidate that is shown.
    void applyTo(Decision& decision) const;
    /// On a decided candidate an edit is saved; otherwise it waits for the decision, as a draft.
    void keepEdits();
    WordingEditor& wording() const { return *wording_; }

signals:
    /// Enter was pressed in a field.
    void editingDone();

private:
    void showMade(const Decision* made);
    void showVerdict();

    Session& session_;
    Candidate candidate_;
    bool reworded_ = false;
    bool noteEdited_ = false;

    WordingEditor* wording_;
    ElidedLabel* heading_;
    MarkedLabel* opening_;
    MarkedLabel* explanation_;
    MarkedLabel* reasons_;
    QLineEdit* noteField_;
    QBoxLayout* layout_;
};

} // namespace desirepath
