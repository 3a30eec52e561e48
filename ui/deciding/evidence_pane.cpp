#include "ui/deciding/evidence_pane.h"

#include "core/mining/path_details.h"
#include "core/paths/path_pattern.h"
#include "ui/charts/position_chart.h"
#include "ui/deciding/link_dialog.h"
#include "ui/deciding/link_words.h"
#include "ui/deciding/page_viewer.h"
#include "ui/rules/role_button.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"
#include "ui/widgets/text_table_model.h"

#include <QHeaderView>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>

namespace desirepath {
namespace {

enum EvidenceTab { TextTab, PathsTab, GaveUpTab };
constexpr std::size_t mostListed = 300;

QString stepsText(const Site& site, const Path& path) {
    QString text;
    for (std::size_t i = 0; i < path.steps.size(); ++i) {
        if (i == path.clicks() && i > 0 && path.has(Searched)) {
            text += " → search “" + isolated(path.searchWords) + "”";
        }
        const bool afterBack = path.steps[i].from != noId && path.steps[i].from + 1 != i;
        text += (i == 0      ? ""
                 : afterBack ? " ↩ back → "
                             : " → ") +
                isolated(site.title(path.steps[i].page));
    }
    return text;
}

QTableView* countedTable(const QString& name, TextTableModel* model) {
    QTableView* table = rowTable(name, model);
    table->horizontalHeader()->setStretchLastSection(true);
    table->setColumnWidth(0, 66);
    table->setTextElideMode(Qt::ElideLeft);
    return table;
}

} // namespace

struct EvidencePane::Evidence {
    ShownPage page;
    std::uint64_t pathCount = 0;
    QList<QStringList> paths;
    std::vector<std::string> pathTexts;
    QList<QStringList> giveUps;
    std::optional<ChartContent> chart;
};

EvidencePane::EvidencePane(Session& session)
    : session_(session),
      ownLink_(linkButton("Link words…")),
      tabs_(new QTabWidget),
      title_(new ElidedLabel("strong")),
      role_(new RoleButton(session, "Role of the shown page")),
      viewer_(new PageViewer),
      viewerPlace_(new Placeholder(viewer_)),
      paths_(new TextTableModel({"Paths", "Pages, in the order they were opened"}, {0}, this)),
      pathTable_(countedTable("Paths through the page", paths_)),
      pathsPlace_(new Placeholder(pathList())),
      giveUps_(
          new TextTableModel({"Games", "Last page before giving up on the target"}, {0}, this)),
      chart_(new Chart("Place on the paths")),
      request_(session.worker()) {
    setRole(this, "surface");
    tabs_->setAccessibleName("Evidence");
    tabs_->tabBar()->setAccessibleName("Evidence");
    tabs_->addTab(
        frame(
            column({row({{title_, 1}, ownLink_, role_}, {14, 2, 8, 0}), {viewerPlace_, 1}}, {}, 2)),
        "Page");
    tabs_->addTab(pathsPlace_, "Paths");
    tabs_->addTab(countedTable("Where people gave up", giveUps_), "Gave up");
    chartBox_ =
        frame(column({plainLabel("Place on the paths", "muted"), {chart_, 1}}, {8, 8, 6, 0}, 0));
    chartBox_->setMaximumWidth(340);
    setLayout(row({{tabs_, 2}, {chartBox_, 1}}, {4, 0, 0, 0}, 0));

    addCommand(this, "Show the page, or the paths behind it", {Qt::Key_P}, [this] {
        const bool toPaths = tabs_->currentIndex() == TextTab && session_.hasPaths();
        tabs_->setCurrentIndex(toPaths ? PathsTab : TextTab);
    });
    addCommand(this, "Show where people gave up", {Qt::Key_G}, [this] {
        tabs_->setCurrentIndex(tabs_->isTabVisible(GaveUpTab) ? GaveUpTab : TextTab);
    });
    connect(viewer_, &PageViewer::clickedAt, this, &EvidencePane::clickedAt);
    connect(viewer_, &PageViewer::selected, this, &EvidencePane::selected);
    connect(chart_, &Chart::failed, &session, &Session::failed);
    connect(&session, &Session::decisionsChanged, this, &EvidencePane::showAcceptedLinks);
    addOwnLinkCommand();
    take({});
}

void EvidencePane::addOwnLinkCommand() {
    QAction* link = addCommand(this, "Link words of this page…", {Qt::CTRL | Qt::Key_L}, [this] {
        if (page_ != noPage) {
            const TextRange words = selection_;
            takeSelection({});
            viewer_->keepPlaceWhile([&] { emit wordsTaken(words); });
            askForOwnLink(this, session_, page_, words);
        }
    });
    ownLink_->setToolTip("Select words in the page, and choose where they lead (Ctrl+L)");
    connect(ownLink_, &QToolButton::clicked, link, &QAction::trigger);
    connect(viewer_, &PageViewer::selected, this, &EvidencePane::takeSelection);
    connect(viewer_, &PageViewer::clickedAt, this, [this] { takeSelection({}); });
    viewer_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(viewer_, &QWidget::customContextMenuRequested, this, [this, link](QPoint at) {
        QMenu* menu = viewer_->createStandardContextMenu();
        menu->insertAction(menu->actions().value(0), link);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->popup(viewer_->viewport()->mapToGlobal(at));
    });
}

void EvidencePane::takeSelection(TextRange words) {
    selection_ = words;
    ownLink_->setText(words.isEmpty() ? "Link words…" : "Link these words to a page…");
}

void EvidencePane::showAcceptedLinks() {
    if (viewer_->page() == noPage) {
        return;
    }
    viewer_->showAccepted(linksToMakeOn(session_.site(), session_.book(), viewer_->page()));
}

QWidget* EvidencePane::pathList() {
    leaveOut_ = pushButton("Leave out this path", this, [this] { leaveOutPath(); });
    leaveOut_->setToolTip(
        "For a path that no person took. It becomes a rule, which you can remove.");
    connect(pathTable_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& index) {
                leaveOut_->setVisible(index.isValid() &&
                                      !pathTexts_[std::size_t(index.row())].empty());
            });
    return frame(column({{pathTable_, 1}, row({stretch, leaveOut_}, {0, 0, 8, 0})}, {}, 0));
}

