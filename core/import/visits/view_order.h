#pragma once

#include "core/import/views/view_layout.h"

#include <functional>
#include <span>
#include <tuple>

namespace desirepath {

/// A StoredView in the ids of ViewedPages.
struct TimedView {
    std::uint64_t visitor = 0;
    std::int64_t time = 0;
    std::uint32_t page = noId;
    /// noId unless it is a page of the site.
    std::uint32_t referrer = noId;
    std::uint32_t flags = 0;
    /// Numbered over all parts.
    std::uint32_t file = 0;
    /// Rises with time within the file.
    std::uint64_t position = 0;

    bool isPageView() const { return (flags & (Forwarded | ReadRobotRules)) == 0; }
    /// Equal for the same view in two files. A redirect sorts before the view that it led to,
    /// which has the same referrer.
    auto identity() const { return std::tuple(visitor, time, referrer, isPageView(), page); }

    bool operator<(const TimedView& other) const {
        if (visitor != other.visitor || time != other.time) {
            return std::tie(visitor, time) < std::tie(other.visitor, other.time);
        }
        return std::tuple(identity(), file, position) <
               std::tuple(other.identity(), other.file, other.position);
    }
};

/// Removes from sorted views what several files have in common. Returns the number of page views
/// removed.
std::uint64_t dropRepeats(std::vector<TimedView>& views);

/// Orders one visitor's views of the same instant. Logs count in whole seconds and their lines may
/// be shuffled, so a page goes before the views that it referred; only a chain keeps its file's
/// order. `isOpen` tells whether a page was viewed earlier in the visit.
void orderSimultaneous(std::span<TimedView> views,
                       const std::function<bool(std::uint32_t)>& isOpen);

} // namespace desirepath
