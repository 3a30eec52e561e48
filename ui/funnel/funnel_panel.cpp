#include "ui/funnel/funnel_panel.h"

#include "ui/figures/figure_file.h"
#include "ui/funnel/funnel_canvas.h"
#include "ui/funnel/shown_funnel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/elided_label.h"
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
      depth_(shapeControl("Clicks before the target", " deep", 8, FunnelOptions().depth)),
      perRow_(shapeControl("Pages in a row", " wide", 12, defaultPagesPerRow)),
      canvas_(new FunnelCanvas(session)),
      placeholder_(new Placeholder(canvas_)),
      menu_(new QMenu(this)),
      request_(session.worker()) {
    setRole(this, "surface");
    QToolButton* more = iconButton("more", "Funnel menu");
    more->setMenu(menu_);
    header_ = row({{title_, 1}, depth_, perRow_, more}, {14, 8, 10, 2});
    setLayout(column({header_, {placeholder_, 1}}, {}, 0));
    addCommands();

    connect(depth_, &QSpinBox::valueChanged, this, &FunnelPanel::fetch);
    connect(perRow_, &QSpinBox::valueChanged, this, &FunnelPanel::fetch);
    connect(&session, &Session::minerChanged, this, &FunnelPanel::fetch);
    connect(&session, &Session::rankingChanged, this, [this] {
        if (withDetours_ != (session_.selection() == Selection::Any)) {
            fetch();
        }
    });
    connect(canvas_, &FunnelCanvas::pagePicked, this, &FunnelPanel::pagePicked);
    connect(canvas_, &FunnelCanvas::menuWanted, this, &FunnelPanel::showMenu);
    connect(canvas_, &FunnelCanvas::pageOpened, this,
            [this](PageId page) { emit session_.viewWanted("explore", page); });
    showWhyEmpty();
}

void FunnelPanel::addCommands() {
    menu_->addAction(addCommand(this, "Zoom in", {Qt::Key_Plus, Qt::Key_Equal},
                                [this] { canvas_->zoomBy(1.25); }));
    menu_->addAction(
        addCommand(this, "Zoom out", {Qt::Key_Minus}, [this] { canvas_->zoomBy(0.8); }));
    menu_->addAction(addCommand(this, "Fit the funnel", {Qt::Key_0}, [this] { canvas_->fit(); }));
    menu_->addSeparator();
    menu_->addAction(addCommand(this, "Save the funnel as a figure…", {}, [this] {
        if (canvas_->funnel().nodes.empty()) {
            return;
        }
        askSavePath(this, "Save the funnel", toQt(session_.site().title(target_)) + " funnel",
                    figureFilters(), [this](const fs::path& file) {
                        try {
                            saveFunnel(session_.site(), canvas_->funnel(), canvas_->selected(),
                                       file);
                            emit session_.remarked("Saved " + pathText(file));
                        } catch (const Error& error) {
                            emit session_.failed(error.what());
                        }
                    });
    }));
}

void FunnelPanel::addLeadingControl(QWidget* control) {
    header_->insertWidget(header_->indexOf(title_), control);
}

void FunnelPanel::showPages(PageId target, PageId selected) {
    const bool newTarget = std::exchange(target_, target) != target;
    selected_ = selected;
    const bool missing =
        selected != noPage && selected != pinned_ && canvas_->boxOf(selected).isEmpty();
    if (newTarget || missing || request_.isRunning()) {
        // The funnel that is about to go is not painted again.
        pinned_ = selected;
        fetch();
    } else {
        canvas_->setSelected(selected);
    }
}

void FunnelPanel::fetch() {
    withDetours_ = session_.selection() == Selection::Any;
    if (target_ == noPage) {
        request_.drop();
        title_->clear();
        return showWhyEmpty();
    }
    const FunnelOptions options{std::size_t(depth_->value()), std::size_t(perRow_->value()),
                                pinned_, false, withDetours_};
    request_.start([miner = session_.miner(), target = target_,
                    options](const Job&) { return shownFunnel(miner, target, options); },
                   [this](Funnel funnel) { take(std::move(funnel)); });
}

void FunnelPanel::take(Funnel funnel) {
    title_->setText(funnelTitle(session_.site(), funnel));
    const bool drawable = funnel.nodes.size() > 1;
    canvas_->setFunnel(std::move(funnel));
    canvas_->setSelected(selected_);
    drawable ? placeholder_->showContent() : showWhyEmpty();
}

void FunnelPanel::showWhyEmpty() {
    if (target_ == noPage) {
        return placeholder_->showEmpty(
            {"No funnel", "Pick a page or a candidate to see how people reached it."});
    }
    EmptyState state;
    if (session_.miner().paths().totals().finished == 0) {
        state = {
            "No paths yet",
            "Suggestions come from the pages alone. Server logs or an analytics export would add "
            "funnels, and show which missing links people really need: drop them on this window.",
            "Add logs or paths…",
            [this] { emit session_.importWanted(); },
            "visitors.md",
            "Getting your visitors' data"};
        if (session_.settings()["first-day"] != 0 || session_.settings()["last-day"] != 0) {
            state.title = "No paths on the chosen days";
            state.advice = "Choose other dates in the settings, or add the traffic of those days.";
        }
    } else if (session_.miner().paths().countTo(target_) == 0) {
        state = {"No path leads here", "Nobody in this project's data ended at this page."};
    } else {
        state = {"No page lies on the way",
                 "Everyone came straight here, or from further away than the funnel is deep."};
    }
    if (session_.site().hasText()) {
        state.actionText = "Play this target";
        state.action = [this] { emit session_.viewWanted("collect", target_); };
    }
    placeholder_->showEmpty(state);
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
