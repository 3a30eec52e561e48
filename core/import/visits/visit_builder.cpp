#include "core/import/visits/visit_builder.h"

#include <algorithm>
#include <numeric>

namespace desirepath {
namespace {

constexpr std::int64_t oneMinute = 60'000;
constexpr std::int64_t longestRedirect = 10'000;
/// No person opens this many pages in a minute, or in a visit.
constexpr std::size_t botPagesPerMinute = 60;
constexpr std::size_t botPagesPerVisit = 1000;
constexpr std::int64_t robotRulesWindow = 24 * 60 * oneMinute;

/// A page or a search in a visit's tree. A search is nobody's parent: what was opened from it hangs
/// below the page that it was made on.
struct VisitNode {
    VisitStep step;
    std::uint32_t parent = noId;
    std::int64_t time = 0;
    bool isLeaf = true;
};

class VisitBuilder {
public:
    VisitBuilder(const ViewedPages& pages, const VisitSettings& settings)
        : pages_(pages), settings_(settings), latest_(pages.size(), noId) {}

    void addVisitor(std::span<View> views) {
        robotTimes_.clear();
        for (const View& view : views) {
            if ((view.flags & ReadRobotRules) != 0) {
                robotTimes_.push_back(view.time);
            }
        }
        for (std::size_t begin = 0, end = 0; begin < views.size(); begin = end) {
            while (end < views.size() && views[end].time == views[begin].time) {
                ++end;
            }
            if (begin > 0 &&
                views[begin].time - views[begin - 1].time > settings_.idleMinutes * oneMinute) {
                endVisit();
            }
            const std::span<View> simultaneous = views.subspan(begin, end - begin);
            if (simultaneous.size() > 1) {
                orderSimultaneous(simultaneous, [&](auto page) { return openNode(page) != noId; });
            }
            for (const View& view : simultaneous) {
                addView(view);
            }
        }
        endVisit();
    }

    Visits finish() {
        std::ranges::sort(result_.clicks);
        result_.clicks.erase(std::ranges::unique(result_.clicks).begin(), result_.clicks.end());
        return std::move(result_);
    }

private:
    /// The latest view of a page in this visit.
    std::uint32_t openNode(std::uint32_t page) const {
        return page != noId && latest_[page] >= visitStart_ ? latest_[page] : noId;
    }

    std::uint32_t pageAt(std::uint32_t node) const {
        return node == noId ? noId : nodes_[node].step.page;
    }

    void addView(const View& view) {
        if (!view.isPageView()) {
            forwarded_ = (view.flags & Forwarded) != 0 ? std::optional(view) : forwarded_;
            return;
        }
        ++visitViews_;
        const bool isChained = (view.flags & Chained) != 0;
        VisitNode node{{view.page}, isChained ? previous_ : openNode(view.referrer), view.time};
        const bool isReload = pageAt(node.parent == noId ? previous_ : node.parent) == view.page;
        if (node.parent != noId && pages_.isSearch(pageAt(node.parent))) {
            node.step.search = pageAt(node.parent);
            node.parent = nodes_[node.parent].parent;
        }
        if (forwarded_ && forwarded_->referrer == view.referrer &&
            view.time - forwarded_->time <= longestRedirect) {
            // "Random page" and the like lead to a page that no one chose.
            const bool wasSearch = pages_.isSearch(forwarded_->page);
            node.step.search = wasSearch ? forwarded_->page : noId;
            node.parent = wasSearch ? node.parent : noId;
            forwarded_.reset();
        } else if (!isChained && view.referrer != noId && view.referrer != view.page &&
                   !pages_.isSearch(view.referrer) && !pages_.isSearch(view.page)) {
            result_.clicks.push_back({view.referrer, view.page});
        }
        const std::uint32_t same = isReload                           ? latest_[view.page]
                                   : pageAt(node.parent) == view.page ? node.parent
                                                                      : findOrAdd(node);
        previous_ = latest_[view.page] = same;
        if (nodes_.size() - visitStart_ + visitReloads_ < visitViews_) {
            ++visitReloads_;
            result_.reloaded =
                std::min(result_.reloaded, pages_.isSearch(view.page) ? noId : view.page);
        }
    }

    /// The back button asks for a page again with the referrer that it first had.
    std::uint32_t findOrAdd(const VisitNode& node) {
        std::uint64_t key = 0;
        for (const std::uint32_t id :
             {visitStart_, node.parent, node.step.page, node.step.search}) {
            key = hashCombine(key, id);
        }
        const std::uint32_t index = known_.insert(key, std::uint32_t(nodes_.size()));
        if (index == nodes_.size()) {
            nodes_.push_back(node);
            if (node.parent != noId && !pages_.isSearch(node.step.page)) {
                nodes_[node.parent].isLeaf = false;
            }
        }
        return index;
    }

