#pragma once

#include "core/import/visits/disk_sorter.h"
#include "core/import/visits/view_order.h"

#include <unordered_map>

namespace desirepath {

/// Follows a visitor whose address changes within a visit, as behind a proxy or on a phone. A view
/// whose referrer its own visitor never opened continues another's visit, if just one visitor with
/// the same browser was on that page and has not gone on from it.
class AddressChanges {
public:
    using ViewVisitor = std::function<void(const TimedView&)>;
    /// Shows every view, in any order, as often as it is called.
    using ViewScan = std::function<void(const ViewVisitor&)>;

    AddressChanges(const ViewScan& scan, std::uint64_t viewCount, const SortingRoom& room);

    /// The tag with which the visit began.
    std::uint64_t visitorAt(std::uint64_t visitor, std::int64_t time) const;
    std::uint64_t count() const { return count_; }

private:
    struct Alias {
        std::int64_t since = 0;
        std::uint64_t visitor = 0;
    };

    /// By the tag of the new address, in the order of time.
    std::unordered_map<std::uint64_t, std::vector<Alias>> aliases_;
    std::uint64_t count_ = 0;
};

} // namespace desirepath
