#include "core/import/path_tables/click_chain.h"

#include <algorithm>
#include <queue>

namespace desirepath {

/// Grows the tree of the paths to one page, from that page backwards.
class ClickChain::Tracer {
public:
    Tracer(const ClickChain& chain, std::uint64_t lightest) : chain_(chain), lightest_(lightest) {}

    void trace(std::uint32_t target, const PathSink& sink) {
        nodes_.assign(1, {.page = target});
        for (const Clicks& clicks : clicksTo(target)) {
            grow(0, clicks.from, clicks.count);
        }
        const std::size_t mostNodes = nodes_.size() + std::min(16 + 2 * nodes_.size(), mostLonger);
        while (!offers_.empty() && nodes_.size() < mostNodes) {
            const Offer best = offers_.top();
            offers_.pop();
            grow(best.node, clicksTo(nodes_[best.node].page)[best.rank].from, best.weight);
            offer(best.node, best.rank + 1);
        }
        offers_ = {};
        for (std::size_t node = 1; node < nodes_.size(); ++node) {
            pages_.clear();
            for (std::size_t step = node; step != 0; step = nodes_[step].next) {
                pages_.push_back(nodes_[step].page);
            }
            pages_.push_back(target);
            if (const std::uint64_t weight = nodes_[node].weight - nodes_[node].traced;
                weight > 0) {
                sink(pages_, std::uint32_t(std::min<std::uint64_t>(weight, UINT32_MAX)));
            }
        }
    }

private:
    static constexpr int mostClicks = 5;
    /// Of paths to one page that are longer than a click.
    static constexpr std::size_t mostLonger = 500;

    struct Node {
        std::uint32_t page = 0;
        /// The node that is one click nearer the target.
        std::size_t next = 0;
        int clicks = 0;
        std::uint64_t weight = 0;
        /// How much of the weight longer paths have taken.
        std::uint64_t traced = 0;
    };
    /// The heaviest way into a node that is not yet part of the tree.
    struct Offer {
        std::uint64_t weight = 0;
        std::size_t node = 0;
        std::size_t rank = 0;

        auto operator<=>(const Offer&) const = default;
    };

    std::span<const Clicks> clicksTo(std::uint32_t page) const {
        const std::size_t first = chain_.firstClicksTo_[page];
        return std::span(chain_.clicks_).subspan(first, chain_.firstClicksTo_[page + 1] - first);
    }

    bool passesThrough(std::size_t node, std::uint32_t page) const {
        while (node != 0 && nodes_[node].page != page) {
            node = nodes_[node].next;
        }
        return nodes_[node].page == page;
    }

    void grow(std::size_t next, std::uint32_t page, std::uint64_t weight) {
        nodes_[next].traced += weight;
        nodes_.push_back({page, next, nodes_[next].clicks + 1, weight});
        offer(nodes_.size() - 1, 0);
    }

    void offer(std::size_t node, std::size_t rank) {
        const Node& end = nodes_[node];
        const auto ways = clicksTo(end.page);
        while (rank < ways.size() && passesThrough(node, ways[rank].from)) {
            ++rank;
        }
        if (rank < ways.size() && end.clicks < mostClicks) {
            const Traffic& traffic = chain_.traffic_[end.page];
            const auto weight = std::uint64_t(double(end.weight) * double(ways[rank].count) /
                                              double(std::max(traffic.in, traffic.out)));
            if (weight >= lightest_) {
                offers_.push({weight, node, rank});
            }
        }
    }

    const ClickChain& chain_;
    std::uint64_t lightest_;
    std::vector<Node> nodes_;
    std::priority_queue<Offer> offers_;
    std::vector<std::uint32_t> pages_;
};

ClickChain::Traffic& ClickChain::trafficOf(std::uint32_t page) {
    traffic_.resize(std::max<std::size_t>(traffic_.size(), page + 1));
    return traffic_[page];
}

void ClickChain::addClicks(std::uint32_t from, std::uint32_t to, std::uint64_t count) {
    if (from != to && count > 0) {
        clicks_.push_back({to, from, count});
        trafficOf(from).out += count;
        trafficOf(to).in += count;
    }
}

void ClickChain::addArrivals(std::uint32_t page, std::uint64_t count) {
    trafficOf(page).in += count;
}

void ClickChain::index() {
    std::ranges::sort(clicks_, {},
                      [](const Clicks& each) { return std::uint64_t(each.to) << 32 | each.from; });
    // The same pair comes once for each month.
    std::size_t kept = 0;
    firstClicksTo_.assign(traffic_.size() + 1, 0);
    for (const Clicks clicks : clicks_) {
        if (kept > 0 && clicks_[kept - 1].to == clicks.to &&
            clicks_[kept - 1].from == clicks.from) {
            clicks_[kept - 1].count += clicks.count;
        } else {
            clicks_[kept++] = clicks;
            ++firstClicksTo_[clicks.to + 1];
        }
    }
    clicks_.resize(kept);
    for (std::size_t page = 0; page < traffic_.size(); ++page) {
        const std::size_t length = firstClicksTo_[page + 1];
        firstClicksTo_[page + 1] += firstClicksTo_[page];
        std::ranges::sort(std::span(clicks_).subspan(firstClicksTo_[page], length),
                          [](const Clicks& one, const Clicks& other) {
                              return std::tie(other.count, one.from) <
                                     std::tie(one.count, other.from);
                          });
    }
}

void ClickChain::estimatePaths(const PathSink& sink) {
    if (clicks_.empty()) {
        return;
    }
    index();
    // Wikipedia lists no pair under 10 clicks; estimates far below a table's floor are noise.
    const std::uint64_t floor = std::ranges::min(clicks_, {}, &Clicks::count).count;
    Tracer tracer(*this, std::clamp<std::uint64_t>(floor / 2, 1, 5));
    for (std::uint32_t page = 0; page < traffic_.size(); ++page) {
        tracer.trace(page, sink);
    }
}

} // namespace desirepath
