#include "ui/shell/site_totals.h"

#include "core/project/overview.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QLabel>

namespace desirepath {

SiteTotals::SiteTotals() : figures_(plainLabel({}, "muted")), badge_(plainLabel({}, "badge")) {
    setLayout(row({figures_, column({stretch, badge_, stretch}, {}, 0)}, {}, 10));
    hide();
}

void SiteTotals::follow(const Session& session) {
    for (const auto signal :
         {&Session::decisionsChanged, &Session::minerChanged, &Session::siteChanged}) {
        connect(&session, signal, this, [this, &session] { showFigures(session); });
    }
    showFigures(session);
    show();
}

void SiteTotals::showFigures(const Session& session) {
    const auto accepted =
        std::size_t(std::ranges::count(session.decisions(), Verdict::Accepted, &Decision::verdict));
    figures_->setText(
        toQt(fmt::format("{} · {} accepted · {} rejected", sizeSummary(session.miner()),
                         grouped(accepted), grouped(session.decisions().size() - accepted))));
    QStringList marks;
    if (session.site().facts().simulated || session.miner().paths().totals().estimated > 0) {
        marks << (session.site().facts().simulated ? "Simulated paths" : "Estimated paths");
    }
    if (session.settings()["first-day"] != 0 || session.settings()["last-day"] != 0) {
        marks << "Some days only";
    }
    badge_->setText(marks.join(" · "));
    badge_->setVisible(!marks.isEmpty());
}

} // namespace desirepath