void EvidencePane::leaveOutPath() {
    if (const QModelIndex index = pathTable_->currentIndex(); index.isValid()) {
        const Rule rule{RuleKind::LeaveOutPath, pathTexts_[std::size_t(index.row())]};
        session_.save({.action = "Add rule", .addedRules = {rule}});
    }
}

EvidencePane::Evidence EvidencePane::gather(const Miner& miner, PageId page, PageId target) {
    Evidence evidence{ShownPage::of(miner, page, target)};
    for (const Path& path : pathsThrough(miner, page, target)) {
        evidence.pathCount += path.weight;
        if (std::size_t(evidence.paths.size()) < mostListed) {
            evidence.paths.append({toQt(grouped(path.weight)), stepsText(miner.site(), path)});
            evidence.pathTexts.push_back(path.has(Observed) ? pathText(miner.site(), path.steps)
                                                            : "");
        }
    }
    for (const GiveUpCount& place : giveUpsFor(miner, target)) {
        if (std::size_t(evidence.giveUps.size()) < mostListed) {
            evidence.giveUps.append(
                {toQt(grouped(place.games)), toQt(miner.site().title(place.page))});
        }
    }
    // Of a page that only ever begins the paths, a chart says nothing.
    if (evidence.pathCount > 0 && page != target &&
        miner.pair(page, target).evidence.meanPosition > 0) {
        evidence.chart = positionChart(miner, page, target);
    }
    return evidence;
}

void EvidencePane::showPages(PageId page, PageId target) {
    page_ = page;
    words_ = {};
    takeSelection({});
    if (page == noPage || target == noPage) {
        request_.drop();
        return take({});
    }
    request_.start([miner = session_.miner(), page,
                    target](const Job&) { return gather(miner, page, target); },
                   [this](Evidence evidence) { take(std::move(evidence)); });
}

void EvidencePane::mark(PageId page, TextRange words) {
    if (page != page_) {
        return;
    }
    words_ = words;
    if (!request_.isRunning() && viewer_->page() == page) {
        viewer_->mark(words);
    }
}

void EvidencePane::take(Evidence evidence) {
    const PageId page = evidence.page.page;
    const Site& site = session_.site();
    title_->setText(page == noPage
                        ? QString()
                        : isolated(site.title(page)) + (site.key(page) == site.title(page)
                                                            ? ""
                                                            : "   " + toQt(site.key(page))));
    role_->setPage(page);
    ownLink_->setVisible(!evidence.page.document.text.empty());
    chartBox_->setVisible(evidence.chart.has_value());
    chart_->setContent(evidence.chart.value_or(ChartContent{}));
    if (page == noPage) {
        viewerPlace_->showEmpty({"No page selected", "Pick a candidate, or a page in the funnel."});
    } else if (evidence.page.document.text.empty()) {
        viewerPlace_->showEmpty({"No text for this page",
                                 "Import the site's pages to read them here.", "Add pages…",
                                 [this] { emit session_.importWanted(); }});
    } else {
        viewerPlace_->showContent();
        viewer_->setPage(std::move(evidence.page));
        showAcceptedLinks();
        viewer_->mark(words_);
    }
    tabs_->setTabText(PathsTab, evidence.pathCount == 0
                                    ? "Paths"
                                    : "Paths · " + toQt(grouped(evidence.pathCount)));
    evidence.paths.isEmpty()
        ? pathsPlace_->showEmpty({"No path passes through this page",
                                  "Candidates on the paths have theirs listed here."})
        : pathsPlace_->showContent();
    pathTable_->setCurrentIndex({});
    leaveOut_->hide();
    pathTexts_ = std::move(evidence.pathTexts);
    paths_->setRows(evidence.paths);
    tabs_->setTabVisible(GaveUpTab, !evidence.giveUps.isEmpty());
    tabs_->tabBar()->setVisible(session_.hasPaths() || !evidence.giveUps.isEmpty());
    giveUps_->setRows(evidence.giveUps);
}

} // namespace desirepath
