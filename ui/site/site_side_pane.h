#pragma once

#include "ui/session/session.h"
#include "ui/site/depth_chart.h"
#include "ui/site/site_wording.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace desirepath {

class RoleButton;

/// Beside the table: what its rows are, their depths, and the selected page.
class SiteSidePane : public QFrame {
public:
    SiteSidePane(Session& session, const std::function<void()>& open);

    DepthChart& chart() { return *chart_; }
    void showFigure(SiteFigure figure, const SiteCounts& counts);
    /// Nothing is shown for noPage.
    void showPage(PageId page);

private:
    Session& session_;
    QLabel* figure_;
    QLabel* advice_;
    QLabel* depthTitle_;
    DepthChart* chart_;
    QLabel* notes_;
    QLabel* title_;
    QLabel* address_;
    RoleButton* role_;
    QFrame* page_;
};

} // namespace desirepath
