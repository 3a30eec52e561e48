#pragma once

#include "ui/deciding/candidate_model.h"
#include "ui/widgets/placeholder.h"

#include <QFrame>

class QBoxLayout;
class QLabel;
class QTableView;

namespace desirepath {

class DecisionPanel;
class ElidedLabel;

/// The ranked candidates, and the keys and buttons that decide them.
class CandidatePane : public QFrame {
    Q_OBJECT

public:
    explicit CandidatePane(Session& session);

    /// Keeps the selected pair if it is still listed, and otherwise selects the first undecided
    /// one. Whoever is still at the top stays there under another ranking.
    void setList(RankedList list, const QString& title, const EmptyState& whenEmpty);
    /// Takes the list away until the next one comes, so that no key can decide an outdated one.
    void suspend();
    /// What to show once every candidate is decided.
    void setWhenDone(EmptyState state) { whenDone_ = std::move(state); }
    /// Puts controls under the title.
    void addControls(QLayout* controls);

    /// False if the pair is not listed.
    bool select(PageId source, PageId target);
    /// Selects no candidate, and says why.
    void selectNone(const EmptyState& why);
    /// The same for a page that was picked elsewhere, which is explained even if the list is empty.
    void explainPick(const EmptyState& why);
    std::optional<Candidate> current() const;
    const CandidateModel& model() const { return *model_; }
    DecisionPanel& panel() const { return *panel_; }

signals:
    void currentChanged();
    /// The list was made after the decision on this pair that is now undone.
    void undoneIsNotListed(desirepath::PageId source, desirepath::PageId target);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addCommands();
    void sizeCards(RankedList::Rows rows);
    void showListOrWhyNot();
    void showCurrent();
    void selectRow(int row);
    /// On the first row, with nothing typed or decided there.
    bool isAtStart() const;
    /// Moves the selected pair up in the next list, so that no more rows stand before it than were
    /// passed over. Otherwise a new order could carry the work past thousands of better links.
    void holdPlaceIn(std::vector<Candidate>& next) const;
    bool isOpen(int row) const;
    /// The next row that is neither decided nor set aside after `row`, going round; -1 if there is
    /// none.
    int nextOpenAfter(int row) const;
    void step(int rows);
    /// Ascending; none if no key may act on them now.
    std::set<int> rowsToActOn();
    void skip();
    void setAside();
    void decide(Verdict verdict, const std::string& reason = {});
    Decision decisionAt(int row, Verdict verdict) const;
    void followUndo(const SavedChange& saved);

    Session& session_;
    bool suspended_ = true;
    EmptyState whenDone_{"All decided",
                         "Every candidate in this list has a verdict, or waits for later."};
    EmptyState whenEmpty_;
    CandidateModel* model_;
    ElidedLabel* title_;
    QLabel* order_;
    QLabel* note_;
    QBoxLayout* header_;
    QTableView* list_;
    Placeholder* listPlace_;
    DecisionPanel* panel_;
    Placeholder* panelPlace_;
};

} // namespace desirepath
