#include "ui/deciding/candidate_pane.h"
#include "ui/deciding/workbench.h"
#include "ui/queue/queue_side_pane.h"
#include "ui/session/selections.h"
#include "ui/shell/view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/qt_text.h"

namespace desirepath {
namespace {

/// The best undecided candidates of the whole site. A row that is decided stays in its place
/// until the list is made again, so that nothing moves under the cursor.
class QueueView : public View {
public:
    explicit QueueView(Session& session)
        : session_(session),
          side_(new QueueSidePane(session)),
          bench_(new Workbench(session, side_)),
          ranking_(session.worker(), "Ranking the whole site"),
          filtering_(session.worker()) {
        setLayout(row({bench_}));
        setFocusProxy(bench_);
        bench_->widenCandidates();
        connect(side_, &QueueSidePane::filterChanged, this, [this] { refilter(false); });
        connect(side_, &QueueSidePane::rerankWanted, this, &QueueView::rankAgain);
        connect(side_, &QueueSidePane::confirmed, bench_, qOverload<>(&QWidget::setFocus));
        connect(&session, &Session::rankingChanged, this, [this] { rerank(true); });
        connect(&session, &Session::candidatesChanged, this, [this] {
            stale_ || !queue_ || ranking_.isRunning() ? rerank(true)
                                                      : rankBy(ActiveRanker(rankedBy_), true);
        });
        connect(&session, &Session::decisionsChanged, this, &QueueView::showProgress);
        connect(&bench_->candidates(), &CandidatePane::undoneIsNotListed, this,
                [this](PageId source, PageId target) {
                    bench_->candidates().suspend();
                    refilter(false, {source, target});
                });
        connect(&session.rankers(), &RankerKeeper::refitted, this,
                [this] { side_->offerReranking(true); });
    }

    void saveState(QSettings& state) const override {
        side_->saveState(state);
        bench_->saveState(state);
    }

