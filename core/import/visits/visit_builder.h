#pragma once

#include "core/base/string_pool.h"
#include "core/import/visits/derive_visits.h"
#include "core/import/visits/view_order.h"
#include "core/import/visits/viewed_pages.h"

namespace desirepath {

struct VisitStep {
    std::uint32_t page = noId;
    /// The search that led here, as an id of ViewedPages; noId for a click.
    std::uint32_t search = noId;
};

struct Click {
    std::uint32_t from = noId;
    std::uint32_t to = noId;

    auto operator<=>(const Click&) const = default;
};

/// Distinct paths with their weights.
class PathCounts {
public:
    void add(std::span<const VisitStep> steps, std::uint64_t weight = 1);
    std::uint32_t size() const { return paths_.size(); }
    std::vector<VisitStep> steps(std::uint32_t path) const;
    std::uint64_t weight(std::uint32_t path) const { return weights_[path]; }
    /// In an order that depends on their steps alone.
    std::vector<std::uint32_t> sorted() const;

private:
    StringPool paths_;
    std::vector<std::uint64_t> weights_;
};

struct VisitTotals {
    std::uint64_t visits = 0;
    std::uint64_t onePageVisits = 0;
    std::uint64_t viewsKept = 0;
    std::uint64_t searches = 0;
    std::uint64_t repeats = 0;
    std::uint64_t reloads = 0;
    std::uint64_t botViews = 0;

    void add(const VisitTotals& other);
};

struct Visits {
    PathCounts paths;
    /// Sorted and distinct.
    std::vector<Click> clicks;
    VisitTotals totals;
    /// A page for each reason, to show in the account.
    std::uint32_t reloaded = noId;
    std::uint32_t viewedByBot = noId;
};

/// Makes the visits of some visitors from all their views, in any order.
Visits buildVisits(std::vector<View> views, const ViewedPages& pages,
                   const VisitSettings& settings);

} // namespace desirepath
