#include "core/base/hash.h"
#include "core/survey/page_counts.h"
#include "ui/deciding/candidate_pane.h"
#include "ui/deciding/workbench.h"
#include "ui/explore/target_list.h"
#include "ui/funnel/funnel_panel.h"
#include "ui/rules/role_button.h"
#include "ui/session/selections.h"
#include "ui/shell/view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

#include <QAction>
#include <QButtonGroup>
#include <QSettings>

namespace desirepath {
namespace {

/// One page at a time: the links missing to it, or from it.
class ExploreView : public View {
public:
    explicit ExploreView(Session& session)
        : session_(session),
          targets_(new TargetList(session)),
          bench_(new Workbench(session, targets_)),
          directions_(new QButtonGroup(this)),
          role_(new RoleButton(session, "Role of this page")),
          request_(session.worker()) {
        setLayout(row({bench_}));
        setFocusProxy(bench_);
        addDirections();
        back_ = addCommand(this, "Back", {QKeySequence::Back}, [this] { travel(-1); });
        forward_ = addCommand(this, "Forward", {QKeySequence::Forward}, [this] { travel(1); });
        bench_->funnel().addLeadingControl(iconButton("left", back_));
        bench_->funnel().addLeadingControl(iconButton("right", forward_));
        bench_->candidates().setWhenDone(
            {"All decided", "Every candidate in this list has a verdict, or waits for later.",
             "Next target  T", [this] { targets_->pickNextOpen(); }});
        connect(targets_, &TargetList::picked, this, [this](PageId page) {
            visit({page, isFrom()});
        });
        connect(targets_, &TargetList::confirmed, bench_, qOverload<>(&QWidget::setFocus));
        connect(&session, &Session::rankingChanged, this,
                [this] { fetch(session_.rankers().active()); });
        connect(&session, &Session::candidatesChanged, this, [this] {
            const ActiveRanker& listedBy = bench_->candidates().model().list().rankedBy;
            fetch(request_.isRunning() || !listedBy.ranker ? session_.rankers().active()
                                                           : listedBy);
        });
    }

    void showPages(PageId target, PageId source) override {
        if (target != noPage || source != noPage) {
            wanted_ = {source, target};
            wasAskedFor_ = target != noPage && source != noPage;
            visit(target != noPage ? Stop{target, false} : Stop{source, true});
        }
    }

    void saveState(QSettings& state) const override {
        const auto keyOf = [&](PageId page) {
            return page == noPage ? QString() : toQt(session_.site().key(page));
        };
        const Candidate current = bench_->candidates().current().value_or(Candidate{});
        state.setValue("page", keyOf(stop().page));
        state.setValue("inputs", inputsKey());
        state.setValue("from", stop().from);
        state.setValue("source", keyOf(current.source));
        state.setValue("target", keyOf(current.target));
        targets_->saveState(state);
        bench_->saveState(state);
    }

    void restoreState(const QSettings& state) override {
        const auto pageOf = [&](const char* name) {
            return session_.site().pageOfKey(state.value(name).toString().toStdString());
        };
        targets_->restoreState(state);
        bench_->restoreState(state);
        wanted_ = {pageOf("source"), pageOf("target")};
        const PageId page = pageOf("page") != noPage ? pageOf("page") : mostReached();
        if (page != noPage) {
            isOpeningPage_ =
                pageOf("page") == noPage || state.value("inputs", inputsKey()) != inputsKey();
            visit({page, state.value("from").toBool()});
        }
    }

private:
    struct Stop {
        PageId page = noPage;
        bool from = false;
        bool operator==(const Stop&) const = default;
    };

    Stop stop() const { return trail_.empty() ? Stop{} : trail_[position_]; }
    bool isFrom() const { return directions_->checkedId() == 1; }

    QString inputsKey() const {
        std::uint64_t key = 0;
        for (const Part& part : session_.site().parts()) {
            key = hashCombine(key, part.file().fingerprint());
        }
        return QString::number(key, 16);
    }

    /// The first funnel need not wait for the list of targets.
    PageId mostReached() const {
        PageId best = noPage;
        std::uint64_t most = 0;
        for (PageId page = 0; page < session_.site().pageCount(); ++page) {
            if (const std::uint64_t paths = session_.miner().paths().countTo(page); paths > most) {
                most = paths;
                best = page;
            }
        }
        return best;
    }

    void addDirections() {
        QBoxLayout* buttons = row({}, {}, 2);
        for (const char* text : {"Links to it", "Links from it"}) {
            auto* button = new QToolButton;
            button->setText(text);
            button->setToolTip("Links missing to this page, or from it (D)");
            button->setCheckable(true);
            setRole(button, "choice");
            directions_->addButton(button, buttons->count());
            buttons->addWidget(button);
        }
        buttons->addStretch();
        buttons->addWidget(role_);
        role_->setPage(noPage);
        directions_->button(0)->setChecked(true);
        bench_->candidates().addControls(buttons);
        connect(directions_, &QButtonGroup::idClicked, this, [this] {
            visit({stop().page, isFrom()});
        });
        addCommand(this, "Switch between links to and from the page", {Qt::Key_D}, [this] {
            visit({stop().page, !isFrom()});
        });
    }