    void restoreState(const QSettings& state) override {
        side_->restoreState(state);
        bench_->restoreState(state);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { stale_ ? rerank(true) : refilter(true); }

private:
    using SharedQueue = std::shared_ptr<const SiteQueue>;

    void rerank(bool keepPlace) { rankBy(session_.rankers().active(), keepPlace); }

    void rankBy(const ActiveRanker& ranker, bool keepPlace) {
        stale_ = !isVisible() || !ranker.ranker;
        wholeSite_.reset();
        side_->offerReranking(false);
        if (!queue_) {
            bench_->candidates().setList(
                {}, "Queue",
                {"Ranking the whole site…", "The best candidates will be listed here."});
        }
        if (stale_) {
            return ranking_.drop();
        }
        ranking_.start(
            [miner = session_.miner(), ranker, selection = session_.selection()](const Job& job) {
                return SiteQueue::headStart(miner, *ranker.ranker, selection, job);
            },
            [this, ranker, keepPlace](std::optional<SiteQueue> first) {
                partial_ = first && first->total > 0;
                if (partial_) {
                    list(std::make_shared<const SiteQueue>(std::move(*first)), ranker, keepPlace);
                }
                rankWholeSite(ranker, keepPlace);
            });
    }

    void rankWholeSite(const ActiveRanker& ranker, bool keepPlace) {
        ranking_.start(
            [miner = session_.miner(), ranker, selection = session_.selection()](const Job& job) {
                return std::make_shared<const SiteQueue>(
                    SiteQueue::of(miner, *ranker.ranker, selection, job));
            },
            [this, ranker, keepPlace](const SharedQueue& queue) {
                if (!partial_) {
                    return list(queue, ranker, keepPlace);
                }
                wholeSite_ = queue;
                side_->offerReranking(true);
                showProgress();
            },
            [this](const std::exception_ptr& failure) {
                if (partial_) {
                    return emit session_.worker().failed(failure);
                }
                queue_.reset();
                stale_ = true;
                bench_->candidates().setList({}, "Queue",
                                             {"The site was not ranked", messageOf(failure),
                                              "Rank it now", [this] { rerank(false); }});
            });
    }

    void list(SharedQueue queue, const ActiveRanker& ranker, bool keepPlace) {
        // In another selection, the same link may stand thousands of rows down.
        keepPlace =
            std::exchange(listed_, session_.selection()) == session_.selection() && keepPlace;
        queue_ = std::move(queue);
        rankedBy_ = ranker;
        refilter(keepPlace);
    }

    void rankAgain() {
        if (!wholeSite_) {
            return rerank(false);
        }
        partial_ = false;
        side_->offerReranking(false);
        list(std::exchange(wholeSite_, {}), rankedBy_, false);
    }

    QString remark() const {
        if (partial_) {
            return wholeSite_
                       ? "The whole site is ranked now."
                       : "These are of some busy targets only, while the whole site is ranked.";
        }
        const bool cut = queue_->total > queue_->candidates.size();
        return cut ? toQt(fmt::format("The best {} of {} candidates.",
                                      grouped(queue_->candidates.size()), grouped(queue_->total)))
                   : "";
    }

    void refilter(bool keepPlace, const Candidate& toSelect = {}) {
        if (!queue_) {
            return;
        }
        filtering_.start(
            [miner = session_.miner(), queue = queue_, filter = side_->filter(),
             ranker = rankedBy_.ranker, decided = session_.book().labels(),
             later = session_.drafts().setAside()](const Job& job) {
                if (filter.isForLater) {
                    return filtered(miner, SiteQueue::ofPairs(miner, *ranker, later, job), filter,
                                    decided, job);
                }
                std::vector<Label> closed;
                std::ranges::merge(decided, later, std::back_inserter(closed), {}, pairNumber,
                                   pairNumber);
                return filtered(miner, *queue, filter, closed, job);
            },
            [this, keepPlace, toSelect](FilteredQueue result) {
                take(std::move(result), keepPlace);
                bench_->candidates().select(toSelect.source, toSelect.target);
            });
    }

    void take(FilteredQueue result, bool keepPlace) {
        passing_ = std::move(result.passing);
        const bool isForLater = side_->filter().isForLater;
        const QString title = result.open.empty() ? "Queue"
                                                  : toQt(counted(result.open.size(), "link")) +
                                                        (isForLater ? " set aside" : " to review");
        if (!keepPlace) {
            bench_->candidates().selectNone({});
        }
        bench_->candidates().setList(
            {RankedList::Rows::Pairs, std::move(result.open), rankedBy_, noPage, isForLater}, title,
            whyEmpty());
        showProgress();
    }

    EmptyState whyEmpty() {
        const bool anyWaits = !session_.drafts().setAside().empty();
        if (side_->filter().isForLater && !anyWaits) {
            return {"Nothing is set aside", "L sets a candidate aside, with no verdict.",
                    "List the others", [this] { side_->listLater(false); }};
        }
        if (!passing_.empty() && anyWaits) {
            return {"The rest waits for later",
                    "Every candidate that passes the filters has a verdict, or is set aside.",
                    "List those set aside", [this] { side_->listLater(true); }};
        }
        if (!passing_.empty()) {
            return {"All decided", "Every candidate that passes the filters has a verdict.",
                    "See the decisions", [this] { emit session_.viewWanted("decisions"); }};
        }
        if (!queue_->candidates.empty() || side_->filter().isForLater) {
            return {"Nothing passes the filters", "Loosen them to see more.", "Clear the filters",
                    [this] { side_->clearFilter(); }};
        }
        const QStringList causes{"No page on the paths mentions its target without a link. Other "
                                 "pages may have a place for one.",
                                 "No page mentions another without a link. Related pages, and "
                                 "visitors' detours, need no mention.",
                                 "No page mentions another without a link, and related pages link "
                                 "to each other already."};
        return withWiderSelection(
            {session_.selection() == Selection::Paths ? "No candidate on the paths"
                                                      : "No candidates",
             session_.site().hasText() ? causes[int(session_.selection())]
                                       : "Every page on the way has a link already.",
             "Add data…", [this] { emit session_.importWanted(); }},
            session_);
    }

    void showProgress() {
        if (!queue_) {
            return;
        }
        const auto decided =
            std::ranges::count_if(session_.book().labels(), [&](const Label& label) {
                return std::ranges::binary_search(passing_, pairNumber(label));
            });
        side_->showProgress(std::size_t(decided), passing_.size(), remark());
    }

    Session& session_;
    bool stale_ = true;
    /// Whether the queue is only a head start. The whole then waits until the user asks for it.
    bool partial_ = false;
    SharedQueue queue_;
    SharedQueue wholeSite_;
    ActiveRanker rankedBy_;
    Selection listed_ = session_.selection();
    std::vector<std::uint64_t> passing_;
    QueueSidePane* side_;
    Workbench* bench_;
    Request ranking_;
    Request filtering_;
};

} // namespace

ViewKind queueView() {
    return {"queue", "Queue", 20, true, [](Session& session) { return new QueueView(session); }};
}

} // namespace desirepath
