#include "ui/deciding/candidate_pane.h"
#include "ui/deciding/workbench.h"
#include "ui/queue/queue_side_pane.h"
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
        connect(side_, &QueueSidePane::filterChanged, this, [this] { refilter(false); });
        connect(side_, &QueueSidePane::rerankWanted, this, [this] { rerank(false); });
        connect(side_, &QueueSidePane::confirmed, bench_, qOverload<>(&QWidget::setFocus));
        connect(&session, &Session::rankingChanged, this, [this] { rerank(true); });
        connect(&session, &Session::decisionsChanged, this, &QueueView::showProgress);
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
    void rerank(bool keepPlace) {
        const ActiveRanker ranker = session_.rankers().active();
        stale_ = !isVisible() || !ranker.ranker;
        if (!queue_) {
            bench_->candidates().setList(
                {}, "Queue",
                {"Ranking the whole site…", "The best candidates will be listed here."});
        }
        if (stale_) {
            return ranking_.drop();
        }
        side_->offerReranking(false);
        ranking_.start(
            [miner = session_.miner(), ranker, selection = session_.selection()](const Job& job) {
                return std::make_shared<const SiteQueue>(
                    SiteQueue::of(miner, *ranker.ranker, selection, job));
            },
            [this, ranker, keepPlace](std::shared_ptr<const SiteQueue> queue) {
                queue_ = std::move(queue);
                rankedBy_ = ranker;
                refilter(keepPlace);
            },
            [this](const std::exception_ptr& failure) {
                queue_.reset();
                stale_ = true;
                bench_->candidates().setList({}, "Queue",
                                             {"The site was not ranked", messageOf(failure),
                                              "Rank it now", [this] { rerank(false); }});
            });
    }

    void refilter(bool keepPlace) {
        if (!queue_) {
            return;
        }
        filtering_.start(
            [miner = session_.miner(), queue = queue_, filter = side_->filter(),
             labels = session_.book().labels()](const Job& job) {
                return filtered(miner, *queue, filter, labels, job);
            },
            [this, keepPlace](FilteredQueue result) { take(std::move(result), keepPlace); });
    }

    void take(FilteredQueue result, bool keepPlace) {
        passing_ = std::move(result.passing);
        const QString title = result.open.empty()
                                  ? "Queue"
                                  : toQt(counted(result.open.size(), "link")) + " to review";
        if (!keepPlace) {
            bench_->candidates().selectNone({});
        }
        bench_->candidates().setList({RankedList::Rows::Pairs, std::move(result.open), rankedBy_},
                                     title, whyEmpty());
        showProgress();
    }

    EmptyState whyEmpty() {
        if (!passing_.empty()) {
            return {"All decided", "Every candidate that passes the filters has a verdict.",
                    "See the decisions", [this] { emit session_.viewWanted("decisions"); }};
        }
        if (!queue_->candidates.empty()) {
            return {"Nothing passes the filters", "Loosen them to see more.", "Clear the filters",
                    [this] { side_->clearFilter(); }};
        }
        if (session_.selection() == Selection::Paths) {
            return {"No candidate on the paths",
                    "Pages off the paths may still mention others without a link.",
                    "List all mentions", [this] {
                        session_.choose(Selection::All,
                                        defaultRanking(session_.miner(), Selection::All));
                    }};
        }
        return {"No candidates", "No page mentions another without a link.", "Add data…",
                [this] { emit session_.importWanted(); }};
    }

    void showProgress() {
        if (!queue_) {
            return;
        }
        const auto decided =
            std::ranges::count_if(session_.book().labels(), [&](const Label& label) {
                return std::ranges::binary_search(passing_, pairNumber(label));
            });
        const bool cut = queue_->total > queue_->candidates.size();
        side_->showProgress(
            std::size_t(decided), passing_.size(),
            cut ? toQt(fmt::format("The best {} of {} candidates.",
                                   grouped(queue_->candidates.size()), grouped(queue_->total)))
                : "");
    }

    Session& session_;
    bool stale_ = true;
    std::shared_ptr<const SiteQueue> queue_;
    ActiveRanker rankedBy_;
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
