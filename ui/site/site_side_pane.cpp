#include "ui/site/site_side_pane.h"

#include "ui/rules/role_button.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/qt_text.h"

#include <QScrollArea>

namespace desirepath {

SiteSidePane::SiteSidePane(Session& session, const std::function<void()>& open)
    : session_(session),
      figure_(plainLabel({}, "title")),
      advice_(wrappedLabel()),
      depthTitle_(plainLabel("Clicks from the front page", "strong")),
      chart_(new DepthChart),
      notes_(wrappedLabel({}, "muted")),
      title_(new ElidedLabel("strong")),
      address_(new ElidedLabel("muted")),
      role_(new RoleButton(session, "Role of this page")) {
    QPushButton* button = pushButton("Open in Explore", this, open, "primary");
    button->setToolTip("Open in Explore (Enter)");
    page_ = frame(column({title_, address_, row({button, stretch, role_}, {0, 5, 0, 0})},
                         {14, 10, 14, 12}, 3),
                  "bottom");
    auto* scrolled = new QScrollArea;
    scrolled->setFrameShape(QFrame::NoFrame);
    scrolled->setWidgetResizable(true);
    scrolled->setFocusPolicy(Qt::NoFocus);
    scrolled->setWidget(
        frame(column({column({figure_, advice_}), column({depthTitle_, chart_}), notes_, stretch},
                     {14, 12, 14, 10}, 16),
              "surface"));
    setLayout(column({{scrolled, 1}, page_}, {}, 0));
    setMinimumWidth(250);
    connect(chart_, &Chart::failed, &session, &Session::failed);
    showPage(noPage);
}

void SiteSidePane::showFigure(SiteFigure figure, const SiteCounts& counts) {
    const FigureWords words = wordsFor(figure, counts);
    figure_->setText(figure == SiteFigure::All ? "Where to start" : words.name);
    advice_->setText(words.advice);
    const bool isOfPages = counts.links && figure != SiteFigure::Broken;
    const bool hasDepth = isOfPages && counts.links->frontPage() != noPage;
    depthTitle_->setVisible(hasDepth);
    chart_->setVisible(hasDepth);
    QStringList notes;
    if (isOfPages) {
        notes << toQt(counts.links->whyDepthIsUnknown());
        for (const std::string& caveat : counts.links->caveats()) {
            notes << toQt(caveat);
        }
        notes.removeAll("");
    }
    notes_->setText(notes.join("\n\n"));
}

void SiteSidePane::showPage(PageId page) {
    page_->setVisible(page != noPage);
    role_->setPage(page);
    if (const Site& site = session_.site(); page != noPage) {
        title_->setText(toQt(site.title(page)));
        address_->setText(toQt(site.key(page)));
        address_->setVisible(site.key(page) != site.title(page));
    }
}

} // namespace desirepath
