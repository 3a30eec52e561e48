#pragma once

#include "core/import/html/page_collection.h"

namespace desirepath {

/// Finds the parts of a site's templates that stand beside an article and hold other links or
/// labels on each page: bylines, tags, related posts, the next chapter. It goes by what they hold
/// across pages, so it needs no names. The entries of a list stand beside no article, and stay.
class TemplateSlots {
public:
    explicit TemplateSlots(const PageCollection& pages);

    /// Moves the blocks in such slots to BlockPlace::Trimming, of those that are not `navigation`.
    void markTrimmings(HtmlPage& page, const std::vector<bool>& navigation) const;

private:
    struct Votes {
        std::uint32_t trimming = 0;
        std::uint32_t content = 0;
    };

    std::unordered_map<std::uint32_t, Votes> votes_;
};

} // namespace desirepath
