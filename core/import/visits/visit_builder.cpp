#include "core/import/visits/visit_builder.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace desirepath {
namespace {

constexpr std::int64_t oneMinute = 60'000;
constexpr std::int64_t longestRedirect = 10'000;
/// No person opens this many pages in a minute, or in a visit.
constexpr std::size_t botPagesPerMinute = 60;
constexpr std::size_t botPagesPerVisit = 1000;
/// A person may open this many pages at once, as when her browser starts, but not again and again.
constexpr std::size_t pagesInBurst = 6;
constexpr std::int64_t longestBurst = 2000;
constexpr std::uint64_t botBursts = 3;
constexpr std::int64_t robotRulesWindow = 24 * 60 * oneMinute;

/// What is known of the visit that is under way.
struct OpenVisit {
    std::vector<VisitNode> nodes;
    HashIndex knownNodes;
    std::vector<Click> clicks;
    HashIndex knownClicks;
    std::uint64_t views = 0;
    std::uint32_t reloaded = noId;
    std::uint32_t previous = noId;
    std::optional<TimedView> forwarded;
    /// By page: the latest request that is not known to have been seen.
    std::map<std::uint32_t, TimedView> prefetched;
    std::uint64_t referred = 0;
    std::uint64_t parentless = 0;
    /// When the last few pages were opened, since the last burst.
    std::array<std::int64_t, pagesInBurst> openings{};
    std::size_t opened = 0;
    std::uint64_t bursts = 0;
};

class VisitBuilder {
public:
    VisitBuilder(MergedRuns<TimedView>& robotReads, const ViewedPages& pages,
                 const VisitSettings& settings, const SortingRoom& room, VisitWatcher watcher = {})
        : robotReads_(robotReads),
          watcher_(std::move(watcher)),
          pages_(pages),
          settings_(settings),
          paths_(room.sorter<std::string>()),
          clicks_(room.sorter<Click>()),
          views_(pages.size()),
          latest_(pages.size(), noId) {}

    Visits build(MergedRuns<TimedView>& views, const Job& job) {
        for (std::vector<TimedView> instant; !views.atEnd(); instant.clear()) {
            job.checkpoint();
            for (const TimedView first = views.front();
                 !views.atEnd() && views.front().visitor == first.visitor &&
                 views.front().time == first.time;
                 views.pop()) {
                instant.push_back(views.front());
            }
            addInstant(instant);
        }
        endVisit();
        endVisitor();
        return {paths_.finish(), clicks_.finish(), totals_, std::move(views_)};
    }

private:
    /// All the views of one visitor at one time, in their sorted order.
    void addInstant(std::vector<TimedView>& views) {
        if (views[0].visitor != last_.visitor ||
            views[0].time - last_.time > settings_.idleMinutes * oneMinute) {
            endVisit();
        }
        if (views[0].visitor != last_.visitor) {
            endVisitor();
        }
        last_ = views[0];
        if (views.size() > 1) {
            totals_.repeats += dropRepeats(views);
            orderSimultaneous(views, [&](auto page) { return openNode(page) != noId; });
        }
        for (const TimedView& view : views) {
            addView(view);
        }
    }

    /// The latest view of a page in this visit.
    std::uint32_t openNode(std::uint32_t page) const { return page == noId ? noId : latest_[page]; }

    std::uint32_t pageAt(std::uint32_t node) const {
        return node == noId ? noId : visit_.nodes[node].step.page;
    }

    std::uint32_t asExample(std::uint32_t page) const {
        return pages_.isSearch(page) ? noId : page;
    }

    void addView(const TimedView& view) {
        std::optional<TimedView>& forwarded = visit_.forwarded;
        if (!view.isPageView()) {
            forwarded = (view.flags & Forwarded) != 0 ? std::optional(view) : forwarded;
            return;
        }
        takePrefetched(view.referrer);
        if ((view.flags & Prefetched) == 0) {
            return addSeen(view);
        }
        ++totals_.background;
        totals_.fetchedInBackground = std::min(totals_.fetchedInBackground, asExample(view.page));
        if (visit_.prefetched.size() < botPagesPerVisit) {
            visit_.prefetched[view.page] = view;
        }
    }