    void visit(Stop next) {
        if (next.page == noPage) {
            return;
        }
        isOpeningPage_ = isOpeningPage_ && trail_.empty();
        if (next != stop()) {
            trail_.resize(trail_.empty() ? 0 : position_ + 1);
            position_ = trail_.size();
            trail_.push_back(next);
        }
        travel(0);
    }

    void travel(int steps) {
        if (trail_.empty()) {
            return;
        }
        position_ += std::size_t(steps);
        back_->setEnabled(position_ > 0);
        forward_->setEnabled(position_ + 1 < trail_.size());
        directions_->button(stop().from ? 1 : 0)->setChecked(true);
        targets_->setCurrent(stop().page);
        role_->setPage(stop().page);
        bench_->setHome(stop().page);
        bench_->candidates().suspend();
        fetch(session_.rankers().active());
    }

    void fetch(const ActiveRanker& ranker) {
        if (trail_.empty() || !ranker.ranker) {
            return request_.drop();
        }
        request_.start(
            [miner = session_.miner(), ranker, at = stop(),
             selection = session_.selection()](const Job& job) {
                miner.prepare(selection, job);
                RankedList list{at.from ? RankedList::Rows::Targets : RankedList::Rows::Sources,
                                at.from ? miner.candidatesFrom(at.page, selection)
                                        : miner.candidatesTo(at.page, selection),
                                ranker, at.page};
                rank(*ranker.ranker, list.candidates);
                return list;
            },
            [this](RankedList list) {
                std::exchange(isOpeningPage_, false) && list.candidates.empty()
                    ? openElsewhere()
                    : take(std::move(list));
            });
    }

    void openElsewhere() {
        request_.start([miner = session_.miner(), selection = session_.selection()](
                           const Job& job) { return firstTargetToReview(miner, selection, job); },
                       [this](PageId page) {
                           const Stop opening = page == noPage ? stop() : Stop{page};
                           trail_.clear();
                           visit(opening);
                       });
    }

    void take(RankedList list) {
        const QString page = isolated(session_.site().title(stop().page));
        const QString count =
            list.candidates.empty()
                ? (session_.selection() == Selection::Paths ? "no page late on the paths"
                                                            : "no page")
                : toQt(counted(list.candidates.size(), "page"));
        QString title =
            stop().from ? page + " could link to " + count : count + " could link to " + page;
        if (!stop().from) {
            title[0] = title[0].toUpper();
        }
        bench_->candidates().setList(std::move(list), title, whyEmpty());
        const Candidate wanted = std::exchange(wanted_, {});
        // Another link must not stand in for the one that was asked for: A would accept it.
        if (std::exchange(wasAskedFor_, false) && stop() == Stop{wanted.target}) {
            bench_->pick(wanted.source);
        } else {
            bench_->candidates().select(wanted.source, wanted.target);
        }
    }

    EmptyState whyEmpty() {
        const Miner& miner = session_.miner();
        const PageId page = stop().page;
        const Site& site = miner.site();
        if (!(stop().from ? miner.exclusions().allowsSource(site, page)
                          : miner.exclusions().allowsTarget(site, page))) {
            if (site.role(page) != PageRole::Article) {
                return {"This page is a " + toQt(nameOf(site.role(page))),
                        roleExplanation(session_, page), "Treat it as an article",
                        [this, page] { giveRole(session_, page, PageRole::Article); }};
            }
            return {"This page is left out", "A rule hides it, or the site marks it as an index, a "
                                             "disambiguation page or noindex."};
        }
        EmptyState state{"Nothing is missing here", "Every page on the way has a link already.",
                         "Next target  T", [this] { targets_->pickNextOpen(); }};
        if (!site.hasText()) {
            return state;
        }
        state.title = QStringList{"No candidate on the paths", "No mention lacks a link",
                                  state.title}[int(session_.selection())];
        state.advice = QStringList{
            "No page that lies late on a path mentions its target without a link. Other pages may.",
            "Related pages, and visitors' detours, need no mention.",
            "No mention, detour or related page lacks a link."}[int(session_.selection())];
        return withWiderSelection(state, session_);
    }

    Session& session_;
    std::vector<Stop> trail_;
    std::size_t position_ = 0;
    /// The pair to select once its list arrives.
    Candidate wanted_;
    /// Rather than remembered from the last time.
    bool wasAskedFor_ = false;
    /// Whether nobody chose the page under these inputs, so that it gives way if its list is empty.
    bool isOpeningPage_ = false;
    TargetList* targets_;
    Workbench* bench_;
    QButtonGroup* directions_;
    RoleButton* role_;
    QAction* back_ = nullptr;
    QAction* forward_ = nullptr;
    Request request_;
};

} // namespace

ViewKind exploreView() {
    return {"explore", "Explore", 10, true,
            [](Session& session) { return new ExploreView(session); }};
}

} // namespace desirepath
