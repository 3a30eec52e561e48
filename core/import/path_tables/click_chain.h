#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace desirepath {

/// Estimates paths from counts of single clicks, as a first-order chain: where a visitor goes from
/// a page does not depend on how she came to it. So the path a, b, c was taken
///
///     clicks(b, c) * clicks(a, b) / views(b)
///
/// times, where views(b) is the larger of all arrivals at b and all clicks from it.
class ClickChain {
public:
    /// Gets pages in the order they were opened, and how many visitors took just that path.
    using PathSink = std::function<void(std::span<const std::uint32_t>, std::uint32_t)>;

    void addClicks(std::uint32_t from, std::uint32_t to, std::uint64_t count);
    /// Visitors who came to a page by any other way than a link on the site.
    void addArrivals(std::uint32_t page, std::uint64_t count);

    /// Follows each click backwards, heaviest paths first. The weights of a page's paths add up to
    /// the clicks on links to it. The work is bounded by a constant times the number of pairs.
    void estimatePaths(const PathSink& sink);

private:
    struct Clicks {
        std::uint32_t to = 0;
        std::uint32_t from = 0;
        std::uint64_t count = 0;
    };
    struct Traffic {
        std::uint64_t in = 0;
        std::uint64_t out = 0;
    };
    class Tracer;

    void index();
    Traffic& trafficOf(std::uint32_t page);

    /// Once indexed: by `to`, and the heaviest first.
    std::vector<Clicks> clicks_;
    std::vector<std::size_t> firstClicksTo_;
    std::vector<Traffic> traffic_;
};

} // namespace desirepath