    /// A page that refers a request was opened, though the log shows only a script fetching it.
    void takePrefetched(std::uint32_t page) {
        if (const auto found = visit_.prefetched.find(page);
            found != visit_.prefetched.end() && openNode(page) == noId) {
            --totals_.background;
            addSeen(visit_.prefetched.extract(found).mapped());
        }
    }

    void noteHaste(const TimedView& view) {
        // A table may give its times in whole minutes.
        if ((view.flags & FromTable) != 0 || pageAt(visit_.previous) == view.page) {
            return;
        }
        visit_.openings[visit_.opened++ % pagesInBurst] = view.time;
        if (visit_.opened >= pagesInBurst &&
            view.time - visit_.openings[visit_.opened % pagesInBurst] <= longestBurst) {
            ++visit_.bursts;
            visit_.opened = 0;
        }
    }

    void addSeen(const TimedView& view) {
        std::optional<TimedView>& forwarded = visit_.forwarded;
        ++visit_.views;
        noteHaste(view);
        const std::size_t nodesBefore = visit_.nodes.size();
        if (nodesBefore > botPagesPerVisit) {
            return;
        }
        const bool isChained = (view.flags & Chained) != 0;
        VisitNode node{
            {view.page}, isChained ? visit_.previous : openNode(view.referrer), view.time};
        if (!isChained && view.referrer != noId && view.referrer != view.page) {
            ++visit_.referred;
            visit_.parentless += node.parent == noId ? 1 : 0;
        }
        const bool isReload =
            pageAt(node.parent == noId ? visit_.previous : node.parent) == view.page;
        if (node.parent != noId && pages_.isSearch(pageAt(node.parent))) {
            node.step.search = pageAt(node.parent);
            node.parent = visit_.nodes[node.parent].parent;
        }
        if (forwarded && forwarded->referrer == view.referrer &&
            view.time - forwarded->time <= longestRedirect) {
            // "Random page" and the like lead to a page that no one chose.
            const bool wasSearch = pages_.isSearch(forwarded->page);
            node.step.search = wasSearch ? forwarded->page : noId;
            node.parent = wasSearch ? node.parent : noId;
            forwarded.reset();
        } else if (!isChained && view.referrer != noId && view.referrer != view.page &&
                   !pages_.isSearch(view.referrer) && !pages_.isSearch(view.page)) {
            addClick({view.referrer, view.page});
        }
        const std::uint32_t same = isReload                           ? latest_[view.page]
                                   : pageAt(node.parent) == view.page ? node.parent
                                                                      : findOrAdd(node);
        visit_.previous = latest_[view.page] = same;
        if (visit_.nodes.size() == nodesBefore) {
            visit_.reloaded = std::min(visit_.reloaded, asExample(view.page));
        }
    }

    void addClick(Click click) {
        const auto next = std::uint32_t(visit_.clicks.size());
        if (visit_.knownClicks.insert(hashCombine(click.from, click.to), next) == next) {
            visit_.clicks.push_back(click);
        }
    }

    /// The back button asks for a page again with the referrer that it first had.
    std::uint32_t findOrAdd(const VisitNode& node) {
        std::vector<VisitNode>& nodes = visit_.nodes;
        const std::uint32_t index = visit_.knownNodes.insert(
            hashCombine(hashCombine(node.parent, node.step.page), node.step.search),
            std::uint32_t(nodes.size()));
        if (index == nodes.size()) {
            nodes.push_back(node);
            if (node.parent != noId && !pages_.isSearch(node.step.page)) {
                nodes[node.parent].isLeaf = false;
            }
        }
        return index;
    }

    bool readRobotRulesBetween(std::int64_t begin, std::int64_t end) {
        const auto nextIsBefore = [&](std::int64_t time) {
            return !robotReads_.atEnd() &&
                   std::tie(robotReads_.front().visitor, robotReads_.front().time) <
                       std::tie(last_.visitor, time);
        };
        while (nextIsBefore(begin)) {
            robotReads_.pop();
        }
        return nextIsBefore(end + 1);
    }

