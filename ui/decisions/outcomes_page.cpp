#include "ui/decisions/outcomes_page.h"

#include "core/site/page_search.h"
#include "ui/decisions/outcome_chart.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/row_delegate.h"
#include "ui/widgets/text_table_model.h"

#include <QHeaderView>

namespace desirepath {
namespace {

QString longWayText(const LinkUse& use) {
    return use.longWayShare() ? toQt(visitShareText(*use.longWayShare()))
           : use.views == 0   ? "no visits"
                              : "too few visits";
}

QStringList outcomeRow(const Site& site, const FollowedLink& link) {
    const LinkOutcome& outcome = link.outcome;
    return {toQt(distinctTitle(site, link.source)),
            toQt(distinctTitle(site, link.target)),
            localTimeText(link.since).left(10) + (link.isMadeByHand ? ", by hand" : ""),
            toQt(grouped(outcome.after.views)),
            toQt(grouped(outcome.after.clicks)),
            longWayText(outcome.before),
            longWayText(outcome.after),
            toQt(grouped(outcome.clicksSaved()))};
}

} // namespace

OutcomesPage::OutcomesPage(Session& session, std::function<void()> makeLinks)
    : session_(session),
      makeLinks_(std::move(makeLinks)),
      summary_(wrappedLabel({}, "title")),
      notes_(wrappedLabel({}, "muted")),
      model_(new TextTableModel({"Source", "Target", "Since", "Views", "Clicks", "Long way before",
                                 "Long way after", "Clicks saved"},
                                {3, 4, 5, 6, 7}, this)),
      table_(rowTable("Outcomes", model_)),
      together_(new Chart("All links together")),
      currentName_(new ElidedLabel("strong")),
      current_(new Chart("The selected link")),
      request_(session.worker(), "Following the visits") {
    model_->explain("Since", "When the link was written or, if it was made by hand, accepted");
    model_->explain("Views", "Views of the source since then");
    model_->explain("Clicks", "Those that went straight on to the target");
    for (const char* heading : {"Long way before", "Long way after"}) {
        model_->explain(heading, "The share of the source's views that reached the target through "
                                 "other pages, or by searching");
    }
    model_->explain("Clicks saved", "The link's clicks, times the extra clicks of the long way");
    model_->explain("too few visits", QString("A share needs %1 views").arg(leastViewsForAShare));
    auto* rows = new RowDelegate(table_);
    table_->setItemDelegate(rows);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (const int titles : {0, 1}) {
        rows->tellApart(titles);
        table_->horizontalHeader()->setSectionResizeMode(titles, QHeaderView::Stretch);
    }
    QPushButton* import =
        pushButton("Import newer traffic…", this, [this] { emit session_.importWanted(); });
    QFrame* heading = frame(row({{column({summary_, notes_}, {}, 4), 1}, column({import, stretch})},
                                {14, 12, 10, 12}, 24),
                            "top");
    QFrame* charts = frame(column({plainLabel("All links together", "strong"),
                                   {together_, 1},
                                   currentName_,
                                   {current_, 1}},
                                  {14, 10, 10, 4}, 6),
                           "surface");
    QSplitter* split = splitter(Qt::Horizontal, {table_, charts});
    split->setStretchFactor(0, 1);
    split->setSizes({980, 380});
    place_ = new Placeholder(frame(column({heading, {split, 1}}, {}, 0)));
    setLayout(column({place_}));
    setFocusProxy(table_);

    const auto outdate = [this] {
        isStale_ = true;
        measureIfStale();
    };
    connect(&session, &Session::minerChanged, this, outdate);
    connect(&session, &Session::decisionsChanged, this, outdate);
    connect(&session.saver(), &ReviewSaver::changedElsewhere, this, outdate);
    connect(together_, &Chart::failed, &session, &Session::failed);
    connect(current_, &Chart::failed, &session, &Session::failed);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &OutcomesPage::showCurrent);
}

void OutcomesPage::measureIfStale() {
    if (!isVisible() || !std::exchange(isStale_, false)) {
        return;
    }
    if (outcomes_.links.empty()) {
        place_->showEmpty({"Following the visits…", "Progress is shown below."});
    }
    request_.start([project = session_.project(), miner = session_.miner()](
                       const Job& job) { return outcomesOf(project, miner, job); },
                   [this](Outcomes outcomes) {
                       outcomes_ = std::move(outcomes);
                       showOutcomes();
                   },
                   [this](const std::exception_ptr& failure) {
                       isStale_ = true;
                       place_->showEmpty({"The outcomes were not worked out", messageOf(failure),
                                          "Try again", [this] { measureIfStale(); }});
                   });
}

void OutcomesPage::showOutcomes() {
    const int currentRow = std::max(0, table_->currentIndex().row());
    QList<QStringList> rows;
    for (const FollowedLink& link : outcomes_.links) {
        rows << outcomeRow(session_.site(), link);
    }
    model_->setRows(rows);
    if (rows.isEmpty()) {
        return place_->showEmpty({"Do visitors use the new links?", toQt(outcomes_.summary()),
                                  "Make the links…", makeLinks_});
    }
    if (outcomes_.viewsSince == 0) {
        return place_->showEmpty({"Waiting for visitors",
                                  toQt(outcomes_.summary() + "\n\n" + joined(outcomes_.notes, " ")),
                                  "Import newer traffic…", [this] { emit session_.importWanted(); },
                                  "visitors.md", "How to get visitors' data"});
    }
    summary_->setText(toQt(outcomes_.summary()));
    notes_->setText(toQt(std::string(outcomeCaveat) + " " + joined(outcomes_.notes, " ")));
    together_->setContent(outcomeChart("All links together", outcomes_.comparable));
    place_->showContent();
    table_->selectRow(std::min(currentRow, model_->rowCount() - 1));
    if (window()->focusWidget() == nullptr || !window()->focusWidget()->isVisible()) {
        table_->setFocus();
    }
}

void OutcomesPage::showCurrent() {
    if (const QModelIndex index = table_->currentIndex(); index.isValid()) {
        const FollowedLink& link = outcomes_.links.at(std::size_t(index.row()));
        const Site& site = session_.site();
        const QString name =
            pairText(distinctTitle(site, link.source), distinctTitle(site, link.target));
        currentName_->setText(name);
        current_->setContent(outcomeChart(name, link.outcome));
    }
}

} // namespace desirepath
