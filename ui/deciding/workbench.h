#pragma once

#include "ui/session/session.h"

#include <QWidget>

class QSettings;
class QSplitter;

namespace desirepath {

class CandidatePane;
struct EmptyState;
class EvidencePane;
class FunnelPanel;

/// The funnel, the evidence and the candidates around one selection, beside a view's own pane.
class Workbench : public QWidget {
public:
    Workbench(Session& session, QWidget* sidePane);

    CandidatePane& candidates() const { return *candidates_; }
    FunnelPanel& funnel() const { return *funnel_; }
    /// For a side pane that holds no titles.
    void widenCandidates();

    /// The page whose funnel is shown while no candidate is selected.
    void setHome(PageId page);
    /// Selects a page as the source for the present target, or says why it is no candidate.
    void pick(PageId page);

    void saveState(QSettings& state) const;
    void restoreState(const QSettings& state);

private:
    void followCandidate();
    /// Why an article with no link to the target is not listed, and how to list it.
    void explainUnlisted(PageId page, EmptyState& why);
    void shareMiddle(bool withLowDrawing);

    Session& session_;
    PageId home_ = noPage;
    PageId target_ = noPage;
    FunnelPanel* funnel_;
    EvidencePane* evidence_;
    CandidatePane* candidates_;
    QSplitter* middle_;
    QSplitter* columns_;
    bool isDrawingLow_ = false;
    /// How the middle is shared while the other kind of drawing is shown.
    QByteArray otherMiddle_;
};

} // namespace desirepath