    bool isBot() {
        const std::vector<VisitNode>& nodes = visit_.nodes;
        for (std::size_t last = botPagesPerMinute; last < nodes.size(); ++last) {
            if (nodes[last].time - nodes[last - botPagesPerMinute].time < oneMinute) {
                return true;
            }
        }
        return nodes.size() > botPagesPerVisit ||
               readRobotRulesBetween(nodes.front().time - robotRulesWindow,
                                     nodes.back().time + robotRulesWindow);
    }

    void addPath(const OpenVisit& visit, const VisitNode& target) {
        steps_.assign(1, target.step);
        for (std::uint32_t node = target.parent;
             node != noId && steps_.size() <= settings_.sourceDepth;
             node = visit.nodes[node].parent) {
            steps_.push_back(visit.nodes[node].step);
        }
        steps_.back().search = noId;
        std::ranges::reverse(steps_);
        paths_.push(std::string(bytesOf<VisitStep>(steps_)));
        ++totals_.paths;
    }

    void keepVisit(const OpenVisit& visit) {
        if (watcher_) {
            return watcher_(visit.nodes);
        }
        const std::uint64_t pathsBefore = totals_.paths;
        for (const VisitNode& node : visit.nodes) {
            ++views_[node.step.page];
            if (pages_.isSearch(node.step.page)) {
                ++totals_.searches;
            } else if (node.parent != noId && (node.isLeaf || node.step.search != noId)) {
                addPath(visit, node);
            }
        }
        for (const Click& click : visit.clicks) {
            clicks_.push(click);
        }
        ++totals_.visits;
        if (totals_.paths == pathsBefore) {
            ++(visit.nodes.size() == 1 ? totals_.onePageVisits : totals_.clicklessVisits);
        }
        totals_.referred += visit.referred;
        totals_.parentless += visit.parentless;
        totals_.viewsKept += visit.nodes.size();
        totals_.reloads += visit.views - visit.nodes.size();
        totals_.reloaded = std::min(totals_.reloaded, visit.reloaded);
    }

    void dropVisit(const OpenVisit& visit) {
        totals_.botViews += visit.views;
        totals_.viewedByBot = std::min(totals_.viewedByBot, asExample(visit.nodes[0].step.page));
    }

    void endVisit() {
        for (const VisitNode& node : visit_.nodes) {
            latest_[node.step.page] = noId;
        }
        bursts_ += visit_.bursts;
        if (!visit_.nodes.empty() && ((visit_.bursts > 0 && bursts_ >= botBursts) || isBot())) {
            dropVisit(visit_);
        } else if (visit_.bursts > 0) {
            hasty_.push_back(std::move(visit_));
        } else if (!visit_.nodes.empty()) {
            keepVisit(visit_);
        }
        visit_ = {};
    }

    void endVisitor() {
        for (const OpenVisit& visit : hasty_) {
            bursts_ >= botBursts ? dropVisit(visit) : keepVisit(visit);
        }
        hasty_.clear();
        bursts_ = 0;
    }

    MergedRuns<TimedView>& robotReads_;
    VisitWatcher watcher_;
    const ViewedPages& pages_;
    const VisitSettings& settings_;
    DiskSorter<std::string> paths_;
    DiskSorter<Click> clicks_;
    VisitTotals totals_;
    TimedView last_;
    OpenVisit visit_;
    /// The visitor's bursts so far, and her visits that wait to see if there will be more.
    std::uint64_t bursts_ = 0;
    std::vector<OpenVisit> hasty_;
    std::vector<std::uint32_t> views_;
    /// By page: its latest node in the open visit.
    std::vector<std::uint32_t> latest_;
    std::vector<VisitStep> steps_;
};

} // namespace

Visits buildVisits(SortedViews views, const ViewedPages& pages, const VisitSettings& settings,
                   const SortingRoom& room, const Job& job) {
    return VisitBuilder(views.ofRobotRules, pages, settings, room).build(views.all, job);
}

void watchVisits(SortedViews views, const ViewedPages& pages, const VisitSettings& settings,
                 const SortingRoom& room, const VisitWatcher& watcher, const Job& job) {
    VisitBuilder(views.ofRobotRules, pages, settings, room, watcher).build(views.all, job);
}

} // namespace desirepath
