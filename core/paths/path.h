#pragma once

#include "core/site/site.h"

namespace desirepath {

struct Step {
    PageId page = noPage;
    /// The index of the step it was clicked from, or noId.
    std::uint32_t from = noId;

    auto operator<=>(const Step&) const = default;
};

/// A view of one path, valid as long as the PathIndex that gave it.
struct Path {
    /// p0 … pn in the order they were opened. Never empty.
    std::span<const Step> steps;
    std::uint32_t weight = 1;
    std::uint32_t flags = 0;
    std::string_view searchWords;

    bool has(PathFlag flag) const { return (flags & flag) != 0; }
    std::size_t clicks() const { return steps.size() - 1; }

    /// The first step that can be a source: a game's start was chosen at random, and of a visit
    /// only the last `observedDepth` clicks count.
    std::size_t firstSource(std::size_t observedDepth) const {
        return !has(Observed) ? 1 : clicks() - std::min(clicks(), observedDepth);
    }
};

/// Appends the steps whose pages are known. A click from an unknown page has no origin, and a step
/// that only reopens the page before it, as through a redirect, is left out.
void appendKnownSteps(std::span<const Step> steps, std::vector<Step>& known);

} // namespace desirepath
