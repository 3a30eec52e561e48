#include "core/import/visits/view_order.h"

#include <algorithm>

namespace desirepath {

std::uint64_t dropRepeats(std::vector<TimedView>& views) {
    // Within one file, equal lines are separate views. The file with the most of them has them all.
    std::uint64_t repeats = 0;
    std::size_t kept = 0;
    for (std::size_t begin = 0, end = 0; begin < views.size(); begin = end) {
        std::span<const TimedView> most;
        while (end < views.size() && views[end].identity() == views[begin].identity()) {
            const std::size_t first = end++;
            while (end < views.size() && views[end].file == views[first].file &&
                   views[end].identity() == views[first].identity()) {
                ++end;
            }
            if (end - first >= most.size()) {
                most = std::span(views).subspan(first, end - first);
            }
        }
        repeats += views[begin].isPageView() ? end - begin - most.size() : 0;
        for (const TimedView& view : most) {
            views[kept++] = view;
        }
    }
    views.resize(kept);
    return repeats;
}

void orderSimultaneous(std::span<TimedView> views,
                       const std::function<bool(std::uint32_t)>& isOpen) {
    if (std::ranges::all_of(views,
                            [](const TimedView& view) { return (view.flags & Chained) != 0; })) {
        std::ranges::sort(views, {},
                          [](const TimedView& v) { return std::pair(v.file, v.position); });
        return;
    }
    std::vector<std::uint32_t> pages;
    for (const TimedView& view : views) {
        pages.push_back(view.isPageView() ? view.page : noId);
    }
    std::ranges::sort(pages);

    // The views come sorted by referrer. Each run of one referrer is placed as a whole.
    std::vector<TimedView> ordered;
    std::vector<bool> isPlaced(views.size());
    const auto placeRun = [&](std::uint32_t referrer) {
        const auto run = std::ranges::equal_range(views, referrer, {}, &TimedView::referrer);
        if (!run.empty() && !isPlaced[std::size_t(run.begin() - views.begin())]) {
            isPlaced[std::size_t(run.begin() - views.begin())] = true;
            ordered.insert(ordered.end(), run.begin(), run.end());
        }
    };
    const auto placeFrom = [&](const auto& mayStart) {
        for (const TimedView& view : views) {
            std::size_t next = ordered.size();
            if (mayStart(view.referrer)) {
                placeRun(view.referrer);
            }
            for (; next < ordered.size(); ++next) {
                if (ordered[next].isPageView()) {
                    placeRun(ordered[next].page);
                }
            }
        }
    };
    placeFrom([&](auto from) { return from == noId || !std::ranges::binary_search(pages, from); });
    placeFrom([&](auto from) { return from != noId && isOpen(from); });
    placeFrom([](auto) { return true; });
    std::ranges::copy(ordered, views.begin());
}

} // namespace desirepath