    bool isBot(std::span<const VisitNode> visit) const {
        for (std::size_t last = botPagesPerMinute; last < visit.size(); ++last) {
            if (visit[last].time - visit[last - botPagesPerMinute].time < oneMinute) {
                return true;
            }
        }
        const auto rules = std::ranges::lower_bound(robotTimes_, visit[0].time - robotRulesWindow);
        return visit.size() > botPagesPerVisit ||
               (rules != robotTimes_.end() && *rules <= visit.back().time + robotRulesWindow);
    }

    void addPath(const VisitNode& target) {
        steps_.assign(1, target.step);
        for (std::uint32_t node = target.parent;
             node != noId && steps_.size() <= settings_.sourceDepth; node = nodes_[node].parent) {
            steps_.push_back(nodes_[node].step);
        }
        steps_.back().search = noId;
        std::ranges::reverse(steps_);
        result_.paths.add(steps_);
    }

    void keep(std::span<const VisitNode> visit) {
        VisitTotals& totals = result_.totals;
        ++totals.visits;
        totals.onePageVisits += visit.size() == 1 ? 1 : 0;
        totals.viewsKept += visit.size();
        totals.reloads += visitReloads_;
        for (const VisitNode& node : visit) {
            if (pages_.isSearch(node.step.page)) {
                ++totals.searches;
            } else if (node.parent != noId && (node.isLeaf || node.step.search != noId)) {
                addPath(node);
            }
        }
    }

    void endVisit() {
        const auto visit = std::span(nodes_).subspan(visitStart_);
        if (!visit.empty() && isBot(visit)) {
            result_.totals.botViews += visitViews_;
            result_.clicks.resize(clicksBefore_);
            const std::uint32_t page = visit[0].step.page;
            result_.viewedByBot =
                std::min(result_.viewedByBot, pages_.isSearch(page) ? noId : page);
        } else if (!visit.empty()) {
            keep(visit);
        }
        visitStart_ = std::uint32_t(nodes_.size());
        clicksBefore_ = result_.clicks.size();
        visitViews_ = 0;
        visitReloads_ = 0;
        previous_ = noId;
        forwarded_.reset();
    }

    const ViewedPages& pages_;
    const VisitSettings& settings_;
    Visits result_;
    std::vector<std::int64_t> robotTimes_;
    std::vector<VisitStep> steps_;

    // These hold earlier visits too, so that starting a visit costs nothing.
    std::vector<VisitNode> nodes_;
    std::vector<std::uint32_t> latest_;
    HashIndex known_;

    std::uint32_t visitStart_ = 0;
    std::size_t clicksBefore_ = 0;
    std::uint64_t visitViews_ = 0;
    std::uint64_t visitReloads_ = 0;
    std::uint32_t previous_ = noId;
    std::optional<View> forwarded_;
};

} // namespace

void PathCounts::add(std::span<const VisitStep> steps, std::uint64_t weight) {
    const std::uint32_t path = paths_.intern(bytesOf(steps));
    weights_.resize(paths_.size());
    weights_[path] += weight;
}

std::vector<VisitStep> PathCounts::steps(std::uint32_t path) const {
    const std::string_view bytes = paths_[path];
    std::vector<VisitStep> steps(bytes.size() / sizeof(VisitStep));
    bytes.copy(reinterpret_cast<char*>(steps.data()), bytes.size());
    return steps;
}

std::vector<std::uint32_t> PathCounts::sorted() const {
    std::vector<std::uint32_t> order(size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](std::uint32_t path) { return paths_[path]; });
    return order;
}

void VisitTotals::add(const VisitTotals& other) {
    visits += other.visits;
    onePageVisits += other.onePageVisits;
    viewsKept += other.viewsKept;
    searches += other.searches;
    repeats += other.repeats;
    reloads += other.reloads;
    botViews += other.botViews;
}

Visits buildVisits(std::vector<View> views, const ViewedPages& pages,
                   const VisitSettings& settings) {
    const std::uint64_t repeats = sortAndDropRepeats(views);
    VisitBuilder builder(pages, settings);
    for (std::size_t begin = 0, end = 0; begin < views.size(); begin = end) {
        while (end < views.size() && views[end].visitor == views[begin].visitor) {
            ++end;
        }
        builder.addVisitor(std::span(views).subspan(begin, end - begin));
    }
    Visits visits = builder.finish();
    visits.totals.repeats = repeats;
    return visits;
}

} // namespace desirepath
