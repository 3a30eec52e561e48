#include "ui/funnel/funnel_panel.h"

#include "ui/deciding/candidate_model.h"
#include "ui/figures/figure_file.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/funnel/link_map_canvas.h"
#include "ui/funnel/shown_funnel.h"
#include "ui/session/save_and_tell.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/elided_label.h"
#include "ui/widgets/manual_page.h"
#include "ui/widgets/placeholder.h"
#include "ui/widgets/qt_text.h"

#include <QMenu>
#include <QSettings>
#include <QSpinBox>

namespace desirepath {
namespace {

QSpinBox* shapeControl(const QString& name, const QString& suffix, int most, std::size_t initial) {
    auto* box = new QSpinBox;
    box->setAccessibleName(name);
    box->setToolTip(name);
    box->setSuffix(suffix);
    box->setRange(1, most);
    box->setValue(int(initial));
    return box;
}

} // namespace

FunnelPanel::FunnelPanel(Session& session)
    : session_(session),
      title_(new ElidedLabel("title")),
      badge_(plainLabel("Links, not visits", "badge")),
      depth_(shapeControl("Clicks before the target", " deep", 8, FunnelOptions().depth)),
      perRow_(shapeControl("Pages in a row", " wide", 12, defaultPagesPerRow)),
      canvas_(new FunnelCanvas(session)),
      links_(new LinkMapCanvas(session)),
      whyNoFunnel_(new ElidedLabel("muted")),
      drawings_(new QStackedWidget),
      placeholder_(new Placeholder(drawings_)),
      menu_(new QMenu(this)),
      request_(session.worker()) {
    setRole(this, "surface");
    QToolButton* more = iconButton("more", "Funnel menu");
    more->setMenu(menu_);
    badge_->setToolTip(
        "These arrows are links in the pages. They do not say how often anyone clicks.");
    drawings_->addWidget(canvas_);
    drawings_->addWidget(linksPage());
    header_ = row({{title_, 1}, column({stretch, badge_, stretch}, {}, 0), depth_, perRow_, more},
                  {14, 8, 10, 2});
    setLayout(column({header_, {placeholder_, 1}}, {}, 0));
    addCommands();

    connect(depth_, &QSpinBox::valueChanged, this, &FunnelPanel::fetch);
    connect(perRow_, &QSpinBox::valueChanged, this, &FunnelPanel::fetch);
    connect(&session, &Session::minerChanged, this, &FunnelPanel::fetch);
    connect(&session, &Session::rankingChanged, this, [this] {
        if (selection_ != session_.selection()) {
            fetch();
        }
    });
    for (const PageCanvas* canvas : std::array<const PageCanvas*, 2>{canvas_, links_}) {
        connect(canvas, &PageCanvas::pagePicked, this, &FunnelPanel::pagePicked);
        connect(canvas, &PageCanvas::menuWanted, this, &FunnelPanel::showMenu);
        connect(canvas, &PageCanvas::pageOpened, this,
                [this](PageId page) { emit session_.viewWanted("explore", page); });
    }
    fetch();
}

QWidget* FunnelPanel::linksPage() {
    waysToPaths_ = {
        linkButton("Add logs or paths…", this, [this] { emit session_.importWanted(); }),
        linkButton("Getting your visitors' data", this,
                   [this] { showManualPage(this, "visitors.md"); })};
    waysToPaths_[0]->setToolTip(
        "Server logs or an analytics export show which missing links people really need");
    play_ = linkButton("Play this target", this,
                       [this] { emit session_.viewWanted("collect", target_); });
    play_->setToolTip("Collect paths with a game in which people try to reach this page");
    return frame(column(
        {{links_, 1},
         row({{whyNoFunnel_, 1}, waysToPaths_[0], waysToPaths_[1], play_}, {14, 0, 10, 2}, 4)},
        {}, 0));
}

void FunnelPanel::addCommands() {
    zooming_ = {addCommand(this, "Zoom in", {Qt::Key_Plus, Qt::Key_Equal},
                           [this] { canvas_->zoomBy(1.25); }),
                addCommand(this, "Zoom out", {Qt::Key_Minus}, [this] { canvas_->zoomBy(0.8); }),
                addCommand(this, "Fit the funnel", {Qt::Key_0}, [this] { canvas_->fit(); })};
    menu_->addActions(zooming_);
    menu_->addSeparator();
    menu_->addAction(addCommand(this, "Save the funnel as a figure…", {}, [this] {
        if (target_ != noPage && !request_.isRunning()) {
            askSavePath(this, "Save the figure",
                        toQt(session_.site().title(target_)) +
                            (showsLinks() ? " links" : " funnel"),
                        figureFilters(), [this](const fs::path& file) { save(file); });
        }
    }));
}

void FunnelPanel::save(const fs::path& file) {
    saveAndTell(session_, file, [&] {
        showsLinks() ? saveLinkMap(links_->map(), links_->look(), file)
                     : saveFunnel(session_.site(), canvas_->funnel(), canvas_->selected(), file);
    });
}

void FunnelPanel::followList(const CandidateModel& list) {
    list_ = &list;
    const auto follow = [this] {
        awaitsList_ = false;
        showListed();
    };
    connect(list_, &CandidateModel::modelReset, this, follow);
    connect(list_, &CandidateModel::rowsInserted, this, follow);
    connect(list_, &CandidateModel::rowsRemoved, this, follow);
}

void FunnelPanel::addLeadingControl(QWidget* control) {
    header_->insertWidget(header_->indexOf(title_), control);
}

void FunnelPanel::showPages(PageId target, PageId selected) {
    const bool newTarget = std::exchange(target_, target) != target;
    selected_ = selected;
    awaitsList_ = selected == noPage && (awaitsList_ || newTarget);
    const bool missing = !showsLinks() && selected != noPage && selected != pinned_ &&
                         canvas_->boxOf(selected).isEmpty();
    if (newTarget || missing || request_.isRunning()) {
        // The funnel that is about to go is not painted again.
        pinned_ = selected;
        fetch();
    } else {
        showsLinks() ? links_->setSelected(selected) : canvas_->setSelected(selected);
    }
}

void FunnelPanel::fetch() {
    selection_ = session_.selection();
    if (target_ == noPage) {
        request_.drop();
        title_->clear();
        badge_->hide();
        return placeholder_->showEmpty(
            {"No page is chosen", "Pick a page or a candidate to see what leads to it."});
    }
    const FunnelOptions options{std::size_t(depth_->value()), std::size_t(perRow_->value()),
                                pinned_};
    request_.start(
        [miner = session_.miner(), target = target_, options, selection = selection_](const Job&) {
            Drawing drawing{shownFunnel(miner, target, options, selection)};
            if (drawing.funnel.nodes.size() == 1) {
                drawing.inlinks = Inlinks::of(miner.site(), target);
            }
            return drawing;
        },
        [this](Drawing drawing) { take(std::move(drawing)); });
}

void FunnelPanel::take(Drawing drawing) {
    const bool isOfLinks = drawing.inlinks.has_value();
    emit drawingChosen(drawing.funnel.nodes.back().row <= 1);
    drawings_->setCurrentIndex(isOfLinks ? 1 : 0);
    placeholder_->showContent();
    badge_->setVisible(isOfLinks);
    depth_->setVisible(drawing.funnel.paths > 0);
    perRow_->setVisible(!isOfLinks);
    for (QAction* action : zooming_) {
        action->setEnabled(!isOfLinks);
    }
    if (isOfLinks) {
        title_->setText("What leads to " + isolated(session_.site().title(target_)));
        showWhyNoFunnel(drawing.funnel.paths);
        links_->setInlinks(std::move(*drawing.inlinks));
        showListed();
        links_->setSelected(selected_);
    } else {
        title_->setText(funnelTitle(session_.site(), drawing.funnel));
        canvas_->setFunnel(std::move(drawing.funnel));
        canvas_->setSelected(selected_);
    }
}

bool FunnelPanel::showsLinks() const {
    return drawings_->currentIndex() == 1;
}

void FunnelPanel::showListed() {
    if (!showsLinks() || list_ == nullptr || links_->map().inlinks.target != target_) {
        return;
    }
    ListedSources listed{.areKnown = !awaitsList_,
                         .areAll = list_->list().rows == RankedList::Rows::Sources};
    for (const Candidate& candidate : list_->list().candidates) {
        if (candidate.target == target_) {
            listed.pages.push_back(candidate.source);
        }
    }
    links_->setListed(std::move(listed));
}

void FunnelPanel::showWhyNoFunnel(std::uint64_t paths) {
    const bool hasAny = session_.hasPaths();
    const bool hasDates =
        session_.settings()["first-day"] != 0 || session_.settings()["last-day"] != 0;
    whyNoFunnel_->setText(paths > 0
                              ? "Its " + toQt(counted(paths, "path")) +
                                    " came straight here, or from further than the funnel is deep."
                          : hasAny   ? "No path in this project ends at this page."
                          : hasDates ? "No paths on the days chosen in the settings."
                                     : "No paths yet.");
    for (QWidget* way : waysToPaths_) {
        way->setVisible(!hasAny);
    }
    play_->setVisible(session_.site().hasText());
}

void FunnelPanel::showMenu(PageId page, const QPoint& position) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (page != noPage && page != target_) {
        menu->addAction(
            plainCaption("Make " + isolated(session_.site().title(page)) + " the target"), this,
            [this, page] { emit session_.viewWanted("explore", page); });
        menu->addSeparator();
    }
    menu->addActions(menu_->actions());
    menu->popup(position);
}

void FunnelPanel::saveState(QSettings& state) const {
    state.setValue("depth", depth_->value());
    state.setValue("perRow", perRow_->value());
}

void FunnelPanel::restoreState(const QSettings& state) {
    depth_->setValue(state.value("depth", depth_->value()).toInt());
    perRow_->setValue(state.value("perRow", perRow_->value()).toInt());
}

} // namespace desirepath
